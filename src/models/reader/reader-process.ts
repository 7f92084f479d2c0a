import type { ModelPaths } from '../local/download.js';
import { createModelProcess, type ModelProcess, type ModelRole } from '../local/model-process.js';
import type { Network } from './bert-graph.js';
import { ReaderUnavailableError, type Span } from './reader.js';

export type ReaderTask =
  | { kind: 'convert'; network: Network; from: string; to: string }
  | { kind: 'rank'; paths: ModelPaths; question: string; texts: string[] }
  | { kind: 'spot'; paths: ModelPaths; question: string; text: string };

export type ReaderResult = number[] | Span[] | undefined;

export const READING: ModelRole = {
  part: 'reader',
  title: 'reading model',
  otherwise: 'READER=off',
  Failure: ReaderUnavailableError,
};

export function createReaderProcess(deadlineMs: number): ModelProcess<ReaderTask, ReaderResult> {
  return createModelProcess(READING, { main: 'reader/reader-main.js', deadlineMs });
}
