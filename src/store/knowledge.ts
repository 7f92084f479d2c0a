import type { Embedder } from '../base/embedder.js';
import { groupBy } from '../base/group-by.js';
import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { Relation } from '../lore/relation.js';
import { entryDocuments, entryRecords } from './documents.js';
import type { IndexInfo, IndexRecord, Publication, Store } from './store.js';

/** An index small enough to hold in memory, such as the starter set. */
export interface Knowledge {
  entries: Entry[];
  passages: Passage[];
  relations: Relation[];
}

export interface PublishOptions extends Omit<Publication, 'embeddingModel'> {
  /** Without one, the index has no vectors. */
  embedder?: Pick<Embedder, 'model' | 'embedDocuments'>;
  extraRecords?: IndexRecord[];
}

const BATCH_DOCUMENTS = 100;

/** Embeds it all and replaces the index. On any failure the old index stays. */
export async function publishKnowledge(
  store: Store,
  { entries, passages, relations }: Knowledge,
  { embedder, extraRecords = [], ...publication }: PublishOptions,
): Promise<{ info: IndexInfo }> {
  const byEntry = groupBy(passages, ({ entryId }) => entryId);
  const pages = entries.map((entry) => {
    const own = (byEntry.get(entry.id) ?? []).sort((a, b) => a.position - b.position);
    return { entry, passages: own, documents: entryDocuments(entry, own) };
  });

  const all = pages.flatMap(({ documents }) => documents);
  const vectors: Float32Array[] = [];
  while (embedder && vectors.length < all.length) {
    const batch = all.slice(vectors.length, vectors.length + BATCH_DOCUMENTS);
    const made = await embedder.embedDocuments(batch, publication.signal);
    if (made.length < batch.length) throw new Error(`${embedder.model} gave fewer vectors than it was given texts.`);
    vectors.push(...made);
  }

  const records = [
    ...pages.flatMap((page) => entryRecords(page.entry, page.passages, vectors.splice(0, page.documents.length))),
    ...relations.map((relation): IndexRecord => ({ kind: 'relation', relation })),
    ...extraRecords,
  ];
  return { info: await store.publish({ ...publication, embeddingModel: embedder?.model ?? null }, records) };
}
