import { type HangError, startWatchdog, type Watchdog, type WatchedPart } from './watchdog.js';

/** A child process or a thread that does one task at a time. Stopping it fails the tasks that it holds. */
export interface TaskRunner<Task, Result> {
  run(task: Task): Promise<Result>;
  stop(): Promise<unknown>;
  /** Left out by one that restarts itself after a crash. */
  hasEnded?(): boolean;
}

export interface Supervised<Task, Result> {
  run(task: Task): Promise<Result>;
  /** The number of tasks that are not yet answered. */
  load(): number;
  stop(): Promise<void>;
}

export interface Supervision<Task, Result> {
  part: WatchedPart;
  start(): TaskRunner<Task, Result>;
  /** Counted from the end of the task before, so that waiting in line is no fault. */
  deadlineMs(task: Task): number;
}

interface OpenTask<Task, Result> {
  task: Task;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** The default of TASK_TIMEOUT_SECONDS. */
export const TASK_DEADLINE_MS = 30_000;

/**
 * Starts the runner with the first task. One that misses a deadline is ended: its oldest task fails with a `HangError`,
 * and the others go to a new one.
 */
export function supervise<Task, Result>({
  part,
  start,
  deadlineMs,
}: Supervision<Task, Result>): Supervised<Task, Result> {
  let runner: TaskRunner<Task, Result> | undefined;
  let watchdog: Watchdog | undefined;
  const open = new Set<OpenTask<Task, Result>>();

  function send(sent: OpenTask<Task, Result>): void {
    if (!runner || runner.hasEnded?.()) runner = start();
    open.add(sent);
    if (open.size === 1) watchOldest();
    const close = (): void => {
      if (open.delete(sent)) watchOldest();
    };
    runner.run(sent.task).then(
      (result) => {
        if (!open.has(sent)) return;
        watchdog?.renew();
        close();
        sent.resolve(result);
      },
      (error) => {
        if (!open.has(sent)) return;
        close();
        sent.reject(error);
      },
    );
  }

  function watchOldest(): void {
    watchdog?.stop();
    const [oldest] = open;
    if (oldest) watchdog = startWatchdog(part, deadlineMs(oldest.task), replace);
  }

  function replace(hang: HangError): void {
    const [overdue, ...waiting] = open;
    open.clear();
    // Not waited for: a thread that is stuck in native code never ends.
    stop().catch(() => {});
    overdue?.reject(hang);
    // As copies, so that what the old runner still says of them is ignored.
    for (const each of waiting) send({ ...each });
  }

  async function stop(): Promise<void> {
    const stopping = runner;
    runner = undefined;
    await stopping?.stop();
  }

  return {
    run: (task) => new Promise((resolve, reject) => send({ task, resolve, reject })),
    load: () => open.size,
    stop,
  };
}
