import { setImmediate as nextTurn } from 'node:timers/promises';
import PQueue from 'p-queue';

/** Aborting the signal gives up a place in the line. */
export type InTurn = <Result>(work: () => Promise<Result>, signal: AbortSignal) => Promise<Result>;

/** Runs a few pieces of work at a time, in the order they came. */
export function fewAtOnce(atOnce: number): InTurn {
  const queue = new PQueue({ concurrency: atOnce });
  return (work, signal) => {
    // Given the visitor's own signal, the queue would hand on the place of work that is still running.
    const waiting = new AbortController();
    const leave = (): void => waiting.abort(signal.reason);
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    return queue.add(
      async () => {
        signal.removeEventListener('abort', leave);
        // The embedded store never waits for I/O, so a crowd's work would otherwise run on past Discord's events.
        await nextTurn();
        signal.throwIfAborted();
        return work();
      },
      { signal: waiting.signal },
    );
  };
}
