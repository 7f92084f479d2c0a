import { createHash } from 'node:crypto';
import type { Redis } from 'ioredis';
import { redisKey } from './connection.js';

/** Cached answers last a day, even where saved ones are kept for less. */
const SHORTEST_LIFE_MS = 24 * 3_600_000;

/** Where some of a member's words are kept: a saved answer, or an entry of the cache. */
export interface Trace {
  kind: 'answer' | 'cache';
  key: string;
}

/** Stands for a member in Redis. Whoever knows the id can work it out, so it is still personal data. */
export function pseudonymOf(userId: string): string {
  return createHash('sha256').update(`promptheon member ${userId}`).digest('base64url');
}

/** Lists what is kept of each member's questions, for as long as it is kept, so that it can be deleted on request. */
export class MemberTraces {
  readonly #lifeMs: number;

  constructor(
    private readonly redis: Redis,
    retentionMs: number,
  ) {
    this.#lifeMs = Math.max(retentionMs, SHORTEST_LIFE_MS);
  }

  /** Comes before the write itself, so that a crash leaves nothing unlisted. */
  async note(member: string, { kind, key }: Trace): Promise<void> {
    const [list, now] = [redisKey('member', member), Date.now()];
    await this.redis
      .multi()
      .zremrangebyscore(list, 0, now - this.#lifeMs)
      .zadd(list, now, `${kind} ${key}`)
      .pexpire(list, this.#lifeMs)
      .exec();
  }

  /** A trace leaves the list only once `erase` has dealt with it. */
  async eraseAll(member: string, erase: (trace: Trace) => Promise<unknown>): Promise<void> {
    const list = redisKey('member', member);
    const entries = await this.redis.zrange(list, '0', '-1');
    await Promise.all(
      entries.map(async (entry) => {
        const space = entry.indexOf(' ');
        await erase({ kind: entry.slice(0, space) as Trace['kind'], key: entry.slice(space + 1) });
        await this.redis.zrem(list, entry);
      }),
    );
  }
}
