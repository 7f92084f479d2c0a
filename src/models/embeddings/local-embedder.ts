import type { Embedder } from '../../base/embedder.js';
import { TASK_DEADLINE_MS } from '../../base/supervise.js';
import { untilAborted } from '../../base/until-aborted.js';
import { type LocalModelOptions, shareDownload } from '../local/shared-download.js';
import { EMBEDDING_MODEL, ensureModelFiles } from './model-files.js';
import { createModelPool, type ModelPool } from './model-pool.js';

/** Well past the model's window; spares the tokenizer the rest. */
const MOST_CHARACTERS = 4000;

/** MiniLM on this machine. Nothing is downloaded or started until the first text. */
export function createLocalEmbedder(options: LocalModelOptions): Embedder {
  const download = shareDownload(EMBEDDING_MODEL, ensureModelFiles, options);
  let pool: ModelPool | undefined;

  async function withPool<Result>(
    signal: AbortSignal | undefined,
    work: (pool: ModelPool) => Promise<Result>,
  ): Promise<Result> {
    const paths = await download.files({ signal });
    pool ??= createModelPool(paths, options.deadlineMs ?? TASK_DEADLINE_MS);
    return signal ? untilAborted(work(pool), signal) : work(pool);
  }

  return {
    model: `local:${EMBEDDING_MODEL.repository}:q8`,
    async embedDocuments(documents, signal): Promise<Float32Array[]> {
      if (documents.length === 0) return [];
      const texts = documents.map(({ title, text }) => (title ? `${title}: ${text}` : text).slice(0, MOST_CHARACTERS));
      return withPool(signal, (pool) => pool.embedAll(texts, signal));
    },
    embedQuery: (text, signal) => withPool(signal, (pool) => pool.embedUrgently(text.slice(0, MOST_CHARACTERS))),
    close: () => download.close().then(() => pool?.close()),
  };
}
