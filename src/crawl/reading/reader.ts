import { createRequire } from 'node:module';
import { Tinypool } from 'tinypool';
import { untilAborted } from '../../base/until-aborted.js';
import type * as tasks from './reader-thread.js';

type Tasks = typeof tasks;

/** The crawl's parsing and extraction, on a thread of their own, so that gateways and job locks keep their beat. */
export type Reader = {
  [Name in keyof Tasks]: (...input: Parameters<Tasks[Name]>) => Promise<Awaited<ReturnType<Tasks[Name]>>>;
} & { close(): Promise<void> };

export function createReader(signal: AbortSignal): Reader {
  let pool: Tinypool | undefined;
  const task =
    <Output>(name: keyof Tasks) =>
    async (input?: unknown): Promise<Output> => {
      signal.throwIfAborted();
      pool ??= new Tinypool({
        filename: createRequire(import.meta.url).resolve('#built/src/crawl/reading/reader-thread.js'),
        minThreads: 1,
        maxThreads: 1,
      });
      return untilAborted(pool.run(input, { name }), signal);
    };
  return {
    readPortal: task('readPortal'),
    judgePage: task('judgePage'),
    cutPassages: task('cutPassages'),
    relate: task('relate'),
    readLivePage: task('readLivePage'),
    starterNames: task('starterNames'),
    starterSet: task('starterSet'),
    async close(): Promise<void> {
      const closing = pool;
      pool = undefined;
      await closing?.destroy();
    },
  };
}
