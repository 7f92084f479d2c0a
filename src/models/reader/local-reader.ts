import { TASK_DEADLINE_MS } from '../../base/supervise.js';
import { untilAborted } from '../../base/until-aborted.js';
import { DEFAULT_HUB, type ModelFile } from '../local/download.js';
import type { Reader, ReadingOptions, Span } from './reader.js';
import { ensureReaderFiles } from './reader-files.js';
import { type ReaderResult, type ReaderTask, startReaderProcess } from './reader-process.js';

export interface LocalReaderOptions {
  cacheDir: string;
  /** The Hugging Face hub, or a mirror of it. */
  endpoint?: string;
  deadlineMs?: number;
}

type Files = Awaited<ReturnType<typeof ensureReaderFiles>>;

const MEGABYTE = 1e6;
/** A smaller file is there before anyone could read of it. */
const WORTH_TELLING_BYTES = 5 * MEGABYTE;
const TELL_EVERY_MS = 10_000;

/** The reader on this machine. Nothing is downloaded or started until the first question that needs it. */
export function createLocalReader({
  cacheDir,
  endpoint = DEFAULT_HUB,
  deadlineMs = TASK_DEADLINE_MS,
}: LocalReaderOptions): Reader {
  const closing = new AbortController();
  const waiting = new Set<{ tell: ReadingOptions['onProgress']; toldAt: number }>();
  let opening: Promise<Files> | undefined;
  const model = startReaderProcess(deadlineMs);

  function onProgress({ bytes }: ModelFile, received: number): void {
    if (bytes < WORTH_TELLING_BYTES) return;
    for (const waiter of waiting) {
      if (Date.now() - waiter.toldAt < TELL_EVERY_MS) continue;
      waiter.toldAt = Date.now();
      const [done, all] = [received, bytes].map((count) => Math.round(count / MEGABYTE));
      waiter.tell?.(`Downloading a reading model: ${done} of ${all} MB. This happens once.`);
    }
  }

  /** A caller that gives up leaves the download running for the next. */
  async function run(
    taskFor: (files: Files) => ReaderTask,
    { signal = closing.signal, onProgress: tell }: ReadingOptions = {},
  ): Promise<ReaderResult> {
    signal.throwIfAborted();
    opening ??= ensureReaderFiles({ cacheDir, endpoint, signal: closing.signal, onProgress }).catch((error) => {
      opening = undefined;
      throw error;
    });
    const waiter = { tell, toldAt: 0 };
    waiting.add(waiter);
    const task = taskFor(await untilAborted(opening, signal).finally(() => waiting.delete(waiter)));
    closing.signal.throwIfAborted();
    // A question that is nearly answered goes ahead of those that are only starting.
    return untilAborted(model.run(task, task.kind === 'spot'), signal);
  }

  return {
    rank: (question, texts, options) =>
      run(({ ranker }) => ({ kind: 'rank', paths: ranker, question, texts }), options) as Promise<number[]>,
    spot: (question, text, options) =>
      run(({ spotter }) => ({ kind: 'spot', paths: spotter, question, text }), options) as Promise<Span[]>,
    async close(): Promise<void> {
      closing.abort();
      await opening?.catch(() => undefined);
      await model.stop();
    },
  };
}
