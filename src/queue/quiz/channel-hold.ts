import type { Redis } from 'ioredis';
import { redisKey } from '../connection.js';

/** Longer than any round, so a hold lapses only when its game has had no worker for a while. */
const HOLD_MS = 5 * 60_000;

const HOLD = `
local holder = redis.call('GET', KEYS[1])
if holder and holder ~= ARGV[1] then return 0 end
if ARGV[2] == '0' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) end
return 1`;

/** A channel has one game at a time. Takes or renews the hold on it, and is false where another game has that. */
export async function holdChannel(redis: Redis, channelId: string, gameId: string, ms = HOLD_MS): Promise<boolean> {
  return (await redis.eval(HOLD, 1, redisKey('quiz-channel', channelId), gameId, ms)) === 1;
}

export async function releaseChannel(redis: Redis, channelId: string, gameId: string): Promise<void> {
  await holdChannel(redis, channelId, gameId, 0);
}
