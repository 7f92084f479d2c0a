import { fork } from 'node:child_process';
import { createRequire } from 'node:module';

export interface ModelRequest<Task> {
  id: number;
  task: Task;
  /** Goes ahead of every task that is not. */
  isUrgent: boolean;
}

export type ModelReply<Result> = { id: number; result: Result } | { id: number; failure: string };

export interface ModelProcess<Task, Result> {
  run(task: Task, isUrgent?: boolean): Promise<Result>;
  /** The number of tasks sent and not yet answered. */
  load(): number;
  isRunning(): boolean;
  stop(): Promise<void>;
}

/**
 * A process rather than a thread: a crash of the native library cannot take the bot with it, and its memory is
 * returned when it ends. While idle, it does not keep its parent alive.
 */
export function startModelProcess<Task, Result>(
  main: string,
  args: string[],
  cannotRun: (reason: string) => Error,
): ModelProcess<Task, Result> {
  const child = fork(createRequire(import.meta.url).resolve(`#built/src/models/${main}`), args, {
    execArgv: ['--max-semi-space-size=2'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const waiting = new Map<number, (reply: ModelReply<Result>) => void>();
  let lastId = 0;
  let isRunning = true;

  function keepParentAlive(isNeeded: boolean): void {
    for (const handle of [child, child.channel]) handle?.[isNeeded ? 'ref' : 'unref']();
  }

  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (code, signal) => resolve(`its process ended with ${signal ?? `code ${code}`}`));
  }).then((failure) => {
    isRunning = false;
    for (const [id, settle] of waiting) settle({ id, failure });
  });
  child.on('message', (reply: ModelReply<Result>) => waiting.get(reply.id)?.(reply));
  keepParentAlive(false);

  return {
    load: () => waiting.size,
    isRunning: () => isRunning,
    async run(task, isUrgent = false): Promise<Result> {
      if (!isRunning) throw cannotRun('its process was stopped');
      const request: ModelRequest<Task> = { id: ++lastId, task, isUrgent };
      const reply = await new Promise<ModelReply<Result>>((resolve) => {
        waiting.set(request.id, resolve);
        keepParentAlive(true);
        // A failed send means that the process has ended, which its exit reports.
        child.send(request, () => undefined);
      });
      waiting.delete(request.id);
      if (isRunning) keepParentAlive(waiting.size > 0);
      if ('failure' in reply) throw cannotRun(reply.failure.split('\n')[0] ?? '');
      return reply.result;
    },
    stop(): Promise<void> {
      isRunning = false;
      keepParentAlive(true);
      child.kill('SIGKILL');
      return ended;
    },
  };
}
