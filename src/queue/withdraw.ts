import type { Redis } from 'ioredis';
import type { JobData } from './job-data.js';
import { JobState } from './job-state.js';
import type { RequestQueue } from './queues.js';

export type Withdrawal<Request> =
  /** Its worker will see the request and say that it stopped. */
  | { was: 'running' | 'ended' }
  /** No worker has it, so the caller must say so. Without `data` it is not in the queue, or not yet. */
  | { was: 'waiting'; data?: JobData<Request> };

/** Stops a job from any process. */
export async function withdraw<Request>(
  redis: Redis,
  queue: RequestQueue<Request>,
  jobId: string,
): Promise<Withdrawal<Request>> {
  const state = new JobState(redis, jobId);
  await state.requestStop();
  const job = await queue.getJob(jobId);
  if (job && (await queue.remove(jobId)) === 0) return { was: 'running' };
  if (await state.hasEnded()) return { was: 'ended' };
  if (job) await state.end();
  return { was: 'waiting', data: job?.data };
}
