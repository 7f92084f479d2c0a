import { isIP } from 'node:net';
import { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { messageOf, UsageError, UserError } from '../base/errors.js';
import { withDeadline } from '../base/with-deadline.js';

export const KEY_PREFIX = 'promptheon';

const FIRST_CONTACT_MS = 15_000;
/** A server that vanished in a failover never hangs up. This is well over the 10 s for which BullMQ blocks. */
const LONGEST_SILENCE_MS = 30_000;
const RECONNECT_AND_RESEND = 2;

/** Fails at once if Redis cannot be reached now, or cannot hold the queue. Later, commands wait for it to come back. */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  let isDown = false;
  const noteDown = (err: Error): void => {
    if (!isDown) log.warn({ err }, 'Redis is out of reach; work waits for it.');
    isDown = true;
  };
  let hasStarted = false;
  const redis = new Redis(url, {
    ...tlsOptions(url),
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    socketTimeout: LONGEST_SILENCE_MS,
    // After a failover the connection stays open on a replica, while the address leads to the new primary.
    reconnectOnError(error): false | typeof RECONNECT_AND_RESEND {
      if (!hasStarted || !error.message.includes('READONLY')) return false;
      noteDown(error);
      return RECONNECT_AND_RESEND;
    },
  });
  try {
    const ready = new Promise((resolve, reject) => redis.once('ready', resolve).once('error', reject));
    await withDeadline(
      ready.then(() => refuseUnfit(redis)),
      FIRST_CONTACT_MS,
    );
  } catch (error) {
    redis.on('error', () => {}).disconnect();
    if (error instanceof UserError) throw error;
    const cause = messageOf(error) || (error as NodeJS.ErrnoException).code;
    throw new UserError(
      `Redis cannot be reached (${cause}): start it, correct REDIS_URL, or unset it for a private one.`,
    );
  }

  hasStarted = true;
  redis.on('error', noteDown).on('ready', () => {
    const noteBack = (): void => {
      if (isDown) log.info('Redis is back.');
      isDown = false;
    };
    if (isDown) tryWriting(redis).then(noteBack, () => {});
  });
  return redis;
}

/** A full disk, full memory or a replica still answers PING, so health is a write. */
export function redisHealth(redis: Redis, log: Logger): () => Promise<boolean> {
  let isRefusing = false;
  return async () => {
    try {
      await tryWriting(redis);
      isRefusing = false;
    } catch (err) {
      if (!isRefusing) log.error({ err }, 'Redis refuses writes, so no question can be queued.');
      isRefusing = true;
    }
    return !isRefusing;
  };
}

export function tryWriting(redis: Redis): Promise<unknown> {
  return redis.set(redisKey('health'), '', 'PX', 1000);
}

export function redisKey(...parts: string[]): string {
  return [KEY_PREFIX, ...parts].join(':');
}

/** ioredis does not name the server unasked, and a front end that serves many then hangs up. */
function tlsOptions(url: string): { tls?: { servername: string } } {
  const { protocol, hostname = '' } = URL.parse(url) ?? {};
  return protocol === 'rediss:' && !isIP(hostname.replace(/^\[|\]$/g, '')) ? { tls: { servername: hostname } } : {};
}

async function refuseUnfit(redis: Redis): Promise<void> {
  const refuse =
    (what: string) =>
    (error: unknown): never => {
      throw new UsageError(
        `The queue needs ${what}, which this Redis refuses (${messageOf(error)}): allow it, or change REDIS_URL.`,
      );
    };
  if (/^cluster_enabled:1/m.test(await redis.info().catch(refuse('the INFO command')))) {
    throw new UsageError(
      'This Redis runs in cluster mode, which the queue does not support: set REDIS_URL to a single primary.',
    );
  }
  // BullMQ's scripts use both libraries, which some servers that speak Redis's protocol lack.
  await redis.eval('return cjson.encode(cmsgpack.unpack(cmsgpack.pack(1)))', 0).catch(refuse('Lua scripts'));
}
