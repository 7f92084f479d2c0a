import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type Options, Tinypool } from 'tinypool';
import { type Supervised, supervise, type TaskRunner } from './supervise.js';
import type { WatchedPart } from './watchdog.js';

/** A function that the thread's module exports, with its argument. */
export interface ThreadCall {
  name: string;
  input: unknown;
}

export interface ThreadOptions extends Pick<Options, 'resourceLimits' | 'useAtomics'> {
  part: WatchedPart;
  /** Such as `#built/src/render/worker.js`. */
  module: string;
  deadlineMs(call: ThreadCall): number;
}

/** The thread starts with the first call, and keeps the process alive until it is stopped. */
export function superviseThread({
  part,
  module,
  deadlineMs,
  ...options
}: ThreadOptions): Supervised<ThreadCall, unknown> {
  function start(): TaskRunner<ThreadCall, unknown> {
    const filename = pathToFileURL(createRequire(import.meta.url).resolve(module)).href;
    const pool = new Tinypool({ ...options, filename, minThreads: 1, maxThreads: 1 });
    // A thread that dies between tasks is replaced; unheard, its error would end the process.
    pool.on('error', () => {});
    return { run: ({ name, input }) => pool.run(input, { name }), stop: () => pool.destroy() };
  }
  return supervise({ part, start, deadlineMs });
}
