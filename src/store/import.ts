import { z } from 'zod';
import { messageOf, UserError } from '../base/errors.js';
import { refuseNewerFormat } from './errors.js';
import { FORMAT_NAME, headerSchema, lineSchema } from './export-lines.js';
import { BadFileError, readLines } from './read-lines.js';
import { versionedSchema } from './schemas.js';
import type { IndexInfo, IndexRecord, Publication, Store } from './store.js';

type Line = { number: number; text: string };

const DEEPEST_NESTING = 32;
const MOST_RECORDS = 2_000_000;
const CUT_SHORT = 'it is cut short';
const NOT_AN_EXPORT = 'it is not a Promptheon export';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'it may not be read',
  Z_BUF_ERROR: CUT_SHORT,
  Z_DATA_ERROR: 'its compressed data is damaged',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not text in UTF-8 or UTF-16',
};

/** Replaces the index by the one in an export, or leaves it as it was. */
export async function importIndex(store: Store, file: string, signal?: AbortSignal): Promise<IndexInfo> {
  const lines = readLines(file);

  function refuse(error: unknown): never {
    if (error instanceof UserError || error === signal?.reason) throw error;
    const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new UserError(
      `${file} cannot be imported: ${reason}. The index is unchanged; give a whole file made by "promptheon export".`,
      { cause: error },
    );
  }

  async function* records(): AsyncIterable<IndexRecord> {
    try {
      for await (const record of readRecords(lines)) {
        signal?.throwIfAborted();
        yield record;
      }
    } catch (error) {
      refuse(error);
    }
  }

  try {
    return await store.publish({ ...(await readHeader(lines, file).catch(refuse)), signal }, records());
  } finally {
    await lines.return();
  }
}

async function readHeader(lines: AsyncGenerator<Line, void>, file: string): Promise<Publication> {
  const { value: line } = await lines.next();
  if (!line) throw new BadFileError('it is empty');
  if (!line.text.includes(FORMAT_NAME)) throw new BadFileError(NOT_AN_EXPORT);
  const marked = versionedSchema.extend({ kind: z.literal('header'), format: z.literal(FORMAT_NAME) });
  refuseNewerFormat(parseLine(line, marked).formatVersion, file);
  const { source, otherWiki, embeddingModel, partial, publishedAt, checkedAt } = parseLine(line, headerSchema);
  return { source, otherWiki, embeddingModel, partial, dates: { publishedAt, checkedAt } };
}

async function* readRecords(lines: AsyncIterable<Line>): AsyncIterable<IndexRecord> {
  let records = 0;
  let promised: number | undefined;
  let hasEntry = false;
  for await (const line of lines) {
    if (promised !== undefined) throw new BadFileError(`line ${line.number} comes after its end`);
    const record = parseLine(line, lineSchema);
    if (record.kind === 'end') promised = record.records;
    else if (++records > MOST_RECORDS) throw new BadFileError('it holds more than 2 million records');
    else yield record;
    hasEntry ||= record.kind === 'entry';
  }
  if (promised === undefined) throw new BadFileError(CUT_SHORT);
  if (promised !== records) throw new BadFileError(`it holds ${records} records, but its last line says ${promised}`);
  if (!hasEntry) throw new BadFileError('it holds no deity');
}

function parseLine<Value>({ number, text }: Line, schema: z.ZodType<Value>): Value {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new BadFileError(`line ${number} is cut short or is not JSON`);
  }
  if (isDeeperThan(DEEPEST_NESTING, value)) {
    throw new BadFileError(`line ${number} is nested more than ${DEEPEST_NESTING} levels deep`);
  }
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  throw new BadFileError(`line ${number} has no valid "${error.issues[0]?.path.join('.') || 'kind'}"`);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}
