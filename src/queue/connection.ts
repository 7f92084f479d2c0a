import { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { messageOf, UserError } from '../base/errors.js';
import { withDeadline } from '../base/with-deadline.js';

export const KEY_PREFIX = 'promptheon';

const FIRST_CONTACT_MS = 15_000;

/** Fails at once if Redis cannot be reached now. Later, commands wait for it to come back. */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
  });
  try {
    const ready = new Promise((resolve, reject) => redis.once('ready', resolve).once('error', reject));
    await withDeadline(ready, FIRST_CONTACT_MS);
  } catch (error) {
    redis.on('error', () => {}).disconnect();
    const cause = messageOf(error) || (error as NodeJS.ErrnoException).code;
    throw new UserError(
      `Redis cannot be reached (${cause}): start it, correct REDIS_URL, or unset it for a private one.`,
    );
  }

  let isDown = false;
  redis.on('error', (err) => {
    if (!isDown) log.warn({ err }, 'Redis is out of reach; work waits for it.');
    isDown = true;
  });
  redis.on('ready', () => {
    if (isDown) log.info('Redis is back.');
    isDown = false;
  });
  return redis;
}

export function redisKey(...parts: string[]): string {
  return [KEY_PREFIX, ...parts].join(':');
}
