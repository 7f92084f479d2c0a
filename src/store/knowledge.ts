import { createBreather } from '../base/breather.js';
import type { Embedder, EmbeddingDocument } from '../base/embedder.js';
import { toUnitLength } from '../base/vectors.js';
import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { Relation } from '../lore/relation.js';
import { documentKey, type KnownVectors, passageDocument } from './known-vectors.js';
import type { IndexInfo, IndexRecord, Publication, Store } from './store.js';

export interface Knowledge {
  entries: Entry[];
  passages: Passage[];
  relations: Relation[];
}

export interface PublishOptions extends Omit<Publication, 'embeddingModel'> {
  /** Without one, the index has only the known vectors. */
  embedder?: Pick<Embedder, 'model' | 'embedDocuments'>;
  /** From `readKnownVectors`; ignored when they are another model's. */
  knownVectors?: KnownVectors;
  /** Counts the texts that need embedding. */
  onProgress?: (progress: { done: number; total: number }) => void;
  extraRecords?: Iterable<IndexRecord> | AsyncIterable<IndexRecord>;
}

interface Page {
  entry: Entry;
  passages: Passage[];
  /** One for each passage; the summary, for an entry that has none. */
  documents: (EmbeddingDocument & { key: string })[];
}

const BATCH_DOCUMENTS = 100;
const OPENING_PASSAGES = 4;

/** Embeds what is new and replaces the index. On any failure the old index stays. */
export async function publishKnowledge(
  store: Store,
  knowledge: Knowledge,
  options: PublishOptions,
): Promise<{ info: IndexInfo; embedded: number }> {
  const { embedder, knownVectors, extraRecords = [], onProgress: _, ...publication } = options;
  const { signal } = options;
  const pages = await toPages(knowledge);
  const model = embedder?.model ?? knownVectors?.model;
  const vectors = new Map(knownVectors?.model === model ? knownVectors?.vectors : []);
  const knownCount = vectors.size;

  async function* records(): AsyncIterable<IndexRecord> {
    const batches = embedMissing(pages, vectors, options);
    for (const page of pages) {
      signal?.throwIfAborted();
      while (embedder && !page.documents.every(({ key }) => vectors.has(key))) await batches.next();
      yield* pageRecords(page, vectors);
    }
    for (const relation of knowledge.relations) yield { kind: 'relation', relation };
    yield* extraRecords;
    signal?.throwIfAborted();
  }

  const hasVectors = embedder || pages.some(({ documents }) => documents.some(({ key }) => vectors.has(key)));
  const info = await store.publish({ ...publication, embeddingModel: (hasVectors && model) || null }, records());
  return { info, embedded: vectors.size - knownCount };
}

/** What is embedded for each entry, in order. */
export function documentsOf(knowledge: Knowledge): EmbeddingDocument[][] {
  return withPassages(knowledge).map(([entry, passages]) => entryDocuments(entry, passages));
}

async function toPages(knowledge: Knowledge): Promise<Page[]> {
  const pages: Page[] = [];
  const breathe = createBreather();
  for (const [entry, passages] of withPassages(knowledge)) {
    const documents = entryDocuments(entry, passages).map((each) => ({ ...each, key: documentKey(each) }));
    pages.push({ entry, passages, documents });
    await breathe();
  }
  return pages;
}

function withPassages({ entries, passages }: Knowledge): [Entry, Passage[]][] {
  const byEntry = new Map<string, Passage[]>(entries.map(({ id }) => [id, []]));
  for (const passage of passages) {
    if (!byEntry.get(passage.entryId)?.push(passage)) throw new Error(`The passage ${passage.id} has no entry.`);
  }
  return entries.map((entry) => [entry, (byEntry.get(entry.id) ?? []).sort((a, b) => a.position - b.position)]);
}

function entryDocuments(entry: Entry, passages: Passage[]): EmbeddingDocument[] {
  return (passages.length > 0 ? passages : [{ text: entry.summary }]).map((text) => passageDocument(text, entry));
}

/** Each step adds one batch to `vectors`. The next is asked for at once, so the model works while the store writes. */
async function* embedMissing(
  pages: Page[],
  vectors: Map<string, Float32Array>,
  { embedder, signal, onProgress }: PublishOptions,
): AsyncGenerator<void> {
  if (!embedder) return;
  const wanted = pages.flatMap(({ documents }) => documents).filter(({ key }) => !vectors.has(key));
  const missing = [...new Map(wanted.map((document) => [document.key, document])).values()];

  const request = (start: number): Promise<Float32Array[]> => {
    const batch = missing.slice(start, start + BATCH_DOCUMENTS).map(({ title, text }) => ({ title, text }));
    const reply = batch.length > 0 ? embedder.embedDocuments(batch, signal) : Promise.resolve([]);
    // A failure is met when the batch is awaited, or never, if publishing has stopped by then.
    reply.catch(() => undefined);
    return reply;
  };

  onProgress?.({ done: 0, total: missing.length });
  let pending = request(0);
  for (let start = 0; start < missing.length; start += BATCH_DOCUMENTS) {
    const reply = await pending;
    pending = request(start + BATCH_DOCUMENTS);
    for (const [index, { key }] of missing.slice(start, start + BATCH_DOCUMENTS).entries()) {
      const vector = reply[index];
      if (!vector) throw new Error(`${embedder.model} gave fewer vectors than it was given texts.`);
      vectors.set(key, vector);
    }
    onProgress?.({ done: start + reply.length, total: missing.length });
    yield;
  }
}

function* pageRecords({ entry, passages, documents }: Page, known: Map<string, Float32Array>): Iterable<IndexRecord> {
  const vectors = documents.map(({ key }) => known.get(key));
  yield { kind: 'entry', entry, vector: entryVector(vectors.filter((vector) => vector !== undefined)) };
  for (const [index, passage] of passages.entries()) yield { kind: 'passage', passage, vector: vectors[index] };
}

/**
 * A blend of the opening passages, the first counting most. They say who the entry is; the mean of a whole long
 * article would drift towards that of every other long article.
 */
function entryVector(passageVectors: Float32Array[]): Float32Array | undefined {
  const opening = passageVectors.slice(0, OPENING_PASSAGES);
  const [first] = opening;
  if (!first || opening.length === 1) return first;
  return toUnitLength(
    first.map((_, index) => opening.reduce((sum, vector, rank) => sum + (vector[index] ?? 0) / (rank + 1), 0)),
  );
}
