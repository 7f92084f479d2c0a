import type { Redis } from 'ioredis';
import type { AutomaticCrawls } from '../crawl/due-crawl.js';
import { redisKey } from './connection.js';

// BullMQ finds workers with CLIENT LIST, which a Redis may forbid, and which covers other installations' databases too.

const KINDS = ['first', 'weekly'] as const;
const RENEW_MS = 10_000;
const LAPSE_MS = 3 * RENEW_MS;

const keyOf = (kind: keyof AutomaticCrawls): string => redisKey('crawl', 'offered', kind);

/** Tells the other processes, for as long as this worker runs, which crawls it starts by itself. */
export function offerCrawls(redis: Redis, crawls: AutomaticCrawls): { stop(): void } {
  const keys = KINDS.filter((kind) => crawls[kind]).map(keyOf);
  function renew(): void {
    if (redis.status === 'ready') for (const key of keys) redis.set(key, 1, 'PX', LAPSE_MS).catch(() => {});
  }
  renew();
  const timer = setInterval(renew, RENEW_MS);
  return { stop: () => clearInterval(timer) };
}

export async function offeredCrawls(redis: Redis): Promise<AutomaticCrawls> {
  const [first, weekly] = await redis.mget(KINDS.map(keyOf));
  return { first: Boolean(first), weekly: Boolean(weekly) };
}
