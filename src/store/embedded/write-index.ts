import { open } from 'node:fs/promises';
import { createBreather } from '../../base/breather.js';
import { lostCarriedEntry } from '../errors.js';
import { storedKind } from '../format-1.js';
import { passageTerms } from '../keywords.js';
import type { Ledger } from '../ledger.js';
import { type Database, openDatabase } from '../sqlite.js';
import type { IndexInfo, IndexRecord, NewRecords } from '../store.js';
import { vectorToBytes } from '../vector-bytes.js';
import { attachOlder, type CarryOver } from './carry-over.js';
import { fileChecksum } from './file-checksum.js';
import { packPosting } from './keyword-search.js';
import type { PublishedFile } from './pointer.js';

// Nobody reads the file before it is whole, so it needs no journal.
const SCHEMA = `
  PRAGMA page_size = 16384;
  PRAGMA journal_mode = OFF;
  PRAGMA synchronous = OFF;
  CREATE TABLE records (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, deity TEXT, target TEXT, vector BLOB, json TEXT NOT NULL);
  CREATE INDEX records_by_kind ON records (kind);
  CREATE INDEX records_by_deity ON records (kind, deity) WHERE deity IS NOT NULL;
  CREATE INDEX records_by_target ON records (target) WHERE target IS NOT NULL;
  CREATE TABLE terms (term TEXT PRIMARY KEY, postings BLOB NOT NULL) WITHOUT ROWID;
  CREATE TABLE head (json TEXT NOT NULL);`;

interface Draft {
  path: string;
  version: string;
  /** Of the file that carried entries come from. */
  olderPath?: string;
}

/** Writes a whole publication to a new file, and returns once that is safely on disk. */
export async function writeIndex(
  { path, version, olderPath }: Draft,
  records: NewRecords,
  ledger: Ledger,
): Promise<PublishedFile> {
  let info: IndexInfo;
  const database = openDatabase(path);
  try {
    database.exec(SCHEMA);
    const older = olderPath === undefined ? undefined : attachOlder(database, olderPath);
    database.exec('BEGIN');
    await writeTerms(database, await writeRecords(database, records, ledger, older), older);
    info = ledger.info(version);
    // From this a lost pointer is made again.
    database.prepare('INSERT INTO main.head VALUES (?)').run([JSON.stringify(info)]);
    database.exec(older ? 'COMMIT; DETACH older' : 'COMMIT');
  } finally {
    database.close();
  }
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
  return { info, checksum: await fileChecksum(path) };
}

/** Gives the postings of the passages that were not carried over. */
async function writeRecords(
  database: Database.Database,
  records: NewRecords,
  ledger: Ledger,
  older: CarryOver | undefined,
): Promise<Map<string, number[]>> {
  const insert = database.prepare('INSERT INTO main.records VALUES (?, ?, ?, ?, ?, ?)');
  const postings = new Map<string, number[]>();
  const breathe = createBreather();
  let row = 0;
  for await (const record of records) {
    await breathe();
    row++;
    if (record.kind === 'carried') {
      const copied = older?.copy(record.entry, row) ?? lostCarriedEntry(record.entry.id);
      ledger.admitCopy(record.entry, copied);
      row += copied.passages;
      continue;
    }
    ledger.admit(record);
    const { vector, ...rest } = { vector: undefined, ...record };
    insert.run([
      row,
      storedKind(record.kind),
      ...keysOf(record),
      vector ? vectorToBytes(vector) : null,
      JSON.stringify(rest),
    ]);
    if (record.kind !== 'passage') continue;
    for (const [term, weight] of passageTerms(record.passage, ledger.entry(record.passage.entryId))) {
      const posting = packPosting(row, weight);
      if (!postings.get(term)?.push(posting)) postings.set(term, [posting]);
    }
  }
  return postings;
}

async function writeTerms(
  database: Database.Database,
  fresh: Map<string, number[]>,
  older: CarryOver | undefined,
): Promise<void> {
  const insert = database.prepare('INSERT INTO main.terms VALUES (?, ?)');
  const breathe = createBreather();
  async function write(term: string, postings: number[]): Promise<void> {
    if (postings.length > 0) insert.run([term, Buffer.from(new Uint32Array(postings).buffer)]);
    await breathe();
  }
  for (const [term, carried] of older?.terms() ?? []) {
    await write(term, carried.concat(fresh.get(term) ?? []));
    fresh.delete(term);
  }
  for (const [term, postings] of fresh) await write(term, postings);
}

function keysOf(record: IndexRecord): [entry: string | null, target: string | null] {
  if (record.kind === 'entry') return [record.entry.id, null];
  if (record.kind === 'passage') return [record.passage.entryId, null];
  if (record.kind === 'relation') return [record.relation.source, record.relation.target];
  return [null, null];
}
