import { once } from 'node:events';
import { messageOf, UsageError, UserError } from '../lore/user-error.js';
import { plainJson, plainLine, plainText } from '../operations/plain-text.js';
import { redact } from '../operations/redact.js';

export const EXIT = { ok: 0, failure: 1, usage: 2 } as const;

let secrets: string[] = [];

export function hideSecrets(values: string[]): void {
  secrets = values;
}

/** A result, to stdout. */
export function print(text: string): Promise<void> {
  return write(`${plainText(text)}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return write(`${plainJson(JSON.stringify(value, null, 2))}\n`);
}

/** To stdout as it is, at the pace of the reader. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** One line of progress or advice, to stderr. */
export function tell(line: string): void {
  process.stderr.write(`${safeLine(line)}\n`);
}

export function safeLine(line: string): string {
  return plainLine(redact(line, secrets));
}

/** Says what went wrong and gives the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof UserError) {
    tell(error.message);
    return error instanceof UsageError ? EXIT.usage : EXIT.failure;
  }
  const wantsTrace = process.env.LOG_LEVEL === 'debug' && error instanceof Error;
  tell(`Promptheon failed: ${messageOf(error)}${wantsTrace ? '' : ' (LOG_LEVEL=debug shows where).'}`);
  if (wantsTrace) for (const line of error.stack?.split('\n') ?? []) tell(line);
  return EXIT.failure;
}

/** A reader that has seen enough, as in `export | head`, is no failure. */
export function watchStreams(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(EXIT.ok);
    tell(`The output cannot be written (${error.message}): send it elsewhere.`);
    process.exit(EXIT.failure);
  });
}

/** Ends the process once its output is out, whatever sockets a client still holds. */
export async function leave(code: number): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit(code);
}
