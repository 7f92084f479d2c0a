import { readFile, stat } from 'node:fs/promises';
import { z } from 'zod';
import { messageOf, UsageError } from '../base/errors.js';
import { RELATION_KINDS } from '../lore/relation-kinds.js';
import type { HiddenTie } from '../search/library/hidden-tie.js';
import type { HostCorrections } from '../search/library/open-library.js';

const FORMAT_VERSION = 1;

const end = z.string('must be a name, a title or an id').trim().min(1, 'is blank').max(300, 'is too long for a name');
const rowSchema = z.object(
  {
    source: end,
    kind: z.enum(RELATION_KINDS, `must be one of ${RELATION_KINDS.join(', ')}`),
    target: end,
    reason: z.string('must be text').optional(),
  },
  'must be an object with "source", "kind" and "target"',
);
const fileSchema = z.object(
  {
    version: z.literal(FORMAT_VERSION, `must be ${FORMAT_VERSION}, the only one that this release reads`),
    hidden: z.array(rowSchema, 'must be a list of rows'),
  },
  'must be an object with "version" and "hidden"',
);

/** The text of a corrections file. */
export function correctionsJson(ties: HiddenTie[]): string {
  const hidden = ties.map(({ source, kind, target, reason }) => ({ source, kind, target, reason }));
  return `${JSON.stringify({ version: FORMAT_VERSION, hidden }, null, 2)}\n`;
}

/** No file means no corrections. A fault is a `UsageError` that names the file and the row. */
export async function readCorrections(path: string): Promise<HiddenTie[]> {
  const fault = (what: string): UsageError => new UsageError(`The corrections file ${path} ${what}.`);
  const text = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
    throw fault(`cannot be read (${error.code})`);
  });
  if (text === undefined) return [];
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    throw fault(`is not JSON: ${messageOf(error).replace(/\s+/g, ' ')}`);
  }
  const { data, error } = fileSchema.safeParse(json);
  if (data) return data.hidden;
  const [{ path: place = [], message = '' } = {}] = error.issues;
  const row = typeof place[1] === 'number' ? ` in row ${place[1] + 1}` : '';
  const field = place.at(-1);
  throw fault(`has a fault${row}: ${typeof field === 'string' ? `"${field}"` : 'it'} ${message}`);
}

/** A warning for each of the file's `rows` that is among `unmatched`. */
export function unmatchedWarnings(path: string, rows: HiddenTie[], unmatched: HiddenTie[]): string[] {
  const wordsOf = ({ source, kind, target }: HiddenTie): string => `${source}, ${kind}, ${target}`;
  const idle = new Set(unmatched.map(wordsOf));
  return rows.flatMap((row, at) =>
    idle.has(wordsOf(row)) ? `Row ${at + 1} of ${path} (${wordsOf(row)}) matches no tie in the index.` : [],
  );
}

/**
 * Reads the file again whenever it has changed. Once it has been read well, a fault is only a warning and the last
 * good rows hold, so that a slip in an editor neither stops a running bot nor brings the hidden ties back.
 */
export function followCorrections(path: string, warn: (warning: string) => void = () => {}): HostCorrections {
  let last: { stamp: string; rows: HiddenTie[] } | undefined;
  let warned = new Set<string>();
  return {
    async rows(): Promise<HiddenTie[]> {
      const stamp = await stat(path).then(
        ({ ino, size, ctimeMs }) => `${ino} ${size} ${ctimeMs}`,
        (error: NodeJS.ErrnoException) => `${error.code}`,
      );
      if (last?.stamp === stamp) return last.rows;
      const rows = await readCorrections(path).catch((error: unknown) => {
        if (!last) throw error;
        if (last.stamp !== stamp) warn(`${messageOf(error)} Until it is mended, the rows read before still hold.`);
        return last.rows;
      });
      last = { stamp, rows };
      return rows;
    },
    onUnmatched(unmatched): void {
      const warnings = unmatchedWarnings(path, last?.rows ?? [], unmatched);
      for (const warning of warnings) if (!warned.has(warning)) warn(warning);
      warned = new Set(warnings);
    },
  };
}
