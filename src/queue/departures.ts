import { QueueEvents } from 'bullmq';
import type { Redis } from 'ioredis';
import { KEY_PREFIX } from './connection.js';
import type { RequestQueue } from './queues.js';

/** Tells of each job as it stops waiting, from now until `closing`. It misses those that Redis loses or trims. */
export async function watchDepartures<Request>(
  redis: Redis,
  queue: RequestQueue<Request>,
  closing: AbortSignal,
  onDeparture: (jobId: string) => void,
): Promise<void> {
  // The events' own connection opens later, and would skip what happens until then.
  const [latest] = await redis.xrevrange(queue.toKey('events'), '+', '-', 'COUNT', 1);
  if (closing.aborted) return;
  const events = new QueueEvents(queue.name, {
    connection: redis,
    prefix: KEY_PREFIX,
    lastEventId: latest?.[0] ?? '0',
  });
  events.on('active', ({ jobId }) => onDeparture(jobId));
  events.on('removed', ({ jobId }) => onDeparture(jobId));
  // The main connection meets the same errors, and logs them.
  events.on('error', () => {});
  closing.addEventListener('abort', () => void events.close().catch(() => {}));
}
