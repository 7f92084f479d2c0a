import type { Schemas } from '@qdrant/js-client-rest';
import DataLoader from 'dataloader';
import { byProminence, type Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import { refuseOtherDimensions } from '../errors.js';
import type { PassageHit, PassageQuery, RecordKind, RecordOf } from '../store.js';
import { readInfo, type Site } from './collections.js';
import { DENSE, fromPoint, keywordVector, SPARSE, toFilter } from './points.js';
import { type ScrollOptions, scroll } from './scroll.js';

/**
 * The queries on one published collection, which never changes. A walk over the graph takes dozens of steps, so entries
 * and relations are fetched once and held. What else is asked for in one tick shares a request.
 */
export interface CollectionReader {
  collection: string;
  version: string;
  /** The most prominent first. */
  entries(): Promise<Entry[]>;
  relations(entryIds: string[]): Promise<Relation[]>;
  vector(entryId: string): Promise<Float32Array | undefined>;
  passages(entryId: string): Promise<Passage[]>;
  passageRecords(entryId: string): Promise<RecordOf<'passage'>[]>;
  search(query: PassageQuery): Promise<PassageHit[]>;
  read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>>;
}

/** One answer reads the same pages several times; more than this many are forgotten. */
const MOST_PAGES_HELD = 200;
/** Strict mode may cap a batch of searches. */
const MOST_SEARCHES_AT_ONCE = 8;

export async function openCollection(site: Site, collection: string): Promise<CollectionReader> {
  const { info, dimensions } = await readInfo(site, collection);

  async function list<Kind extends RecordKind>(kind: Kind, options?: ScrollOptions): Promise<RecordOf<Kind>[]> {
    const records: RecordOf<Kind>[] = [];
    for await (const record of scroll(site, collection, kind, options)) records.push(record);
    return records;
  }

  const entries = once(async () => (await list('entry')).map(({ entry }) => entry).sort(byProminence));
  const relations = once(() => list('relation'));
  const relationRows = once(async () => rowsByEnd(await relations()));

  const vectors = new DataLoader(async (ids: readonly string[]) => {
    const found = await list('entry', { filter: { ids: [...ids] }, withVectors: true });
    const byId = new Map(found.map(({ entry, vector }) => [entry.id, vector]));
    return ids.map((id) => byId.get(id));
  });

  const heldPages = new Map<string, Promise<Passage[]>>();
  const passages = new DataLoader(
    async (ids: readonly string[]) => {
      if (heldPages.size > MOST_PAGES_HELD) heldPages.clear();
      const found = (await list('passage', { filter: { ids: [...ids] } })).map(({ passage }) => passage);
      return ids.map((id) => found.filter(({ entryId }) => entryId === id).sort((a, b) => a.position - b.position));
    },
    { cacheMap: heldPages },
  );

  const searches = new DataLoader(
    (requests: readonly Schemas['QueryRequest'][]) =>
      site.call((client) => client.queryBatch(collection, { searches: [...requests] })),
    { cache: false, maxBatchSize: MOST_SEARCHES_AT_ONCE },
  );

  /** Undefined where nothing can match. */
  function rankingBy(by: PassageQuery['by']): Pick<Schemas['QueryRequest'], 'query' | 'using'> | undefined {
    if ('keywords' in by) {
      const query = keywordVector(by.keywords);
      return query.indices.length > 0 ? { query, using: SPARSE } : undefined;
    }
    if (dimensions === 0) return undefined;
    refuseOtherDimensions(by.vector, dimensions);
    return { query: Array.from(by.vector), using: DENSE };
  }

  return {
    collection,
    version: info.version,
    entries,
    vector: async (entryId) => (dimensions > 0 ? vectors.load(entryId) : undefined),
    passages: async (entryId) => [...(await passages.load(entryId))],
    async passageRecords(entryId): Promise<RecordOf<'passage'>[]> {
      const records = await list('passage', { filter: { ids: [entryId] }, withVectors: dimensions > 0 });
      return records.sort((a, b) => a.passage.position - b.passage.position);
    },
    async relations(entryIds): Promise<Relation[]> {
      const [all, rows] = await Promise.all([relations(), relationRows()]);
      const wanted = new Set(entryIds.flatMap((id) => rows.get(id) ?? []));
      return [...wanted].sort((a, b) => a - b).flatMap((row) => all[row]?.relation ?? []);
    },
    async search({ by, filter, limit }): Promise<PassageHit[]> {
      const ranking = rankingBy(by);
      if (!ranking || limit < 1) return [];
      // Format 1 holds deities alone, and has no index on the type, without which a strict server refuses the filter.
      const hasTypes = info.formatVersion > 1;
      if (!hasTypes && filter?.types?.length && !filter.types.includes('deity')) return [];
      const usable = hasTypes ? filter : { ...filter, types: undefined };
      const request = { ...ranking, filter: toFilter('passage', usable), limit, with_payload: ['json'] };
      const { points } = await searches.load(request);
      return points
        .sort((a, b) => b.score - a.score || Number(a.id) - Number(b.id))
        .map((point) => ({ passage: fromPoint<'passage'>(point).passage, score: point.score }));
    },
    async *read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>> {
      if (kind === 'relation') yield* (await relations()) as RecordOf<Kind>[];
      else yield* scroll(site, collection, kind, { withVectors: dimensions > 0 });
    },
  };
}

function rowsByEnd(records: RecordOf<'relation'>[]): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  for (const [row, { relation }] of records.entries()) {
    for (const id of [relation.source, relation.target]) if (!rows.get(id)?.push(row)) rows.set(id, [row]);
  }
  return rows;
}

/** A failure is not remembered. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
