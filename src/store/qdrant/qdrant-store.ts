import { matchesFilter } from '../../lore/entry.js';
import { StoreUnavailableError } from '../errors.js';
import type { IndexInfo, RecordKind, RecordOf, Store } from '../store.js';
import { type CollectionReader, openCollection } from './collection-reader.js';
import { readInfo, type Site, servedCollection, updateHead } from './collections.js';
import { CollectionGoneError, connect } from './connection.js';
import { publishCollection } from './publish-collection.js';

export interface QdrantOptions {
  url: string;
  apiKey?: string;
  /** Starts the name of every collection and alias that the store makes; it touches no other. */
  name?: string;
}

/** Sends nothing until the first call. */
export function openQdrantStore({ url, apiKey, name = 'promptheon' }: QdrantOptions): Store {
  const site: Site = { ...connect(url, apiKey), name };
  let reader: CollectionReader | undefined;

  async function fromLatest<Result>(empty: Result, ask: (from: CollectionReader) => Promise<Result>): Promise<Result> {
    for (let collection = await servedCollection(site); collection !== undefined; ) {
      try {
        const opened = reader?.collection === collection ? reader : await openCollection(site, collection);
        reader = opened;
        return await ask(opened);
      } catch (error) {
        // Another process may have published, and removed this collection, since the alias was read.
        const latest = error instanceof CollectionGoneError ? await servedCollection(site) : collection;
        if (latest === collection) throw error;
        collection = latest;
      }
    }
    return empty;
  }

  function listOf<Kind extends RecordKind>(kind: Kind, ids: string[], withVectors = false): Promise<RecordOf<Kind>[]> {
    return fromLatest([], async (index) => (ids.length > 0 ? index.list(kind, { filter: { ids }, withVectors }) : []));
  }

  function info(): Promise<IndexInfo | undefined> {
    return fromLatest(undefined, async ({ collection }) => (await readInfo(site, collection)).info);
  }

  return {
    info,
    entries: (filter = {}, limit) =>
      fromLatest([], async (index) =>
        (await index.entries()).filter((entry) => matchesFilter(entry, filter)).slice(0, limit),
      ),
    vectors: async (entryIds) =>
      new Map(
        (await listOf('entry', entryIds, true)).flatMap(({ entry, vector }) => (vector ? [[entry.id, vector]] : [])),
      ),
    relations: async (entryIds) => (await listOf('relation', entryIds)).map(({ relation }) => relation),
    passages: async (entryId) =>
      (await listOf('passage', [entryId])).map(({ passage }) => passage).sort((a, b) => a.position - b.position),
    search: (query) => fromLatest([], (index) => index.search(query)),
    async *read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>> {
      const index = await fromLatest(undefined, async (latest) => latest);
      if (index) yield* index.scroll(kind, { withVectors: true });
    },
    async publish(publication, records): Promise<IndexInfo> {
      await publishCollection(site, publication, records, info);
      const published = await info();
      if (!published) throw new StoreUnavailableError('The new index has vanished from Qdrant. Check its log.');
      return published;
    },
    markChecked: () =>
      fromLatest(undefined, async ({ collection }) => {
        const { info: current } = await readInfo(site, collection);
        await updateHead(site.write, collection, { info: { ...current, checkedAt: new Date().toISOString() } });
      }),
    async close(): Promise<void> {
      reader = undefined;
    },
  };
}
