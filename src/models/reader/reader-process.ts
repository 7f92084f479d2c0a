import type { ModelPaths } from '../local/download.js';
import { createModelProcess, type ModelProcess } from '../local/model-process.js';
import type { Network } from './bert-graph.js';
import { ReaderUnavailableError, type Span } from './reader.js';

export type ReaderTask =
  | { kind: 'convert'; network: Network; from: string; to: string }
  | { kind: 'rank'; paths: ModelPaths; question: string; texts: string[] }
  | { kind: 'spot'; paths: ModelPaths; question: string; text: string };

export type ReaderResult = number[] | Span[] | undefined;
export type ReaderProcess = ModelProcess<ReaderTask, ReaderResult>;

/** Converting a model is one long task. */
const CONVERSION_MS = 10 * 60_000;

export function startReaderProcess(deadlineMs = CONVERSION_MS): ReaderProcess {
  return createModelProcess({
    part: 'reader',
    main: 'reader/reader-main.js',
    deadlineMs,
    cannotRun: (reason, mend) =>
      new ReaderUnavailableError(`The reading model could not run (${reason}). ${mend}, or set READER=off.`),
  });
}
