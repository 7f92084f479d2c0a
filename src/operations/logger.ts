import { type Logger, pino } from 'pino';
import { plainJson, plainLine } from './plain-text.js';
import { redact } from './redact.js';

export type { Logger };

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
}

/** One JSON object a line, or short lines for a person at a terminal. Pass an error as `{ err }`. */
export function createLogger(
  { logLevel, secrets }: { logLevel: string; secrets: string[] },
  output: Output = process.stdout,
): Logger {
  const secretsInJson = secrets.map((secret) => JSON.stringify(secret).slice(1, -1));
  const format = output.isTTY ? forPeople : plainJson;
  return pino(
    {
      level: logLevel,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError, error: describeError },
      redact: { paths: ['token', '*.token', 'apiKey', '*.apiKey'], censor: '[hidden]' },
    },
    { write: (line) => output.write(format(redact(line, secretsInJson))) },
  );
}

/** Clients hang whole requests on their errors, with tokens and members' words in them. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack, code, status, cause } = error as Error & { code?: unknown; status?: unknown };
  return { type: name, message, code, status, cause: cause instanceof Error ? cause.message : undefined, stack };
}

function forPeople(line: string): string {
  const { time, level, msg = '', pid: _pid, hostname: _hostname, err, ...fields } = JSON.parse(line);
  const details = Object.entries(fields).map(
    ([key, value]) => `${key}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  const cause = err ? [`(${err.message ?? err})`] : [];
  const clock = new Date(time).toTimeString().slice(0, 8);
  return `${plainLine([clock, level.toUpperCase(), msg, ...cause, ...details].join(' '))}\n`;
}
