import type { Entry } from '../../lore/entry.js';
import { type Database, publishedAddress } from '../sqlite.js';
import { packPosting, unpackPosting } from './keyword-search.js';

const PAGE_TERMS = 500;

/** Copies entries' passages, vectors and keywords from an older file to the one being written, without decoding them. */
export interface CarryOver {
  /** Writes the entry at this row and its passages at the next ones. Undefined if the older file lacks it. */
  copy(entry: Entry, row: number): { passages: number; dimensions: number } | undefined;
  /** Every term of the older file, with its postings in the passages that were copied. */
  terms(): Iterable<[term: string, postings: number[]]>;
}

/** Must come before the database's transaction begins. */
export function attachOlder(database: Database.Database, path: string): CarryOver {
  database.prepare('ATTACH ? AS older').run([publishedAddress(path)]);
  const query = (sql: string): Database.Statement => database.prepare(sql).raw();
  const [lastRow] = query('SELECT coalesce(max(id), 0) FROM older.records').get() as [number];
  const newRows = new Uint32Array(lastRow + 1);
  const find = query(`SELECT id, coalesce(length(vector), 0) / 4,
      (SELECT json_group_array(id) FROM older.records WHERE kind = 'passage' AND deity = ?1)
    FROM older.records WHERE kind = 'deity' AND deity = ?1`);
  const copyEntry = database.prepare(
    'INSERT INTO main.records SELECT ?, kind, deity, target, vector, ? FROM older.records WHERE id = ?',
  );
  const copyPassages = database.prepare(`INSERT INTO main.records
    SELECT CAST(? + key AS INTEGER), kind, deity, target, vector, record.json
    FROM json_each(?) CROSS JOIN older.records AS record ON record.id = value`);
  const termsAfter = query(`SELECT term, postings FROM older.terms WHERE term > ? ORDER BY term LIMIT ${PAGE_TERMS}`);

  function moved(bytes: ArrayBuffer): number[] {
    const postings: number[] = [];
    for (const posting of new Uint32Array(new Uint8Array(bytes).buffer)) {
      const { row, weight } = unpackPosting(posting);
      const newRow = newRows[row];
      if (newRow) postings.push(packPosting(newRow, weight));
    }
    return postings;
  }

  return {
    copy(entry, row): ReturnType<CarryOver['copy']> {
      const found = find.get([entry.id]) as [row: number, dimensions: number, passageRows: string] | undefined;
      if (!found) return undefined;
      const [entryRow, dimensions, passageRows] = found;
      copyEntry.run([row, JSON.stringify({ kind: 'entry', entry }), entryRow]);
      copyPassages.run([row + 1, passageRows]);
      const oldRows: number[] = JSON.parse(passageRows);
      for (const [at, oldRow] of oldRows.entries()) newRows[oldRow] = row + 1 + at;
      return { passages: oldRows.length, dimensions };
    },
    *terms(): Iterable<[string, number[]]> {
      for (let after: string | undefined = ''; after !== undefined; ) {
        const page = termsAfter.all([after]) as [string, ArrayBuffer][];
        for (const [term, bytes] of page) yield [term, moved(bytes)];
        after = page.at(-1)?.[0];
      }
    },
  };
}
