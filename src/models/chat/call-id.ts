import { randomBytes } from 'node:crypto';

/** Nine letters and digits, which is the only form that some chat templates accept. */
export function newCallId(): string {
  return randomBytes(5).toString('hex').slice(0, 9);
}
