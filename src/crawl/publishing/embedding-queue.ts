import { createBreather } from '../../base/breather.js';
import type { Embedder, EmbeddingDocument } from '../../base/embedder.js';
import { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import { documentKey, type KnownVectors, readKnownVectors } from '../../store/known-vectors.js';
import type { Store } from '../../store/store.js';
import { vectorFromBytes, vectorToBytes } from '../../store/vector-bytes.js';
import type { Spool } from '../state/spool.js';

const BATCH_DOCUMENTS = 100;

/** Embeds in the background while the crawl reads on, and journals each batch. */
export interface EmbeddingQueue {
  add(documents: EmbeddingDocument[]): void;
  /** Waits for the vectors of these documents and drops any others; the error is the model's reason for giving none. */
  finish(
    documents: EmbeddingDocument[],
    onProgress: (done: number, total: number) => void,
  ): Promise<KnownVectors | EmbeddingUnavailableError>;
  stop(): Promise<void>;
  readonly embedded: number;
}

export function createEmbeddingQueue(parts: {
  embedder: Embedder;
  store: Store;
  journal: Spool;
  signal: AbortSignal;
}): EmbeddingQueue {
  const { embedder, store, journal } = parts;
  const stopping = new AbortController();
  const signal = AbortSignal.any([parts.signal, stopping.signal]);
  const journalKey = (key: string): string => `vector:${embedder.model}:${key}`;
  const waiting = new Map<string, EmbeddingDocument>();
  let known: KnownVectors | undefined;
  let working: Promise<void> = Promise.resolve();
  let failure: { error: unknown } | undefined;
  let embedded = 0;
  let onBatch = (): void => undefined;

  /** Only the last batch may be short: a model with a quota counts requests. */
  async function work(leastBatch: number): Promise<void> {
    if (failure || waiting.size < leastBatch) return;
    known ??= await readKnownVectors(store, embedder.model);
    const { vectors } = known;
    const breathe = createBreather();
    let batch: [string, EmbeddingDocument][] = [];
    for (const [key, document] of waiting) {
      await breathe();
      const kept = vectors.has(key) ? undefined : journal.get(journalKey(key));
      if (kept) vectors.set(key, vectorFromBytes(kept));
      if (vectors.has(key)) waiting.delete(key);
      else if (batch.push([key, document]) === BATCH_DOCUMENTS) {
        await embed(batch, vectors);
        batch = [];
      }
    }
    if (batch.length > 0 && batch.length >= leastBatch) await embed(batch, vectors);
  }

  async function embed(batch: [string, EmbeddingDocument][], vectors: KnownVectors['vectors']): Promise<void> {
    signal.throwIfAborted();
    const made = await embedder.embedDocuments(
      batch.map(([, document]) => document),
      signal,
    );
    for (const [index, [key]] of batch.entries()) {
      const vector = made[index];
      if (!vector) throw new EmbeddingUnavailableError(`${embedder.model} gave fewer vectors than it was given texts.`);
      journal.set(journalKey(key), vectorToBytes(vector));
      vectors.set(key, vector);
      waiting.delete(key);
    }
    embedded += batch.length;
    onBatch();
  }

  function schedule(leastBatch: number): Promise<void> {
    working = working
      .then(() => work(leastBatch))
      .catch((error: unknown) => {
        failure = { error };
      });
    return working;
  }

  return {
    add(documents): void {
      for (const document of documents) waiting.set(documentKey(document), document);
      if (documents.length > 0) void schedule(BATCH_DOCUMENTS);
    },
    async finish(documents, onProgress): ReturnType<EmbeddingQueue['finish']> {
      const needed = new Map<string, EmbeddingDocument>();
      const breathe = createBreather();
      for (const document of documents) {
        needed.set(documentKey(document), document);
        await breathe();
      }
      for (const key of waiting.keys()) if (!needed.has(key)) waiting.delete(key);
      for (const [key, document] of needed) if (!known?.vectors.has(key)) waiting.set(key, document);
      onBatch = () => onProgress(Math.max(0, needed.size - waiting.size), needed.size);
      onBatch();
      await schedule(0);
      signal.throwIfAborted();
      if (failure?.error instanceof EmbeddingUnavailableError) return failure.error;
      if (failure || !known) throw failure?.error;
      return known;
    },
    async stop(): Promise<void> {
      stopping.abort();
      await working;
    },
    get embedded(): number {
      return embedded;
    },
  };
}
