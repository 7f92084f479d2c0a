import type { ResourceLimits } from 'node:worker_threads';
import { superviseThread } from '../../base/supervised-thread.js';
import { untilAborted } from '../../base/until-aborted.js';
import { HangError } from '../../base/watchdog.js';
import type * as tasks from './reader-thread.js';

type Tasks = typeof tasks;

/** The crawl's parsing and extraction, on a thread of their own, so that gateways and job locks keep their beat. */
export type Reader = {
  [Name in keyof Tasks]: (...input: Parameters<Tasks[Name]>) => Promise<Awaited<ReturnType<Tasks[Name]>>>;
} & { close(): Promise<void> };

/** Generous, since a crawl has a low priority and gets only what questions leave of the processor. */
const DEADLINE_MS = 3 * 60_000;
const WHOLE_WIKI_DEADLINE_MS = 30 * 60_000;
const OVER_THE_WHOLE_WIKI: string[] = ['cutPassages', 'relate'] satisfies (keyof Tasks)[];

export function createReader(signal: AbortSignal, resourceLimits?: ResourceLimits): Reader {
  const thread = superviseThread({
    part: 'parser',
    module: '#built/src/crawl/reading/reader-thread.js',
    deadlineMs: ({ name }) => (OVER_THE_WHOLE_WIKI.includes(name) ? WHOLE_WIKI_DEADLINE_MS : DEADLINE_MS),
    resourceLimits,
  });
  const task =
    <Output>(name: keyof Tasks) =>
    async (input?: unknown): Promise<Output> => {
      signal.throwIfAborted();
      return untilAborted(thread.run({ name, input }) as Promise<Output>, signal);
    };
  const pageTask =
    <Output>(name: keyof Tasks) =>
    (input: unknown): Promise<Output | { problem: string }> =>
      task<Output>(name)(input).catch(hangAsProblem);
  return {
    readPortal: pageTask('readPortal'),
    judgePage: pageTask('judgePage'),
    cutPassages: task('cutPassages'),
    relate: task('relate'),
    readLivePage: task('readLivePage'),
    starterNames: task('starterNames'),
    starterSet: task('starterSet'),
    close: thread.stop,
  };
}

/** A page that hangs the parser would otherwise end every crawl that comes to it. */
function hangAsProblem(error: unknown): { problem: string } {
  if (error instanceof HangError) return { problem: 'its text could not be parsed in time' };
  throw error;
}
