import type { ModelPaths } from '../local/download.js';
import { type ModelProcess, startModelProcess } from '../local/model-process.js';
import type { Network } from './bert-graph.js';
import { ReaderUnavailableError, type Span } from './reader.js';

export type ReaderTask =
  | { kind: 'convert'; network: Network; from: string; to: string }
  | { kind: 'rank'; paths: ModelPaths; question: string; texts: string[] }
  | { kind: 'spot'; paths: ModelPaths; question: string; text: string };

export type ReaderResult = number[] | Span[] | undefined;
export type ReaderProcess = ModelProcess<ReaderTask, ReaderResult>;

export function startReaderProcess(): ReaderProcess {
  const cannotRun = (reason: string): Error =>
    new ReaderUnavailableError(`The reading model could not run (${reason}). Free some memory, or set READER=off.`);
  return startModelProcess('reader/reader-main.js', [], cannotRun);
}
