import { createHash } from 'node:crypto';

/** What members are told a model is called. */
export function modelLabel(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function accountOf(baseUrl: string, apiKey = ''): string {
  return createHash('sha256').update(`${baseUrl}\n${apiKey}`).digest('hex').slice(0, 16);
}
