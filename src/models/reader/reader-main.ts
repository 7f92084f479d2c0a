import { randomUUID } from 'node:crypto';
import { closeSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { serveTasks } from '../local/serve-tasks.js';
import type { Network } from './bert-graph.js';
import { loadRanker, loadSpotter } from './networks.js';
import type { ReaderResult, ReaderTask } from './reader-process.js';
import { tensorsIn } from './safetensors.js';

// The entry point of a process started by `createReaderProcess`.

let ranker: Awaited<ReturnType<typeof loadRanker>> | undefined;
let spotter: Awaited<ReturnType<typeof loadSpotter>> | undefined;

serveTasks(async (task: ReaderTask): Promise<ReaderResult> => {
  if (task.kind === 'convert') return convert(task.network, task.from, task.to);
  if (task.kind === 'spot') {
    spotter ??= await loadSpotter(task.paths);
    return spotter(task.question, task.text);
  }
  ranker ??= await loadRanker(task.paths);
  const scores: number[] = [];
  // One text a run: a quantised model scales by the whole batch, so a score would depend on its neighbours.
  for (const text of task.texts) scores.push(await ranker(task.question, text));
  return scores;
});

async function convert(network: Network, from: string, to: string): Promise<undefined> {
  // Imported here, as a process that only reads has no use for the protobuf library.
  const { bertGraph } = await import('./bert-graph.js');
  const file = openSync(from, 'r');
  const part = `${to}.${randomUUID()}.part`;
  writeFileSync(part, bertGraph(network, tensorsIn(file)));
  closeSync(file);
  renameSync(part, to);
}
