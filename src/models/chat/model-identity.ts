import { createHash } from 'node:crypto';

/** The name of the model that needs no service: it is never charged to the budget, and never benched. */
export const RULES = 'rules';

/** What members are told a model is called. */
export function modelLabel(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function accountOf(baseUrl: string, apiKey = ''): string {
  return createHash('sha256').update(`${baseUrl}\n${apiKey}`).digest('hex').slice(0, 16);
}
