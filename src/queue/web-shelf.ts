import type { Redis } from 'ioredis';
import type { Cache } from '../base/cache.js';
import { redisKey } from './connection.js';

/** Visitors' answers. Redis evicts nothing for us, so beyond `most` the oldest are removed. */
export function createWebShelf(redis: Redis, most: number): Cache {
  const byAge = redisKey('web-answers-by-age');
  return {
    get: async (key) => (await redis.get(redisKey('web-answer', key))) ?? undefined,
    async set(key, value, ttlMs): Promise<void> {
      const stored = redisKey('web-answer', key);
      await Promise.all([
        redis.set(stored, value, 'PX', ttlMs),
        redis.lpush(byAge, stored),
        redis.pexpire(byAge, ttlMs),
      ]);
      const oldest = (await redis.llen(byAge)) > most ? await redis.rpop(byAge) : null;
      if (oldest) await redis.del(oldest);
    },
  };
}
