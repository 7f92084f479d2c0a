import { byProminence, type Entry, type EntryFilter, matchesFilter } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import { queryTerms } from '../keywords.js';
import type { PassageHit, PassageQuery, RecordOf } from '../store.js';
import type { ScoredRow } from './best-rows.js';
import type { IndexFile, RelationRow } from './index-file.js';
import { rankByKeywords } from './keyword-search.js';
import { loadVectorSearch, type VectorSearch } from './vector-search.js';

/** One publication, with what every question needs held in memory. */
export interface Snapshot {
  entries(filter: EntryFilter): Entry[];
  vectors(entryIds: string[]): Map<string, Float32Array>;
  relations(entryIds: string[]): Relation[];
  passages(entryId: string): Passage[];
  passageRecords(entryId: string): RecordOf<'passage'>[];
  search(query: PassageQuery): Promise<PassageHit[]>;
}

export async function loadSnapshot(file: IndexFile): Promise<Snapshot> {
  const all: Entry[] = [];
  const entryVectors = new Map<string, Float32Array>();
  for await (const { entry, vector } of file.read('entry')) {
    all.push(entry);
    if (vector) entryVectors.set(entry.id, vector);
  }
  all.sort(byProminence);
  const rowsByEntry = file.passageRowsByEntry();
  const passageRows = rowsOf(all);
  const relationRows = new Map<string, RelationRow[]>();
  let vectorSearch: Promise<VectorSearch> | undefined;

  function entries(filter: EntryFilter): Entry[] {
    return all.filter((entry) => matchesFilter(entry, filter));
  }

  function rowsOf(owners: Entry[]): Int32Array {
    const rows: number[] = [];
    for (const { id } of owners) for (const row of rowsByEntry.get(id) ?? []) rows.push(row);
    return Int32Array.from(rows).sort();
  }

  /** One answer asks for the same entry's many times. Unknown ids are not remembered, so the index bounds the memory. */
  function relationsOf(id: string): RelationRow[] {
    const rows = relationRows.get(id) ?? file.relationsOf(id);
    if (rows.length > 0) relationRows.set(id, rows);
    return rows;
  }

  async function rank({ by, filter = {}, limit }: PassageQuery): Promise<ScoredRow[]> {
    const owners = entries(filter);
    const candidates = owners.length === all.length ? passageRows : rowsOf(owners);
    if ('keywords' in by) return rankByKeywords(file.postings(queryTerms(by.keywords)), passageRows, candidates, limit);
    vectorSearch ??= loadVectorSearch(file, passageRows);
    return (await vectorSearch)(by.vector, candidates, limit);
  }

  return {
    entries,
    vectors(entryIds): Map<string, Float32Array> {
      const found = new Map<string, Float32Array>();
      for (const id of entryIds) {
        const vector = entryVectors.get(id);
        if (vector) found.set(id, vector);
      }
      return found;
    },
    relations(entryIds): Relation[] {
      const byRow = new Map<number, Relation>();
      for (const id of entryIds) for (const [row, { relation }] of relationsOf(id)) byRow.set(row, relation);
      return Array.from(Int32Array.from(byRow.keys()).sort(), (row) => byRow.get(row) as Relation);
    },
    passages: (entryId) =>
      file
        .passagesAt(rowsByEntry.get(entryId) ?? [])
        .map(({ passage }) => passage)
        .sort((a, b) => a.position - b.position),
    passageRecords(entryId): RecordOf<'passage'>[] {
      const rows = rowsByEntry.get(entryId) ?? [];
      const vectors = file.vectorsAt(rows);
      return file
        .passagesAt(rows)
        .map((record, index) => ({ ...record, vector: vectors[index] }))
        .sort((a, b) => a.passage.position - b.passage.position);
    },
    async search(query): Promise<PassageHit[]> {
      if (query.limit < 1) return [];
      const best = await rank(query);
      const records = file.passagesAt(best.map(({ row }) => row));
      return records.map(({ passage }, index) => ({ passage, score: best[index]?.score ?? 0 }));
    },
  };
}
