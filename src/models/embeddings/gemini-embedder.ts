import { setTimeout } from 'node:timers/promises';
import type { GoogleGenAI } from '@google/genai';
import type { Embedder, EmbeddingDocument } from '../../base/embedder.js';
import { ModelError } from '../chat/errors.js';
import { connectToGemini } from '../chat/gemini-client.js';
import { EmbeddingUnavailableError } from './errors.js';
import { type Batch, DIMENSIONS, documentBatch, embedBatch, queryBatch } from './gemini-batch.js';
import { createPacer } from './pacer.js';

export interface GeminiEmbedderOptions {
  apiKey: string;
  baseUrl?: string;
  model?: string;
  /** The stretch over which Google counts; every wait of ours is a share of it. */
  minuteMs?: number;
}

// Nine tenths of the free tier's limits: the rest is left for questions, which never wait.
const TOKENS_A_MINUTE = 27_000;
const TEXTS_A_MINUTE = 90;
const CHARACTERS_A_TOKEN = 3.5;
const MOST_ATTEMPTS = 5;
const QUERY_TIMEOUT_MS = 10_000;
const BATCH_TIMEOUT_MS = 60_000;

export function createGeminiEmbedder(options: GeminiEmbedderOptions): Embedder {
  const { apiKey, baseUrl, model = 'gemini-embedding-2', minuteMs = 60_000 } = options;
  const tokens = createPacer(TOKENS_A_MINUTE, minuteMs);
  const texts = createPacer(TEXTS_A_MINUTE, minuteMs);
  const closing = new AbortController();
  let client: Promise<GoogleGenAI> | undefined;
  /** Google does not say whether each text of a batch counts as a request; a refusal shows that it does. */
  let countsTexts = false;
  let rest: { until: number; error: Error } | undefined;

  async function send(batch: Batch, signal: AbortSignal, timeoutMs: number): Promise<Float32Array[]> {
    signal.throwIfAborted();
    tokens.spend(tokensOf(batch.texts));
    texts.spend(batch.texts.length);
    client ??= connectToGemini(apiKey, baseUrl);
    return embedBatch(await client, model, batch, { signal, timeoutMs });
  }

  async function sendPatiently(batch: Batch, signal: AbortSignal): Promise<Float32Array[]> {
    for (let attempt = 1; ; attempt++) {
      await tokens.waitFor(tokensOf(batch.texts), signal);
      if (countsTexts) await texts.waitFor(batch.texts.length, signal);
      try {
        return await send(batch, signal, BATCH_TIMEOUT_MS);
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        const isOverQuota = error.fault === 'minute-quota';
        if (attempt === MOST_ATTEMPTS || !(isOverQuota || error.fault === 'outage')) throw unavailable(error, model);
        countsTexts ||= isOverQuota;
        const waitMs = error.retryAfterMs ?? (isOverQuota ? minuteMs : (minuteMs / 120) * 2 ** attempt);
        await setTimeout(waitMs, undefined, { signal });
      }
    }
  }

  const orClosing = (signal: AbortSignal | undefined): AbortSignal =>
    signal ? AbortSignal.any([signal, closing.signal]) : closing.signal;

  return {
    model: `gemini:${model}:${DIMENSIONS}`,
    async embedDocuments(documents, signal): Promise<Float32Array[]> {
      const vectors: Float32Array[] = [];
      for (const group of inGroups(documents)) {
        vectors.push(...(await sendPatiently(documentBatch(model, group), orClosing(signal))));
      }
      return vectors;
    },
    async embedQuery(text, signal): Promise<Float32Array> {
      if (rest && performance.now() < rest.until) throw rest.error;
      try {
        const [vector] = await send(queryBatch(model, text), orClosing(signal), QUERY_TIMEOUT_MS);
        return vector as Float32Array;
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        const failure = unavailable(error, model);
        // Only a refusal of this one text says nothing about the next.
        const restMs = error.fault === 'day-quota' ? 60 * minuteMs : (error.retryAfterMs ?? minuteMs / 2);
        if (error.fault !== 'refused') rest = { until: performance.now() + restMs, error: failure };
        throw failure;
      }
    },
    close: async () => closing.abort(),
  };
}

function* inGroups(documents: EmbeddingDocument[]): Iterable<EmbeddingDocument[]> {
  let group: EmbeddingDocument[] = [];
  let groupTokens = 0;
  for (const document of documents) {
    const size = tokensOf([document.title, document.text]);
    if (group.length === TEXTS_A_MINUTE || (group.length > 0 && groupTokens + size > TOKENS_A_MINUTE * 0.9)) {
      yield group;
      group = [];
      groupTokens = 0;
    }
    group.push(document);
    groupTokens += size;
  }
  if (group.length > 0) yield group;
}

function tokensOf(texts: string[]): number {
  return Math.ceil(texts.reduce((sum, text) => sum + text.length, 0) / CHARACTERS_A_TOKEN);
}

function unavailable(error: ModelError, model: string): EmbeddingUnavailableError {
  const mended: Partial<Record<ModelError['fault'], string>> = {
    'bad-key': error.message,
    'unknown-model': `${model} is retired or closed to this key. Set EMBEDDINGS=local.`,
  };
  const message = mended[error.fault] ?? `${error.message} Try again later, or set EMBEDDINGS=local.`;
  return new EmbeddingUnavailableError(message, { cause: error });
}
