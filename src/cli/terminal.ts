import { messageOf, UsageError, UserError } from '../base/errors.js';
import { plainJson, plainLine } from '../operations/plain-text.js';
import { redact } from '../operations/redact.js';

export const EXIT = { ok: 0, failure: 1, usage: 2 } as const;

/** A reader that has seen enough, as in `export | head`. */
class ClosedPipe extends Error {}

const DISK_FAULTS = ['EACCES', 'EPERM', 'EROFS', 'ENOSPC', 'ENOTDIR'];

let secrets: string[] = [];

export function hideSecrets(values: string[]): void {
  secrets = values;
}

/** To stdout as it is, at the pace of the reader. */
export function write(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else if (error.code === 'EPIPE') reject(new ClosedPipe());
      else reject(new UserError(`The output cannot be written (${error.message}): send it elsewhere.`));
    });
  });
}

export function printLines(lines: string[]): Promise<void> {
  return write(lines.map((line) => `${safeLine(line)}\n`).join(''));
}

export function printJson(value: unknown): Promise<void> {
  return write(`${plainJson(JSON.stringify(value, null, 2))}\n`);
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
  if (error instanceof ClosedPipe) return EXIT.ok;
  if (error instanceof UserError) tell(error.message);
  else {
    const { code = '', stack = '' } = Object(error) as NodeJS.ErrnoException;
    const mend = DISK_FAULTS.includes(code)
      ? 'check permissions and free space, or set PROMPTHEON_DATA_DIR'
      : 'run "promptheon doctor", or set LOG_LEVEL=debug in the environment to see where';
    tell(`Promptheon failed (${messageOf(error)}): ${mend}.`);
    if (process.env.LOG_LEVEL === 'debug') stack.split('\n').forEach(tell);
  }
  return error instanceof UsageError ? EXIT.usage : EXIT.failure;
}

/** Ends the process once its output is out, whatever sockets a client still holds. */
export async function leave(code: number): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit(code);
}
