import type { Schemas } from '@qdrant/js-client-rest';
import { messageOf } from '../../base/errors.js';
import type { EntryFilter } from '../../lore/entry.js';
import type { RecordKind, RecordOf } from '../store.js';
import type { Site } from './collections.js';
import { DENSE, fromPoint, toFilter } from './points.js';

export interface ScrollOptions {
  filter?: EntryFilter;
  withVectors?: boolean;
}

/** Each comes to a reply of about 10 MB at most. */
const PAGE_POINTS: Record<RecordKind, number> = {
  entry: 10_000,
  relation: 20_000,
  passage: 2000,
  page: 64,
  article: 32,
  claims: 256,
};
const PAGE_VECTORS = 256;
/** How a server in strict mode refuses a page that is too long. */
const LIMIT_EXCEEDED = /Limit exceeded \d+ > (\d+)/;

export async function* scroll<Kind extends RecordKind>(
  site: Site,
  collection: string,
  kind: Kind,
  { filter, withVectors }: ScrollOptions = {},
): AsyncIterable<RecordOf<Kind>> {
  const request = {
    filter: toFilter(kind, filter),
    with_payload: ['json'],
    with_vector: withVectors ? [DENSE] : false,
  };
  let limit = Math.min(PAGE_POINTS[kind], withVectors ? PAGE_VECTORS : Number.POSITIVE_INFINITY);

  async function pageFrom(offset: Schemas['ScrollResult']['next_page_offset']): Promise<Schemas['ScrollResult']> {
    try {
      return await site.call((client) => client.scroll(collection, { ...request, limit, offset }));
    } catch (error) {
      const allowed = Number(LIMIT_EXCEEDED.exec(messageOf(error))?.[1]);
      if (!(allowed > 0 && allowed < limit)) throw error;
      limit = allowed;
      return pageFrom(offset);
    }
  }

  for (let page = await pageFrom(undefined); ; page = await pageFrom(page.next_page_offset)) {
    for (const point of page.points) yield fromPoint<Kind>(point);
    if (page.next_page_offset === null || page.next_page_offset === undefined) return;
  }
}
