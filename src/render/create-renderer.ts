import { TASK_DEADLINE_MS } from '../base/supervise.js';
import { superviseThread } from '../base/supervised-thread.js';
import { toGraphml } from './graphml.js';
import type { Renderer } from './renderer.js';
import type { Task } from './worker.js';

/** Its thread starts with the first picture, and keeps the process alive until `close`. */
export function createRenderer(deadlineMs = TASK_DEADLINE_MS): Renderer {
  const thread = superviseThread({
    part: 'renderer',
    module: '#built/src/render/worker.js',
    deadlineMs: () => deadlineMs,
    // A thread that waits on atomics never turns its event loop, which is where resvg frees its pixels.
    useAtomics: false,
  });
  const run = <Result>(name: string, input: Task): Promise<Result> => thread.run({ name, input }) as Promise<Result>;
  return {
    picture: (figure, options = {}) => run('picture', { figure, options }),
    svg: (figure, options = {}) => run('svg', { figure, options }),
    explorer: (figure, options = {}) => run('explorer', { figure, options }),
    explorerData: (figure, options = {}) => run('explorerData', { figure, options }),
    graphml: toGraphml,
    close: thread.stop,
  };
}
