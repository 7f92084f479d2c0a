import { TASK_DEADLINE_MS } from '../../base/supervise.js';
import { untilAborted } from '../../base/until-aborted.js';
import { type LocalModelOptions, shareDownload } from '../local/shared-download.js';
import type { Reader, ReadingOptions, Span } from './reader.js';
import { ensureReaderFiles } from './reader-files.js';
import { createReaderProcess, READING, type ReaderResult, type ReaderTask } from './reader-process.js';

type Files = Awaited<ReturnType<typeof ensureReaderFiles>>;

/** The reader on this machine. Nothing is downloaded or started until the first question that needs it. */
export function createLocalReader(options: LocalModelOptions): Reader {
  const download = shareDownload(READING, ensureReaderFiles, options);
  const model = createReaderProcess(options.deadlineMs ?? TASK_DEADLINE_MS);

  async function run(taskFor: (files: Files) => ReaderTask, reading: ReadingOptions = {}): Promise<ReaderResult> {
    const task = taskFor(await download.files(reading));
    // A question that is nearly answered goes ahead of those that are only starting.
    const result = model.run(task, task.kind === 'spot');
    return reading.signal ? untilAborted(result, reading.signal) : result;
  }

  return {
    rank: (question, texts, reading) =>
      run(({ ranker }) => ({ kind: 'rank', paths: ranker, question, texts }), reading) as Promise<number[]>,
    spot: (question, text, reading) =>
      run(({ spotter }) => ({ kind: 'spot', paths: spotter, question, text }), reading) as Promise<Span[]>,
    close: () => download.close().then(model.stop),
  };
}
