import type { Schemas } from '@qdrant/js-client-rest';
import { byProminence, type Entry, type EntryFilter } from '../../lore/entry.js';
import { refuseOtherDimensions } from '../errors.js';
import type { PassageHit, PassageQuery, RecordKind, RecordOf } from '../store.js';
import { readInfo, type Site } from './collections.js';
import { DENSE, fromPoint, keywordVector, SPARSE, toFilter } from './points.js';

/** The queries on one published collection. */
export interface CollectionReader {
  collection: string;
  /** Every entry, the most prominent first; fetched once. */
  entries(): Promise<Entry[]>;
  scroll<Kind extends RecordKind>(kind: Kind, options?: ScrollOptions): AsyncIterable<RecordOf<Kind>>;
  list<Kind extends RecordKind>(kind: Kind, options?: ScrollOptions): Promise<RecordOf<Kind>[]>;
  search(query: PassageQuery): Promise<PassageHit[]>;
}

interface ScrollOptions {
  filter?: EntryFilter;
  withVectors?: boolean;
}

const PAGE_POINTS = 256;
const PAGE_ARTICLES = 32;

export async function openCollection(site: Site, collection: string): Promise<CollectionReader> {
  const { dimensions } = await readInfo(site, collection);
  let entries: Entry[] | undefined;

  async function* scroll<Kind extends RecordKind>(
    kind: Kind,
    { filter, withVectors }: ScrollOptions = {},
  ): AsyncIterable<RecordOf<Kind>> {
    const request = {
      filter: toFilter(kind, filter),
      limit: kind === 'article' ? PAGE_ARTICLES : PAGE_POINTS,
      with_payload: ['json'],
      with_vector: withVectors && dimensions > 0 ? [DENSE] : false,
    };
    let offset: Schemas['ScrollResult']['next_page_offset'];
    do {
      const page = await site.read((client) => client.scroll(collection, { ...request, offset }));
      for (const point of page.points) yield fromPoint<Kind>(point);
      offset = page.next_page_offset;
    } while (offset !== null && offset !== undefined);
  }

  async function list<Kind extends RecordKind>(kind: Kind, options?: ScrollOptions): Promise<RecordOf<Kind>[]> {
    const records: RecordOf<Kind>[] = [];
    for await (const record of scroll(kind, options)) records.push(record);
    return records;
  }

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
    scroll,
    list,
    async entries(): Promise<Entry[]> {
      entries ??= (await list('entry')).map(({ entry }) => entry).sort(byProminence);
      return entries;
    },
    async search({ by, filter, limit }): Promise<PassageHit[]> {
      const ranking = rankingBy(by);
      if (!ranking || limit < 1) return [];
      const request = { ...ranking, filter: toFilter('passage', filter), limit, with_payload: ['json'] };
      const { points } = await site.read((client) => client.query(collection, request));
      return points
        .sort((a, b) => b.score - a.score || Number(a.id) - Number(b.id))
        .map((point) => ({ passage: fromPoint<'passage'>(point).passage, score: point.score }));
    },
  };
}
