import { setImmediate } from 'node:timers/promises';
import { messageOf, UserError } from '../../base/errors.js';
import type { ModelReply, ModelRequest } from './model-process.js';

/** The work of a process started by `createModelProcess`: one task at a time, for as long as its parent lives. */
export function serveTasks<Task, Result>(perform: (task: Task) => Promise<Result>): void {
  const queue: ModelRequest<Task>[] = [];
  let isWorking = false;

  async function work(): Promise<void> {
    isWorking = true;
    for (let request = queue.shift(); request; request = queue.shift()) {
      process.send?.(await answer(request));
      // Lets an urgent request arrive.
      await setImmediate();
    }
    isWorking = false;
  }

  async function answer({ id, task }: ModelRequest<Task>): Promise<ModelReply<Result>> {
    try {
      return { id, result: await perform(task) };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      return { id, failure: messageOf(error), code, hasAdvice: error instanceof UserError };
    }
  }

  process.on('message', (request: ModelRequest<Task>) => {
    if (request.isUrgent) queue.splice(queue.findLastIndex(({ isUrgent }) => isUrgent) + 1, 0, request);
    else queue.push(request);
    if (!isWorking) void work();
  });
  process.on('disconnect', () => process.exit());
  // A signal sent to the whole group must not take the model from a parent that is still finishing its jobs.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
}
