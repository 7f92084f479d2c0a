import { availableParallelism } from 'node:os';
import type { ModelPaths } from '../local/download.js';
import { createModelProcess, type ModelProcess } from '../local/model-process.js';
import { EMBEDDING_MODEL } from './model-files.js';

type EmbeddingProcess = ModelProcess<string, Float32Array>;

export interface ModelPool {
  /** Waits for one text at most, however many documents are in line. */
  embedUrgently(text: string): Promise<Float32Array>;
  embedAll(texts: string[], signal?: AbortSignal): Promise<Float32Array[]>;
  close(): Promise<void>;
}

/** Each holds its own copy of the model. */
const MOST_PROCESSES = Math.min(availableParallelism(), 3);
/** Enough that a process has work while its parent is busy with something else. */
const TEXTS_AHEAD = 16;
/** Starting a process costs about as much as embedding this many texts. */
const WORTH_A_PROCESS = 24;
const SPARE_IDLE_MS = 10_000;

/** One process stays for questions; more join it while there are many documents. */
export function createModelPool(paths: ModelPaths, deadlineMs: number): ModelPool {
  const processes: EmbeddingProcess[] = [];
  let backlog = 0;
  let retirement: NodeJS.Timeout | undefined;

  function leastBusy(): EmbeddingProcess {
    const wanted = Math.min(MOST_PROCESSES, 1 + Math.floor(backlog / WORTH_A_PROCESS));
    while (processes.length < wanted) processes.push(createEmbeddingProcess(paths, deadlineMs));
    return processes.reduce((best, each) => (each.load() < best.load() ? each : best));
  }

  function retireSparesLater(): void {
    clearTimeout(retirement);
    retirement = setTimeout(() => {
      if (backlog === 0) for (const spare of processes.splice(1)) void spare.stop();
    }, SPARE_IDLE_MS).unref();
  }

  const closing = new AbortController();
  return {
    async embedUrgently(text): Promise<Float32Array> {
      closing.signal.throwIfAborted();
      // The oldest has the model loaded.
      return (processes[0] ?? leastBusy()).run(text, true);
    },
    async embedAll(texts, signal): Promise<Float32Array[]> {
      const vectors: Float32Array[] = [];
      // Taken from the end, so the longest go first and no process waits long for another at the finish.
      const waiting = [...texts.entries()].sort(([, a], [, b]) => a.length - b.length);
      const feed = async (): Promise<void> => {
        for (let next = waiting.pop(); next; next = waiting.pop()) {
          const [index, text] = next;
          signal?.throwIfAborted();
          closing.signal.throwIfAborted();
          // A view would keep the whole message's buffer alive.
          vectors[index] = (await leastBusy().run(text)).slice();
        }
      };
      backlog += texts.length;
      try {
        await Promise.all(Array.from({ length: TEXTS_AHEAD * MOST_PROCESSES }, feed));
        return vectors;
      } finally {
        waiting.length = 0;
        backlog -= texts.length;
        retireSparesLater();
      }
    },
    async close(): Promise<void> {
      closing.abort();
      clearTimeout(retirement);
      await Promise.all(processes.splice(0).map((each) => each.stop()));
    },
  };
}

export function createEmbeddingProcess({ weights, tokenizer }: ModelPaths, deadlineMs: number): EmbeddingProcess {
  return createModelProcess(EMBEDDING_MODEL, {
    main: 'embeddings/model-main.js',
    args: [weights, tokenizer],
    deadlineMs,
  });
}
