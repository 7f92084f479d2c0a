import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Redis } from 'ioredis';
import { UserError } from '../base/errors.js';
import type { Exchange } from '../lore/exchange.js';
import type { Answer } from '../research/answer.js';
import { redisKey } from './connection.js';

const FORMAT_VERSION = 1;
const MOST_ANSWERS = 20_000;
const pack = promisify(gzip);
const unpack = promisify(gunzip);

export interface SavedAnswer {
  answer: Answer;
  /** The conversation up to and including this answer. */
  history: Exchange[];
}

/** What the buttons under an answer need, compressed, for a limited time and a limited number. It names no member. */
export class SavedAnswers {
  readonly #byAge = redisKey('answers-by-age');

  constructor(
    private readonly redis: Redis,
    private readonly retentionMs: number,
    private readonly mostAnswers = MOST_ANSWERS,
  ) {}

  async save(key: string, { answer, history }: SavedAnswer): Promise<void> {
    const packed = await pack(JSON.stringify({ version: FORMAT_VERSION, answer: { ...answer, steps: [] }, history }));
    const now = Date.now();
    await this.redis
      .multi()
      .set(redisKey('answer', key), packed, 'PX', this.retentionMs)
      .zremrangebyscore(this.#byAge, 0, now - this.retentionMs)
      .zadd(this.#byAge, now, key)
      .pexpire(this.#byAge, this.retentionMs)
      .exec();
    const oldest = await this.redis.zrange(this.#byAge, '0', String(-this.mostAnswers - 1));
    for (const old of oldest) await this.redis.multi().del(redisKey('answer', old)).zrem(this.#byAge, old).exec();
  }

  async find(key: string): Promise<SavedAnswer | undefined> {
    const packed = await this.redis.getBuffer(redisKey('answer', key));
    if (!packed) return undefined;
    const saved: SavedAnswer & { version: number } = JSON.parse(String(await unpack(packed)));
    if (saved.version <= FORMAT_VERSION) return saved;
    throw new UserError('A newer Promptheon wrote this answer: whoever hosts the bot needs to update it.');
  }

  /** Notes the answer that the next question in a thread follows. */
  async setLatestIn(threadId: string, key: string): Promise<void> {
    await this.redis.set(redisKey('conversation', threadId), key, 'PX', this.retentionMs);
  }

  async latestIn(threadId: string): Promise<string | undefined> {
    return (await this.redis.get(redisKey('conversation', threadId))) ?? undefined;
  }
}
