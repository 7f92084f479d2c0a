import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { messageOf } from '../../base/errors.js';
import { type Supervised, supervise, type TaskRunner } from '../../base/supervise.js';
import { HangError, type WatchedPart } from '../../base/watchdog.js';
import { adviceOnCache } from './cache-advice.js';

export interface ModelRequest<Task> {
  id: number;
  task: Task;
  /** Goes ahead of every task that is not. */
  isUrgent: boolean;
}

export type ModelReply<Result> = { id: number; result: Result } | { id: number; failure: string; code?: string };

export interface ModelProcess<Task, Result> extends Omit<Supervised<Task, Result>, 'run'> {
  run(task: Task, isUrgent?: boolean): Promise<Result>;
}

export interface ModelProgram {
  part: WatchedPart;
  /** Under src/models. It calls `serveTasks`. */
  main: string;
  args?: string[];
  deadlineMs: number;
  /** Makes the caller's error of a cause and of what the host can do, which is a sentence without its full stop. */
  cannotRun(reason: string, mend: string): Error;
}

type Order<Task> = Omit<ModelRequest<Task>, 'id'>;

/**
 * A process rather than a thread: a crash of the native library cannot take the bot with it, and its memory is
 * returned when it ends. It starts with the first task, and again after a crash or a hang.
 */
export function createModelProcess<Task, Result>(program: ModelProgram): ModelProcess<Task, Result> {
  const { part, deadlineMs, cannotRun } = program;
  const supervised = supervise({ part, start: () => start<Task, Result>(program), deadlineMs: () => deadlineMs });
  return {
    ...supervised,
    run: (task, isUrgent = false) =>
      supervised.run({ task, isUrgent }).catch((error) => {
        if (error instanceof HangError)
          throw cannotRun('it hung, and was replaced', 'If this is a slow machine, raise TASK_TIMEOUT_SECONDS');
        throw cannotRun(messageOf(error).split('\n')[0] ?? '', adviceOnCache(error) ?? 'Free some memory');
      }),
  };
}

/** While idle, the process does not keep its parent alive. */
function start<Task, Result>({ main, args = [] }: ModelProgram): TaskRunner<Order<Task>, Result> {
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

  return {
    hasEnded: () => !isRunning,
    async run(order): Promise<Result> {
      const request: ModelRequest<Task> = { id: ++lastId, ...order };
      const reply = await new Promise<ModelReply<Result>>((resolve) => {
        waiting.set(request.id, resolve);
        keepParentAlive(true);
        // A failed send means that the process has ended, which its exit reports.
        child.send(request, () => undefined);
      });
      waiting.delete(request.id);
      if (isRunning) keepParentAlive(waiting.size > 0);
      if ('failure' in reply) throw Object.assign(new Error(reply.failure), { code: reply.code });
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
