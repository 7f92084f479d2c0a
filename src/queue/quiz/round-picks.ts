import type { Redis } from 'ioredis';
import { redisKey } from '../connection.js';
import { leaderboardKey } from './leaderboard.js';

/** As long as an unfinished job's own state. */
const LIFE_S = 24 * 3600;

/** Gives the member's choice, this one or an earlier one, and whether it is new. Nothing, unless the round is open. */
const PICK = `
if redis.call('HGET', KEYS[1], 'state') ~= 'open' then return nil end
local isNew = redis.call('HSETNX', KEYS[1], ARGV[1], ARGV[2])
return { redis.call('HGET', KEYS[1], ARGV[1]), isNew }`;

/** Closing and scoring are one step, so that a worker that dies between them cannot score a round twice, or never. */
const CLOSE = `
local fields = redis.call('HGETALL', KEYS[1])
if redis.call('HGET', KEYS[1], 'state') ~= 'open' then return end
redis.call('HSET', KEYS[1], 'state', 'closed')
for at = 1, #fields, 2 do
  if KEYS[2] and fields[at + 1] == ARGV[1] then redis.call('ZINCRBY', KEYS[2], ARGV[2], fields[at]) end
end`;

/** Each player's choice, counted from 0, by user id. */
export type Picks = Record<string, number>;

/** The answers to one quiz question. The bot takes them, and the worker that runs the game opens and closes the round. */
export class RoundPicks {
  readonly #key: string;

  constructor(
    private readonly redis: Redis,
    gameId: string,
    round: number,
  ) {
    this.#key = redisKey('quiz-round', gameId, String(round));
  }

  /** A round that was closed stays so. */
  async open(): Promise<void> {
    await this.redis.multi().hsetnx(this.#key, 'state', 'open').expire(this.#key, LIFE_S).exec();
  }

  /** A member's first choice stands. Undefined once the round is closed. */
  async pick(userId: string, choice: number): Promise<{ choice: number; isNew: boolean } | undefined> {
    const result = (await this.redis.eval(PICK, 1, this.#key, userId, choice)) as [string, number] | null;
    return result ? { choice: Number(result[0]), isNew: result[1] === 1 } : undefined;
  }

  async read(): Promise<Picks> {
    const { state: _, ...picks } = await this.redis.hgetall(this.#key);
    return Object.fromEntries(Object.entries(picks).map(([userId, choice]) => [userId, Number(choice)]));
  }

  /** Adds the points to the server's leaderboard, where there is a server. */
  async close(rightChoice: number, points: number, serverId?: string): Promise<Picks> {
    const keys = [this.#key, ...(serverId ? [leaderboardKey(serverId)] : [])];
    await this.redis.eval(CLOSE, keys.length, ...keys, rightChoice, points);
    return this.read();
  }

  async erase(): Promise<void> {
    await this.redis.del(this.#key);
  }
}
