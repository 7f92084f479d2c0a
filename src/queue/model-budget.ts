import type { Redis } from 'ioredis';
import { redisKey } from './connection.js';

const TWO_DAYS_S = 2 * 24 * 3600;

/** Model calls of one UTC day, counted across all processes. */
export interface ModelBudget {
  /** False once the day's calls are spent. */
  spendCall(): Promise<boolean>;
  usage(): Promise<{ spent: number; limit?: number }>;
}

export function createModelBudget(redis: Redis, limit?: number): ModelBudget {
  const todaysKey = (): string => redisKey('model-calls', new Date().toISOString().slice(0, 10));
  return {
    async spendCall(): Promise<boolean> {
      const key = todaysKey();
      const [spent] = await Promise.all([redis.incr(key), redis.expire(key, TWO_DAYS_S)]);
      if (limit === undefined || spent <= limit) return true;
      await redis.decr(key);
      return false;
    },
    usage: async () => ({ spent: Number(await redis.get(todaysKey())), limit }),
  };
}
