import { createBreather } from '../../base/breather.js';
import type { Embedder, EmbeddingDocument, EmbeddingWait } from '../../base/embedder.js';
import { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import { documentKey, type KnownVectors, readKnownVectors } from '../../store/known-vectors.js';
import type { Store } from '../../store/store.js';
import { vectorFromBytes, vectorToBytes } from '../../store/vector-bytes.js';
import type { Spool } from '../state/spool.js';
import { createEmbeddingForecast } from './embedding-forecast.js';

const BATCH_DOCUMENTS = 100;
/** These say who an entry is. Every page's go before the rest of any, so that a part of the vectors already serves. */
const OPENING_DOCUMENTS = 2;

/** One entry's documents, in the order of its article. */
type Page = EmbeddingDocument[];

/** Embeds in the background while the crawl reads on, and journals each batch. */
export interface EmbeddingQueue {
  add(page: Page): void;
  /** Drops all but these pages and embeds them, the first ones first. It gives the model's reason if it stops short. */
  finish(
    pages: Page[],
    onProgress: (done: number, total: number) => void,
  ): Promise<EmbeddingUnavailableError | undefined>;
  /** The index's own and those made so far. The map grows as more are made. */
  known(): Promise<KnownVectors>;
  secondsLeft(): number | undefined;
  notes(): string[];
  stop(): Promise<void>;
  readonly embedded: number;
}

export function createEmbeddingQueue(parts: {
  embedder: Embedder;
  store: Store;
  journal: Spool;
  signal: AbortSignal;
  tell(note: string): void;
}): EmbeddingQueue {
  const { embedder, store, journal } = parts;
  const stopping = new AbortController();
  const signal = AbortSignal.any([parts.signal, stopping.signal]);
  const journalKey = (key: string): string => `vector:${embedder.model}:${key}`;
  const openings = new Map<string, EmbeddingDocument>();
  const rest = new Map<string, EmbeddingDocument>();
  const waiting = (): number => openings.size + rest.size;
  const forecast = createEmbeddingForecast(waiting, parts.tell);
  let loading: Promise<KnownVectors> | undefined;
  let admitting: Promise<void> = Promise.resolve();
  let working: Promise<void> = Promise.resolve();
  let failure: { error: unknown } | undefined;
  /** Set once no more pages will come. */
  let onLastBatches: (() => void) | undefined;

  function known(): Promise<KnownVectors> {
    loading ??= readKnownVectors(store, embedder.model);
    return loading;
  }

  function fail(error: unknown): void {
    if (failure) return;
    failure = { error };
    if (!(error instanceof EmbeddingUnavailableError)) return;
    // Otherwise a wrong key would come to light only after hours of reading.
    if (!onLastBatches) parts.tell(`Embedding is put off until the pages are read. ${error.message}`);
    forecast.warnOfQuota(error.documentsADay);
  }

  function onWait({ note, documentsADay }: EmbeddingWait): void {
    parts.tell(note);
    forecast.warnOfQuota(documentsADay);
  }

  /** Queues the pages' documents, unless the index or the journal has their vectors. */
  async function admit(pages: Page[]): Promise<void> {
    const { vectors } = await known();
    const breathe = createBreather();
    for (const page of pages) {
      for (const [position, document] of page.entries()) {
        const key = documentKey(document);
        const kept = vectors.has(key) ? undefined : journal.get(journalKey(key));
        if (kept) vectors.set(key, vectorFromBytes(kept));
        if (vectors.has(key) || openings.has(key) || rest.has(key)) continue;
        (position < OPENING_DOCUMENTS ? openings : rest).set(key, document);
      }
      await breathe();
    }
    forecast.warnOfQuota();
  }

  async function work(): Promise<void> {
    // Only the last batch may be short: a model with a quota counts requests.
    while (!failure && waiting() >= (onLastBatches ? 1 : BATCH_DOCUMENTS)) {
      await embedNext((await known()).vectors);
      onLastBatches?.();
    }
  }

  async function embedNext(vectors: KnownVectors['vectors']): Promise<void> {
    signal.throwIfAborted();
    const batch = new Map<string, EmbeddingDocument>();
    for (const queue of [openings, rest])
      for (const [key, document] of queue) {
        if (batch.size === BATCH_DOCUMENTS) break;
        batch.set(key, document);
      }
    const made = await forecast.time(batch.size, () => embedder.embedDocuments([...batch.values()], signal, onWait));
    for (const [index, key] of [...batch.keys()].entries()) {
      const vector = made[index];
      if (!vector) throw new EmbeddingUnavailableError(`${embedder.model} gave fewer vectors than it was given texts.`);
      journal.set(journalKey(key), vectorToBytes(vector));
      vectors.set(key, vector);
      for (const queue of [openings, rest]) queue.delete(key);
    }
  }

  function startWork(): void {
    working = working.then(work).catch(fail);
  }

  return {
    add(page): void {
      if (page.length > 0) admitting = admitting.then(() => admit([page])).then(startWork, fail);
    },
    async finish(pages, onProgress): ReturnType<EmbeddingQueue['finish']> {
      await admitting;
      // What failed while the pages were read may work by now.
      if (failure?.error instanceof EmbeddingUnavailableError) failure = undefined;
      for (const queue of [openings, rest]) queue.clear();
      await admit(pages);
      const total = pages.reduce((sum, page) => sum + page.length, 0);
      onLastBatches = () => onProgress(total - waiting(), total);
      onLastBatches();
      startWork();
      await working;
      signal.throwIfAborted();
      if (failure && !(failure.error instanceof EmbeddingUnavailableError)) throw failure.error;
      return waiting() > 0 ? (failure?.error as EmbeddingUnavailableError) : undefined;
    },
    known,
    secondsLeft: () => (failure ? undefined : forecast.secondsLeft()),
    notes: forecast.notes,
    async stop(): Promise<void> {
      stopping.abort();
      await admitting;
      await working;
    },
    get embedded(): number {
      return forecast.embedded;
    },
  };
}
