import { pathToFileURL } from 'node:url';
import Database from 'libsql';
import type { IndexRecord, RecordKind, RecordOf } from '../store.js';
import { vectorFromBytes } from '../vector-bytes.js';
import { createBreather } from './breather.js';

/** The queries on one published file. */
export interface IndexFile {
  read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>>;
  passageVectors(): AsyncIterable<[row: number, vector: Float32Array]>;
  passageRowsByDeity(): Map<string, number[]>;
  passagesAt(rows: number[]): RecordOf<'passage'>[];
  relations(deityIds: string[]): RecordOf<'relation'>[];
  postings(terms: string[]): Uint32Array[];
  close(): void;
}

type Bytes = Buffer | ArrayBuffer;

const PAGE_ROWS = 100;
const LISTED = '(SELECT value FROM json_each(?1))';

export function openIndexFile(path: string): IndexFile {
  const database = new Database(`${pathToFileURL(path)}?mode=ro&immutable=1`);
  const statements = new Map<string, Database.Statement>();

  function select<Row>(sql: string, ...parameters: (string | number)[]): Row[] {
    const statement = statements.get(sql) ?? database.prepare(sql).raw();
    statements.set(sql, statement);
    return statement.all(parameters) as Row[];
  }

  /** One row with one JSON array crosses into JavaScript much faster than many rows. */
  function selectJson<Item>(rowsSql: string, list: unknown[]): Item[] {
    const [row] = select<[string | null]>(`SELECT group_concat(json) FROM (${rowsSql})`, JSON.stringify(list));
    return JSON.parse(`[${row?.[0] ?? ''}]`);
  }

  async function* scan<Row extends [number, ...unknown[]]>(columns: string, kind: RecordKind): AsyncIterable<Row> {
    const sql = `SELECT id, ${columns} FROM records WHERE kind = ? AND id > ? ORDER BY id LIMIT ${PAGE_ROWS}`;
    const breathe = createBreather();
    for (let page = select<Row>(sql, kind, 0); page.length > 0; page = select(sql, kind, page.at(-1)?.[0] ?? 0)) {
      yield* page;
      await breathe();
    }
  }

  return {
    async *read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>> {
      for await (const [, json, bytes] of scan<[number, string, Bytes | null]>('json, vector', kind)) {
        const record: IndexRecord = JSON.parse(json);
        yield (bytes ? { ...record, vector: vectorFromBytes(bytes) } : record) as RecordOf<Kind>;
      }
    },
    async *passageVectors(): AsyncIterable<[number, Float32Array]> {
      for await (const [row, bytes] of scan<[number, Bytes | null]>('vector', 'passage')) {
        if (bytes) yield [row, vectorFromBytes(bytes)];
      }
    },
    passageRowsByDeity(): Map<string, number[]> {
      const groups = select<[string, string]>(
        "SELECT deity, json_group_array(id) FROM records WHERE kind = 'passage' AND deity IS NOT NULL GROUP BY deity",
      );
      return new Map(groups.map(([deity, rows]) => [deity, JSON.parse(rows)]));
    },
    passagesAt: (rows) =>
      selectJson('SELECT records.json FROM json_each(?1) AS wanted CROSS JOIN records ON records.id = value', rows),
    relations: (deityIds) =>
      selectJson(
        `SELECT json FROM records WHERE id IN (
           SELECT id FROM records WHERE kind = 'relation' AND deity IN ${LISTED}
           UNION SELECT id FROM records WHERE target IN ${LISTED}) ORDER BY id`,
        deityIds,
      ),
    postings: (terms) =>
      select<[Bytes]>(`SELECT postings FROM terms WHERE term IN ${LISTED}`, JSON.stringify(terms)).map(
        ([bytes]) => new Uint32Array(new Uint8Array(bytes).buffer),
      ),
    close(): void {
      statements.clear();
      database.close();
    },
  };
}
