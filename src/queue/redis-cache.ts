import type { Redis } from 'ioredis';
import type { Cache } from '../base/cache.js';
import { redisKey } from './connection.js';

/** Nothing stays longer than `longestMs`, whatever its writer asks. */
export function createRedisCache(redis: Redis, longestMs: number): Cache {
  const lifeOf = (ttlMs: number): number => Math.max(1, Math.ceil(Math.min(ttlMs, longestMs)));
  return {
    get: async (key) => (await redis.get(cacheKeyInRedis(key))) ?? undefined,
    set: async (key, value, ttlMs) => void (await redis.set(cacheKeyInRedis(key), value, 'PX', lifeOf(ttlMs))),
    add: async (key, value, ttlMs) =>
      (await redis.set(cacheKeyInRedis(key), value, 'PX', lifeOf(ttlMs), 'NX')) !== null,
  };
}

export function cacheKeyInRedis(key: string): string {
  return redisKey('cache', key);
}
