import type { Redis } from 'ioredis';
import { serverKey } from '../servers/server-keys.js';

const MOST_REMEMBERED = 200;
const LIFE_S = 30 * 24 * 3600;

/** Ids of the quiz questions that a server has had, so that its next games bring others. */
export function askedLately(redis: Redis, serverId: string): Promise<string[]> {
  return redis.lrange(keyOf(serverId), 0, -1);
}

export async function noteAsked(redis: Redis, serverId: string, questionId: string): Promise<void> {
  const key = keyOf(serverId);
  await redis
    .multi()
    .lpush(key, questionId)
    .ltrim(key, 0, MOST_REMEMBERED - 1)
    .expire(key, LIFE_S)
    .exec();
}

function keyOf(serverId: string): string {
  return serverKey(serverId, 'quiz-asked', 'format-1');
}
