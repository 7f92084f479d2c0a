import type { APIGatewayBotInfo } from 'discord.js';

/** Shares of the day's logins: up to the first there is no hurry, and the last is kept for reconnecting. */
const FREELY_SPENT = 0.1;
const RESERVED = 0.1;

/**
 * How long to wait before logging in. Discord resets the token of a bot that spends all of a day's logins, so once
 * restarts have eaten into them, the rest are spread over the time that is left. Discord keeps the count, so this
 * holds even in a container that forgets everything when it crashes.
 */
export function loginDelayMs({ shards, session_start_limit: limit }: APIGatewayBotInfo): number {
  const spent = limit.total - limit.remaining;
  if (spent <= Math.max(limit.total * FREELY_SPENT, 3 * shards) && limit.remaining >= shards) return 0;
  const startsLeft = Math.floor((limit.remaining - limit.total * RESERVED) / shards);
  return Math.ceil(limit.reset_after / Math.max(1, startsLeft + 1));
}
