import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { toGraphml } from './graphml.js';
import type { Renderer } from './renderer.js';
import type { Task } from './worker.js';

/** Its thread starts with the first picture, and keeps the process alive until `close`. */
export function createRenderer(): Renderer {
  let pool: Tinypool | undefined;
  const run = <Result>(name: string, task: Task): Promise<Result> => {
    const filename = pathToFileURL(createRequire(import.meta.url).resolve('#built/src/render/worker.js')).href;
    // A thread that waits on atomics never turns its event loop, which is where resvg frees its pixels.
    pool ??= new Tinypool({ filename, minThreads: 1, maxThreads: 1, useAtomics: false })
      // A thread that dies between tasks is replaced; unheard, its error would end the process.
      .on('error', () => {});
    return pool.run(task, { name });
  };
  return {
    picture: (figure, options = {}) => run('picture', { figure, options }),
    svg: (figure, options = {}) => run('svg', { figure, options }),
    explorer: (figure, options = {}) => run('explorer', { figure, options }),
    explorerData: (figure, options = {}) => run('explorerData', { figure, options }),
    graphml: toGraphml,
    close: async () => {
      const closing = pool;
      pool = undefined;
      await closing?.destroy();
    },
  };
}
