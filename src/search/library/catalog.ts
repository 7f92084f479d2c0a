import type { Entry } from '../../lore/entry.js';
import type { Store } from '../../store/store.js';
import { foldName } from '../../text/names.js';
import { NameIndex } from './name-index.js';
import { type Pageless, readPageless } from './pageless.js';

/** What is held in memory of one version of the index. */
export interface Catalog {
  byId: Map<string, Entry>;
  names: NameIndex;
  /** Every tag in use, also those that the vocabulary does not know. */
  cultures: Set<string>;
  /** Read on first use, as few questions need it. */
  pageless(): Promise<Pageless>;
  /** The same, as ids by folded name. Of namesakes, the one with the most relations. */
  pagelessIds(): Promise<Map<string, string>>;
}

export async function readCatalog(store: Store): Promise<Catalog> {
  const entries = await store.entries();
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const pageless = once(() => readPageless(store, byId));
  return {
    byId,
    names: new NameIndex(entries),
    cultures: new Set(entries.flatMap((entry) => entry.cultures)),
    pageless,
    pagelessIds: once(async () => {
      const leastFirst = [...(await pageless()).byId.values()].sort((a, b) => a.prominence - b.prominence);
      return new Map(leastFirst.map(({ id, name }) => [foldName(name), id]));
    }),
  };
}

/** A failure is not kept. */
function once<Result>(read: () => Promise<Result>): () => Promise<Result> {
  let reading: Promise<Result> | undefined;
  return () => {
    reading ??= read().catch((error: unknown) => {
      reading = undefined;
      throw error;
    });
    return reading;
  };
}
