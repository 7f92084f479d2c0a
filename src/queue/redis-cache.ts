import type { Redis } from 'ioredis';
import type { Cache } from '../base/cache.js';
import { redisKey } from './connection.js';

/** Nothing stays longer than `longestMs`, whatever its writer asks. */
export function createRedisCache(redis: Redis, longestMs: number): Cache {
  return {
    get: async (key) => (await redis.get(redisKey('cache', key))) ?? undefined,
    async set(key, value, ttlMs): Promise<void> {
      await redis.set(redisKey('cache', key), value, 'PX', Math.max(1, Math.ceil(Math.min(ttlMs, longestMs))));
    },
  };
}
