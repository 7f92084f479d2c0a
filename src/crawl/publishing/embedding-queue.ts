import { createBreather } from '../../base/breather.js';
import type { Embedder, EmbeddingDocument, EmbeddingWait } from '../../base/embedder.js';
import { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import { documentKey } from '../../store/documents.js';
import type { Spool } from '../state/spool.js';
import { createEmbeddingForecast } from './embedding-forecast.js';
import type { KnownVectors } from './known-vectors.js';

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
    pages: Iterable<Page>,
    onProgress: (done: number, total: number) => void,
  ): Promise<EmbeddingUnavailableError | undefined>;
  secondsLeft(): number | undefined;
  notes(): string[];
  stop(): Promise<void>;
  readonly embedded: number;
  /** Grows whenever it makes a vector, or finds one in the journal, that the index lacks. */
  readonly gained: number;
}

export function createEmbeddingQueue(parts: {
  embedder: Embedder;
  vectors: KnownVectors;
  /** Where the texts wait, since pages are read much faster than they are embedded. */
  scratch: Spool;
  signal: AbortSignal;
  tell(note: string): void;
}): EmbeddingQueue {
  const { embedder, vectors, scratch } = parts;
  const stopping = new AbortController();
  const signal = AbortSignal.any([parts.signal, stopping.signal]);
  const openings = new Set<string>();
  const rest = new Set<string>();
  const waiting = (): number => openings.size + rest.size;
  const forecast = createEmbeddingForecast(waiting, parts.tell);
  let recovered = 0;
  let admitting: Promise<void> = Promise.resolve();
  let working: Promise<void> = Promise.resolve();
  let failure: { error: unknown } | undefined;
  /** Set once no more pages will come. */
  let onLastBatches: (() => void) | undefined;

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

  /** Queues the pages' documents, unless the index or the journal has their vectors, and counts them all. */
  async function admit(pages: Iterable<Page>): Promise<number> {
    const breathe = createBreather();
    let total = 0;
    for (const page of pages) {
      const indexed = await vectors.findInIndex(page);
      for (const [position, document] of page.entries()) if (!indexed[position]) enqueue(document, position);
      total += page.length;
      await breathe();
    }
    forecast.warnOfQuota();
    return total;
  }

  function enqueue(document: EmbeddingDocument, position: number): void {
    const key = documentKey(document);
    if (vectors.isInJournal(key)) recovered++;
    else if (!openings.has(key) && !rest.has(key)) {
      if (!scratch.has(key)) scratch.set(key, Buffer.from(JSON.stringify(document)));
      (position < OPENING_DOCUMENTS ? openings : rest).add(key);
    }
  }

  async function work(): Promise<void> {
    // Only the last batch may be short: a model with a quota counts requests.
    while (!failure && waiting() >= (onLastBatches ? 1 : BATCH_DOCUMENTS)) {
      await embedNext();
      onLastBatches?.();
    }
  }

  async function embedNext(): Promise<void> {
    signal.throwIfAborted();
    const keys: string[] = [];
    for (const queue of [openings, rest])
      for (const key of queue) {
        if (keys.length === BATCH_DOCUMENTS) break;
        keys.push(key);
      }
    const documents = keys.map((key): EmbeddingDocument => JSON.parse(String(scratch.get(key))));
    const made = await forecast.time(keys.length, () => embedder.embedDocuments(documents, signal, onWait));
    for (const [index, key] of keys.entries()) {
      const vector = made[index];
      if (!vector) throw new EmbeddingUnavailableError(`${embedder.model} gave fewer vectors than it was given texts.`);
      vectors.keep(key, vector);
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
      const total = await admit(pages);
      onLastBatches = () => onProgress(total - waiting(), total);
      onLastBatches();
      startWork();
      await working;
      signal.throwIfAborted();
      if (failure && !(failure.error instanceof EmbeddingUnavailableError)) throw failure.error;
      return waiting() > 0 ? (failure?.error as EmbeddingUnavailableError) : undefined;
    },
    secondsLeft: () => (failure ? undefined : forecast.secondsLeft()),
    notes: forecast.notes,
    async stop(): Promise<void> {
      stopping.abort();
      await admitting;
      await working;
    },
    get gained(): number {
      return recovered + forecast.embedded;
    },
    get embedded(): number {
      return forecast.embedded;
    },
  };
}
