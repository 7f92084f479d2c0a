import { setTimeout } from 'node:timers/promises';
import type { GoogleGenAI } from '@google/genai';
import type { Embedder, EmbeddingWait } from '../../base/embedder.js';
import { ModelError } from '../chat/errors.js';
import { connectToGemini } from '../chat/gemini-client.js';
import { troubleOf } from '../chat/trouble.js';
import { EmbeddingUnavailableError } from './errors.js';
import { type Batch, DIMENSIONS, documentBatch, embedBatch, queryBatch } from './gemini-batch.js';
import { createGeminiLimits } from './gemini-limits.js';

export interface GeminiEmbedderOptions {
  apiKey: string;
  baseUrl?: string;
  model?: string;
  /** The stretch over which Google counts; every wait of ours is a share of it. */
  minuteMs?: number;
  /** Told of each refusal, in Google's own words, unless the caller listens for waits itself. */
  warn?: (warning: string) => void;
}

const FREE_KEY = 'This is a free key, which cannot finish a crawl: set EMBEDDINGS=local.';
const MOST_ATTEMPTS = 5;
/** A limit for one minute cannot need a longer wait; advice beyond it is not followed. */
const MOST_MINUTES_WAITED = 5;
const QUERY_TIMEOUT_MS = 10_000;
const BATCH_TIMEOUT_MS = 60_000;

export function createGeminiEmbedder(options: GeminiEmbedderOptions): Embedder {
  const { apiKey, baseUrl, model = 'gemini-embedding-2', minuteMs = 60_000, warn } = options;
  const limits = createGeminiLimits(minuteMs);
  const closing = new AbortController();
  let client: Promise<GoogleGenAI> | undefined;
  let rest: { until: number; error: Error } | undefined;

  async function send(batch: Batch, signal: AbortSignal, timeoutMs: number): Promise<Float32Array[]> {
    signal.throwIfAborted();
    client ??= connectToGemini(apiKey, baseUrl);
    const vectors = await embedBatch(await client, model, batch, { signal, timeoutMs });
    limits.spend(batch.texts);
    return vectors;
  }

  /** Embeds as many of the first texts as the key's limits let one request hold. */
  async function sendSome(
    all: Batch,
    signal: AbortSignal,
    onWait?: (wait: EmbeddingWait) => void,
  ): Promise<Float32Array[]> {
    for (let attempt = 1; ; attempt++) {
      const texts = all.texts.slice(0, limits.batchSize(all.texts));
      await setTimeout(limits.waitMs(texts), undefined, { signal });
      try {
        return await send({ ...all, texts }, signal, BATCH_TIMEOUT_MS);
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        const isOverQuota = error.fault === 'minute-quota';
        limits.learn(error, texts, isOverQuota && attempt > 1);
        const waitMs = error.retryAfterMs ?? (isOverQuota ? minuteMs : (minuteMs / 120) * 2 ** attempt);
        const mayPass = (isOverQuota || error.fault === 'outage') && waitMs <= MOST_MINUTES_WAITED * minuteMs;
        const documentsADay = limits.textsADay();
        if (attempt === MOST_ATTEMPTS || !mayPass) {
          const message = withReason(adviceOn(error, model), error);
          if (!onWait) warn?.(message);
          throw new EmbeddingUnavailableError(message, { cause: error, documentsADay });
        }
        const next = isOverQuota ? "keeps to the key's limits from now on" : 'tries again';
        const note = withReason(`${error.message} Embedding waits ${Math.ceil(waitMs / 1000)} s, and ${next}.`, error);
        if (onWait) onWait({ note, documentsADay });
        else warn?.(documentsADay ? `${note} ${FREE_KEY}` : note);
        await setTimeout(waitMs, undefined, { signal });
      }
    }
  }

  function withReason(message: string, error: ModelError): string {
    const { reason } = troubleOf(model, error, apiKey);
    return reason ? `${message} It said: ${reason}` : message;
  }

  const orClosing = (signal: AbortSignal | undefined): AbortSignal =>
    signal ? AbortSignal.any([signal, closing.signal]) : closing.signal;

  return {
    model: `gemini:${model}:${DIMENSIONS}`,
    async embedDocuments(documents, signal, onWait): Promise<Float32Array[]> {
      const vectors: Float32Array[] = [];
      const { texts, taskType } = documentBatch(model, documents);
      while (vectors.length < texts.length)
        vectors.push(...(await sendSome({ texts: texts.slice(vectors.length), taskType }, orClosing(signal), onWait)));
      return vectors;
    },
    async embedQuery(text, signal): Promise<Float32Array> {
      if (rest && performance.now() < rest.until) throw rest.error;
      try {
        const [vector] = await send(queryBatch(model, text), orClosing(signal), QUERY_TIMEOUT_MS);
        return vector as Float32Array;
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        // Members read this error, so Google's words go only to the host.
        const failure = new EmbeddingUnavailableError(adviceOn(error, model), { cause: error });
        warn?.(withReason(failure.message, error));
        // Only a refusal of this one text says nothing about the next.
        const restMs = error.fault === 'day-quota' ? 60 * minuteMs : (error.retryAfterMs ?? minuteMs / 2);
        if (error.fault !== 'refused') rest = { until: performance.now() + restMs, error: failure };
        throw failure;
      }
    },
    close: async () => closing.abort(),
  };
}

function adviceOn(error: ModelError, model: string): string {
  const mended: Partial<Record<ModelError['fault'], string>> = {
    'bad-key': error.message,
    'unknown-model': `${model} is retired or closed to this key. Set EMBEDDINGS=local.`,
  };
  return mended[error.fault] ?? `${error.message} Try again later, or set EMBEDDINGS=local.`;
}
