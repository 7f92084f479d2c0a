import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import type { Redis } from 'ioredis';
import { UserError } from '../base/errors.js';
import type { Exchange } from '../lore/exchange.js';
import type { Answer } from '../research/answer.js';
import { upgradeRelation } from '../store/format-1.js';
import { redisKey } from './connection.js';
import { MemberTraces } from './member-traces.js';
import { cacheKeyInRedis } from './redis-cache.js';

const FORMAT_VERSION = 2;
const MOST_ANSWERS = 20_000;
const pack = promisify(gzip);
const unpack = promisify(gunzip);

/** `asker` is the member's pseudonym. Format 1 had none. */
export type Turn = Exchange & { asker?: string };

export interface SavedAnswer {
  answer: Answer;
  /** The conversation up to and including this answer. */
  history: Turn[];
  /** It was given in the open, so a link to it may show its text. */
  isPublic?: boolean;
}

/** What the buttons under an answer need, compressed, for a limited time and a limited number. */
export class SavedAnswers {
  readonly #byAge = redisKey('answers-by-age');
  readonly #traces: MemberTraces;

  constructor(
    private readonly redis: Redis,
    private readonly retentionMs: number,
    private readonly mostAnswers = MOST_ANSWERS,
  ) {
    this.#traces = new MemberTraces(redis, retentionMs);
  }

  async save(key: string, saved: SavedAnswer): Promise<void> {
    const askers = new Set(saved.history.flatMap(({ asker }) => asker ?? []));
    const [bytes] = await Promise.all([
      packed(saved),
      ...[...askers].map((asker) => this.#traces.note(asker, { kind: 'answer', key })),
    ]);
    const now = Date.now();
    await this.redis
      .multi()
      .set(redisKey('answer', key), bytes, 'PX', this.retentionMs)
      .zremrangebyscore(this.#byAge, 0, now - this.retentionMs)
      .zadd(this.#byAge, now, key)
      .pexpire(this.#byAge, this.retentionMs)
      .exec();
    for (const old of await this.redis.zrange(this.#byAge, '0', String(-this.mostAnswers - 1))) await this.#delete(old);
  }

  async find(key: string): Promise<SavedAnswer | undefined> {
    const bytes = await this.redis.getBuffer(redisKey('answer', key));
    if (!bytes) return undefined;
    const { version, ...saved }: SavedAnswer & { version: number } = JSON.parse(String(await unpack(bytes)));
    if (version === 1) return { ...saved, answer: fromFormat1(saved.answer) };
    if (version === FORMAT_VERSION) return saved;
    throw new UserError('A newer Promptheon wrote this answer: whoever hosts the bot needs to update it.');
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

  /** Deletes a member's answers, saved and cached, and takes their turns out of other members' conversations. */
  forget(asker: string): Promise<void> {
    return this.#traces.eraseAll(asker, async ({ kind, key }) => {
      if (kind === 'cache') return this.redis.del(cacheKeyInRedis(key));
      const saved = await this.find(key);
      if (!saved || saved.history.at(-1)?.asker === asker) return this.#delete(key);
      const history = saved.history.filter((turn) => turn.asker !== asker);
      const bytes = await packed({ ...saved, history });
      // KEEPTTL would need Redis 6.
      const lifeMs = await this.redis.pttl(redisKey('answer', key));
      return lifeMs > 0 && this.redis.set(redisKey('answer', key), bytes, 'PX', lifeMs, 'XX');
    });
  }

  async #delete(key: string): Promise<void> {
    await this.redis.multi().del(redisKey('answer', key)).zrem(this.#byAge, key).exec();
  }
}

function packed({ answer, ...rest }: SavedAnswer): Promise<Buffer> {
  return pack(JSON.stringify({ ...rest, version: FORMAT_VERSION, answer: { ...answer, steps: [] } }));
}

/** Format 1 knew only deities and relatives with no page, and had no confidence and no kinds of relation. */
function fromFormat1({ figure, ...answer }: Answer): Answer {
  const nodes = figure.graph.nodes.map((node) => ({ ...node, type: node.hasPage ? 'deity' : 'figure' }) as const);
  return {
    ...answer,
    confidence: answer.sources.length > 0 ? 'sure' : 'none',
    figure: { ...figure, graph: { nodes, edges: figure.graph.edges.map(upgradeRelation) } },
  };
}
