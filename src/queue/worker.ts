import { type Job, WaitingError, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { withDeadline } from '../base/with-deadline.js';
import { KEY_PREFIX } from './connection.js';
import type { JobData } from './job-data.js';

/** One go at a job. */
export interface Attempt<Request> extends JobData<Request> {
  id: string;
  /** Earlier attempts that threw, and those whose worker died or lost its lock. */
  failures: number;
  stalls: number;
  /** Aborted when the process must end; the job then goes back to the queue. */
  shutdown: AbortSignal;
  log: Logger;
}

export interface WorkerOptions {
  redis: Redis;
  concurrency: number;
  lockMs: number;
  log: Logger;
}

export interface RunningWorker {
  /** Takes no more jobs, gives the running ones this long to end, and hands the rest back. */
  drain(deadlineMs: number): Promise<void>;
}

const HAND_BACK_MS = 3000;

export function startWorker<Request>(
  queueName: string,
  { redis, concurrency, lockMs, log }: WorkerOptions,
  process: (attempt: Attempt<Request>) => Promise<void>,
): RunningWorker {
  const running = new Set<AbortController>();

  async function run(job: Job<JobData<Request>>, token?: string): Promise<void> {
    const shutdown = new AbortController();
    const jobLog = log.child({ queue: queueName, jobId: job.id });
    const history = { failures: job.attemptsMade, stalls: job.stalledCounter };
    running.add(shutdown);
    try {
      await process({ ...job.data, ...history, id: String(job.id), shutdown: shutdown.signal, log: jobLog });
    } catch (err) {
      if (!shutdown.signal.aborted) {
        jobLog.warn({ err, ...history }, 'The attempt failed.');
        throw err;
      }
      await job.moveToWait(token);
      jobLog.info('Handed back to the queue.');
      throw new WaitingError();
    } finally {
      running.delete(shutdown);
    }
  }

  const worker = new Worker(queueName, run, {
    connection: redis,
    prefix: KEY_PREFIX,
    concurrency,
    lockDuration: lockMs,
    stalledInterval: Math.ceil(lockMs / 2),
    // BullMQ would fail such a job without running it, and nobody would tell the member. The job counts for itself.
    maxStalledCount: 1000,
    runRetryDelay: 1000,
    // With the usual lock: 2 s, 4 s, 8 s and so on, up to a minute.
    settings: { backoffStrategy: (failures) => Math.ceil(Math.min((lockMs / 30) * 2 ** failures, 2 * lockMs)) },
  });
  worker.on('error', (err) => redis.status === 'ready' && log.warn({ err, queue: queueName }, 'The worker stumbled.'));
  worker.on('stalled', (jobId) => log.warn({ queue: queueName, jobId }, 'A job lost its worker and will run again.'));

  return {
    async drain(deadlineMs): Promise<void> {
      const closed = worker.close();
      await withDeadline(closed, deadlineMs).catch(() => {});
      for (const shutdown of running) shutdown.abort(new Error('The worker is shutting down.'));
      await withDeadline(closed, HAND_BACK_MS).catch(() => {
        log.warn(
          { queue: queueName },
          'The worker did not close in time; its jobs will run again once their locks expire.',
        );
      });
    },
  };
}
