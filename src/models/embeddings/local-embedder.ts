import type { Embedder } from '../../base/embedder.js';
import { TASK_DEADLINE_MS } from '../../base/supervise.js';
import { untilAborted } from '../../base/until-aborted.js';
import { DEFAULT_HUB } from '../local/download.js';
import { ensureModelFiles, MODEL_REPOSITORY } from './model-files.js';
import { createModelPool, type ModelPool } from './model-pool.js';

export interface LocalEmbedderOptions {
  cacheDir: string;
  /** The Hugging Face hub, or a mirror of it. */
  endpoint?: string;
  deadlineMs?: number;
}

/** Well past the model's window; spares the tokenizer the rest. */
const MOST_CHARACTERS = 4000;

/** MiniLM on this machine. Nothing is downloaded or started until the first text. */
export function createLocalEmbedder({
  cacheDir,
  endpoint = DEFAULT_HUB,
  deadlineMs = TASK_DEADLINE_MS,
}: LocalEmbedderOptions): Embedder {
  const closing = new AbortController();
  let opening: Promise<ModelPool> | undefined;

  /** A caller that gives up leaves the download running for the next. */
  function withPool<Result>(
    signal: AbortSignal | undefined,
    work: (pool: ModelPool) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    opening ??= ensureModelFiles(cacheDir, endpoint, closing.signal).then(
      (paths) => createModelPool(paths, deadlineMs),
      (error) => {
        opening = undefined;
        throw error;
      },
    );
    return signal ? untilAborted(opening.then(work), signal) : opening.then(work);
  }

  return {
    model: `local:${MODEL_REPOSITORY}:q8`,
    async embedDocuments(documents, signal): Promise<Float32Array[]> {
      if (documents.length === 0) return [];
      const texts = documents.map(({ title, text }) => (title ? `${title}: ${text}` : text).slice(0, MOST_CHARACTERS));
      return withPool(signal, (pool) => pool.embedAll(texts, signal));
    },
    embedQuery: async (text, signal) => withPool(signal, (pool) => pool.embedUrgently(text.slice(0, MOST_CHARACTERS))),
    async close(): Promise<void> {
      closing.abort();
      const pool = await opening?.catch(() => undefined);
      await pool?.close();
    },
  };
}
