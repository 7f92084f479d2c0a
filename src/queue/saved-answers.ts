import type { Redis } from 'ioredis';
import { redisKey } from './connection.js';
import { MemberTraces } from './member-traces.js';
import { cacheKeyInRedis } from './redis-cache.js';
import { type AnswerKeeper, MOST_ANSWERS, packAnswer, readAnswer, type SavedAnswer } from './saved/format.js';

export type { Turn } from './saved/conversation.js';
export type { SavedAnswer };

/** The Redis names of each front end's answers, and of their list by age. */
const POOLS = {
  discord: { prefix: 'answer', byAge: 'answers-by-age' },
  web: { prefix: 'web-answer', byAge: 'web-answer-ages' },
};
type Pool = keyof typeof POOLS;

/** Members' and visitors' answers, compressed, for a limited time and a limited number. */
export class SavedAnswers implements AnswerKeeper {
  readonly #traces: MemberTraces;

  /** `mostAnswers` holds for each pool. */
  constructor(
    private readonly redis: Redis,
    private readonly retentionMs: number,
    private readonly mostAnswers?: number,
  ) {
    this.#traces = new MemberTraces(redis, retentionMs);
  }

  async save(key: string, saved: SavedAnswer): Promise<void> {
    const askers = new Set(saved.history.flatMap(({ asker }) => asker ?? []));
    const [bytes] = await Promise.all([
      packAnswer(saved),
      ...[...askers].map((asker) => this.#traces.note(asker, { kind: 'answer', key })),
    ]);
    const [pool, now] = [poolOf(saved), Date.now()];
    const byAge = redisKey(POOLS[pool].byAge);
    await this.redis
      .multi()
      .set(placeOf(pool, key), bytes, 'PX', this.retentionMs)
      .zremrangebyscore(byAge, 0, now - this.retentionMs)
      .zadd(byAge, now, key)
      .pexpire(byAge, this.retentionMs)
      .exec();
    const most = this.mostAnswers ?? MOST_ANSWERS[pool];
    for (const old of await this.redis.zrange(byAge, '0', String(-most - 1))) await this.#delete(pool, old);
  }

  find(key: string): Promise<SavedAnswer | undefined> {
    return readAnswer(key, async (wanted) => {
      const [members, visitors] = await this.redis.mgetBuffer(placeOf('discord', wanted), placeOf('web', wanted));
      return members ?? visitors ?? undefined;
    });
  }

  /** Notes the answer that the next question in a thread follows. */
  async setLatestIn(threadId: string, key: string): Promise<void> {
    await this.redis.set(redisKey('conversation', threadId), key, 'PX', this.retentionMs);
  }

  async latestIn(threadId: string): Promise<string | undefined> {
    return (await this.redis.get(redisKey('conversation', threadId))) ?? undefined;
  }

  /** Notes that an entry of the cache holds words of this member, so that `forget` finds it. */
  noteCached(asker: string, key: string): Promise<void> {
    return this.#traces.note(asker, { kind: 'cache', key });
  }

  /** Deletes a member's answers, saved and cached, and takes their turns out of other people's conversations. */
  forget(asker: string): Promise<void> {
    return this.#traces.eraseAll(asker, async ({ kind, key }) => {
      if (kind === 'cache') return this.redis.del(cacheKeyInRedis(key));
      const saved = await this.find(key);
      if (!saved || saved.history.at(-1)?.asker === asker) return this.#delete('discord', key);
      const history = saved.history.filter((turn) => turn.asker !== asker);
      const [place, bytes] = [placeOf(poolOf(saved), key), await packAnswer({ ...saved, history })];
      // KEEPTTL would need Redis 6.
      const lifeMs = await this.redis.pttl(place);
      return lifeMs > 0 && this.redis.set(place, bytes, 'PX', lifeMs, 'XX');
    });
  }

  async #delete(pool: Pool, key: string): Promise<void> {
    await this.redis.multi().del(placeOf(pool, key)).zrem(redisKey(POOLS[pool].byAge), key).exec();
  }
}

function poolOf({ isFromWeb }: SavedAnswer): Pool {
  return isFromWeb ? 'web' : 'discord';
}

function placeOf(pool: Pool, key: string): string {
  return redisKey(POOLS[pool].prefix, key);
}
