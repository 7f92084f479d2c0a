import { existsSync, readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { messageOf, UsageError, UserError } from '../../src/base/errors.js';
import { sharedPath } from '../../test/support/shared.js';

/** The modules of a folder that were asked for by name; all of them by default. */
export function chooseSuites(folder: URL, names: string[]) {
  const known = readdirSync(folder).flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new UsageError(`There is no “${unknown}”. Choose from: ${known.join(', ')}.`);
  if (!existsSync(sharedPath())) throw new UserError('This needs the test wiki and its labels in ../shared.');
  return (names.length > 0 ? names : known).map((name) => ({
    name,
    run: async (...args) => (await import(new URL(`${name}.ts`, folder).href)).default(...args),
  }));
}

export function hardware() {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus().length} × ${cpus()[0].model.trim()}, ${memory} GiB, Node ${process.versions.node}`;
}

export const mark = (met) => (met === undefined ? '      ' : met ? 'met   ' : 'MISSED');

/** Exits with 1 when `main` says that a target was missed. */
export async function runMain(main) {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    const isUsage = error instanceof UsageError || error.code?.startsWith?.('ERR_PARSE_ARGS');
    console.error(isUsage || error instanceof UserError ? messageOf(error) : error);
    process.exitCode = isUsage ? 2 : 1;
  }
}
