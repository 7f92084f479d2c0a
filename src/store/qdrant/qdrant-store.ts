import { matchesFilter } from '../../lore/entry.js';
import { StoreUnavailableError } from '../errors.js';
import { miscountedRecords } from '../miscounted-records.js';
import type { IndexInfo, RecordKind, RecordOf, Store } from '../store.js';
import { type CollectionReader, openCollection } from './collection-reader.js';
import { readInfo, type Site, servedCollection, servedInfo, updateHead } from './collections.js';
import { type ConnectionOptions, connect } from './connection.js';
import { CollectionGoneError } from './failures.js';
import { publishCollection } from './publish-collection.js';
import { restoreCollection } from './restore-collection.js';

export interface QdrantOptions extends ConnectionOptions, Pick<Site, 'replicas'> {
  /** Starts the name of every collection and alias that the store makes; it touches no other. */
  name?: string;
}

/** Sends nothing until the first call. */
export function openQdrantStore({ name = 'promptheon', replicas, ...connection }: QdrantOptions): Store {
  const site: Site = { ...connect(connection), name, replicas };
  let reader: CollectionReader | undefined;
  let opening: Promise<CollectionReader | undefined> | undefined;

  async function openLatest(): Promise<CollectionReader | undefined> {
    const collection = await servedCollection(site);
    try {
      reader = collection === undefined ? undefined : await openCollection(site, collection);
      return reader;
    } catch (error) {
      if (await wasReplaced(error, collection)) return openLatest();
      throw error;
    }
  }

  /** Another process may have published, and removed this collection, since the alias was read. */
  async function wasReplaced(error: unknown, collection: string | undefined): Promise<boolean> {
    return error instanceof CollectionGoneError && (await servedCollection(site)) !== collection;
  }

  async function fromReader<Result>(empty: Result, ask: (from: CollectionReader) => Promise<Result>): Promise<Result> {
    if (!reader) {
      opening ??= openLatest().finally(() => {
        opening = undefined;
      });
    }
    const opened = reader ?? (await opening);
    if (!opened) return empty;
    try {
      return await ask(opened);
    } catch (error) {
      if (!(await wasReplaced(error, opened.collection))) throw error;
      if (reader === opened) reader = undefined;
      return fromReader(empty, ask);
    }
  }

  function follow<Info extends IndexInfo | undefined>(latest: Info): Info {
    if (latest?.version !== reader?.version) reader = undefined;
    return latest;
  }

  const info = async (): Promise<IndexInfo | undefined> => follow(await servedInfo(site));

  return {
    info,
    entries: (filter = {}, limit) =>
      fromReader([], async (index) =>
        (await index.entries()).filter((entry) => matchesFilter(entry, filter)).slice(0, limit),
      ),
    vectors: (entryIds) =>
      fromReader(new Map(), async (index) => {
        const vectors = await Promise.all(entryIds.map(index.vector));
        return new Map(entryIds.flatMap((id, at) => (vectors[at] ? [[id, vectors[at]]] : [])));
      }),
    relations: (entryIds) => fromReader([], (index) => index.relations(entryIds)),
    passages: (entryId) => fromReader([], (index) => index.passages(entryId)),
    passageRecords: (entryId) => fromReader([], (index) => index.passageRecords(entryId)),
    search: (query) => fromReader([], (index) => index.search(query)),
    async *read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>> {
      await info();
      const index = await fromReader(undefined, async (latest) => latest);
      if (index) yield* index.read(kind);
    },
    publish: async (publication, records) => follow(await publishCollection(site, publication, records)),
    async markChecked(): Promise<void> {
      await info();
      await fromReader(undefined, async ({ collection }) => {
        const { info: current } = await readInfo(site, collection);
        await updateHead(site, collection, { info: { ...current, checkedAt: new Date().toISOString() } });
      });
    },
    async restorePrevious(): Promise<IndexInfo | undefined> {
      const restored = await restoreCollection(site);
      return restored && follow(restored);
    },
    async verify(): Promise<void> {
      const served = await info();
      const collection = await servedCollection(site);
      // A reader of its own, since the store's holds what it has read before.
      const fault = served && collection && (await miscountedRecords(await openCollection(site, collection), served));
      if (fault)
        throw new StoreUnavailableError(
          `The index in Qdrant is damaged (${fault}). Import a backup, or delete the collection ${collection} and crawl again.`,
        );
    },
    async close(): Promise<void> {
      reader = undefined;
    },
  };
}
