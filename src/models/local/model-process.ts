import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { messageOf } from '../../base/errors.js';
import { type Supervised, supervise, type TaskRunner } from '../../base/supervise.js';
import { HangError, type WatchedPart } from '../../base/watchdog.js';
import { adviceOnMachine } from './advice.js';

export interface ModelRequest<Task> {
  id: number;
  task: Task;
  /** Goes ahead of every task that is not. */
  isUrgent: boolean;
}

export type ModelReply<Result> = { id: number; result: Result } | ({ id: number } & ModelFailure);

export interface ModelFailure {
  failure: string;
  /** The system's code for it, or the signal that ended the process. */
  code?: string;
  /** True where `failure` says how to mend it. */
  hasAdvice?: boolean;
}

export interface ModelProcess<Task, Result> extends Omit<Supervised<Task, Result>, 'run'> {
  run(task: Task, isUrgent?: boolean): Promise<Result>;
}

/** What a local model is used for, as its failures tell it. */
export interface ModelRole {
  part: WatchedPart;
  /** Such as "reading model". */
  title: string;
  /** The setting that does without it. */
  otherwise: string;
  Failure: new (message: string, options?: ErrorOptions) => Error;
}

export interface ModelProgram {
  /** Under src/models. It calls `serveTasks`. */
  main: string;
  args?: string[];
  deadlineMs: number;
}

type Order<Task> = Omit<ModelRequest<Task>, 'id'>;

/**
 * A process rather than a thread: a crash of the native library cannot take the bot with it, and its memory is
 * returned when it ends. It starts with the first task, and again after a crash or a hang.
 */
export function createModelProcess<Task, Result>(role: ModelRole, program: ModelProgram): ModelProcess<Task, Result> {
  const { part, title, otherwise, Failure } = role;
  const supervised = supervise({
    part,
    start: () => start<Task, Result>(program),
    deadlineMs: () => program.deadlineMs,
  });
  return {
    ...supervised,
    run: (task, isUrgent = false) =>
      supervised.run({ task, isUrgent }).catch((error) => {
        throw new Failure(`The ${title} could not run${causeAndMend(error)}, or set ${otherwise}.`);
      }),
  };
}

function causeAndMend(error: unknown): string {
  if (error instanceof HangError) return ' (it hung, and was replaced). On a slow machine, raise TASK_TIMEOUT_SECONDS';
  const [reason = ''] = messageOf(error).split('\n');
  if ((error as ModelFailure).hasAdvice) return `: ${reason.replace(/\.$/, '')}`;
  return ` (${reason}). ${adviceOnMachine(error) ?? 'Free some memory'}`;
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

  const ended = new Promise<ModelFailure>((resolve) => {
    child.on('error', (error) => resolve({ failure: error.message }));
    child.on('exit', (status, signal) =>
      resolve({ failure: `its process ended with ${signal ?? `code ${status}`}`, code: signal ?? undefined }),
    );
  }).then((failure) => {
    isRunning = false;
    for (const [id, settle] of waiting) settle({ id, ...failure });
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
      if ('failure' in reply) throw Object.assign(new Error(reply.failure), reply);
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
