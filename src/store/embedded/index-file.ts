import { createBreather } from '../../base/breather.js';
import { storedKind, upgradeRecord } from '../format-1.js';
import { type Database, openPublished } from '../sqlite.js';
import type { IndexRecord, RecordKind, RecordOf } from '../store.js';
import { vectorFromBytes } from '../vector-bytes.js';

/** The queries on one published file. */
export interface IndexFile {
  read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>>;
  passageVectors(): AsyncIterable<VectorPage>;
  passageRowsByEntry(): Map<string, number[]>;
  passagesAt(rows: number[]): RecordOf<'passage'>[];
  vectorsAt(rows: number[]): (Float32Array | undefined)[];
  relationsOf(entryId: string): RelationRow[];
  postings(terms: string[]): Uint32Array[];
  /** By SQLite's own check of the file's structure. */
  isSound(): boolean;
  close(): void;
}

/** The vectors of some rows, end to end. */
export interface VectorPage {
  rows: number[];
  values: Float32Array;
}

export type RelationRow = [row: number, record: RecordOf<'relation'>];

type Bytes = Buffer | ArrayBuffer;

const PAGE_ROWS = 100;

export function openIndexFile(path: string): IndexFile {
  const database = openPublished(path);
  const statements = new Map<string, Database.Statement>();

  function select<Row>(sql: string, ...parameters: (string | number)[]): Row[] {
    const statement = statements.get(sql) ?? database.prepare(sql).raw();
    statements.set(sql, statement);
    return statement.all(parameters) as Row[];
  }

  /** One row with one JSON array crosses into JavaScript much faster than many rows. */
  function selectJson<Item>(rowsSql: string, parameter: string): Item[] {
    const [row] = select<[string | null]>(`SELECT group_concat(json) FROM (${rowsSql})`, parameter);
    return JSON.parse(`[${row?.[0] ?? ''}]`);
  }

  return {
    async *read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>> {
      const sql = `SELECT id, json, vector FROM records WHERE kind = ? AND id > ? ORDER BY id LIMIT ${PAGE_ROWS}`;
      const breathe = createBreather();
      for (let after: number | undefined = 0; after !== undefined; await breathe()) {
        const page: [number, string, Bytes | null][] = select(sql, storedKind(kind), after);
        for (const [, json, bytes] of page) {
          const record = upgradeRecord(JSON.parse(json)) as RecordOf<Kind>;
          yield bytes ? { ...record, vector: vectorFromBytes(bytes) } : record;
        }
        after = page.at(-1)?.[0];
      }
    },
    async *passageVectors(): AsyncIterable<VectorPage> {
      const sql = `SELECT json_group_array(id), CAST(group_concat(vector, '') AS BLOB) FROM (SELECT id, vector FROM records
        WHERE kind = 'passage' AND vector IS NOT NULL AND id > ? ORDER BY id LIMIT ${PAGE_ROWS})`;
      const breathe = createBreather();
      for (let after = 0; ; await breathe()) {
        const [page] = select<[string, Bytes | null]>(sql, after);
        if (!page?.[1]) return;
        const rows: number[] = JSON.parse(page[0]);
        yield { rows, values: vectorFromBytes(page[1]) };
        after = Math.max(...rows);
      }
    },
    passageRowsByEntry(): Map<string, number[]> {
      const groups = select<[string, string]>(
        "SELECT deity, json_group_array(id) FROM records WHERE kind = 'passage' AND deity IS NOT NULL GROUP BY deity",
      );
      return new Map(groups.map(([entry, rows]) => [entry, JSON.parse(rows)]));
    },
    passagesAt: (rows) =>
      selectJson<IndexRecord>(
        'SELECT records.json FROM json_each(?1) AS wanted CROSS JOIN records ON records.id = value',
        JSON.stringify(rows),
      ).map((record) => upgradeRecord(record) as RecordOf<'passage'>),
    vectorsAt: (rows) =>
      select<[Bytes | null]>(
        'SELECT vector FROM json_each(?1) CROSS JOIN records ON records.id = value',
        JSON.stringify(rows),
      ).map(([bytes]) => (bytes ? vectorFromBytes(bytes) : undefined)),
    relationsOf: (entryId) =>
      selectJson<RelationRow>(
        `SELECT '[' || id || ',' || json || ']' AS json FROM records WHERE id IN (
           SELECT id FROM records WHERE kind = 'relation' AND deity = ?1 UNION SELECT id FROM records WHERE target = ?1)`,
        entryId,
      ).map(([row, record]) => [row, upgradeRecord(record) as RecordOf<'relation'>]),
    postings: (terms) =>
      select<[Bytes]>(
        `SELECT postings FROM terms WHERE term IN (SELECT value FROM json_each(?1))`,
        JSON.stringify(terms),
      ).map(([bytes]) => new Uint32Array(new Uint8Array(bytes).buffer)),
    isSound: () => select<[string]>('PRAGMA quick_check(1)')[0]?.[0] === 'ok',
    close(): void {
      statements.clear();
      database.close();
    },
  };
}
