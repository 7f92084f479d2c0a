import type { Redis } from 'ioredis';
import { UserError } from '../../base/errors.js';
import { groupBy } from '../../base/group-by.js';
import { redisKey } from '../connection.js';

/** A key of one server's own data. Every such key is deleted a month after the bot is removed from that server. */
export function serverKey(serverId: string, ...parts: string[]): string {
  return redisKey('server', serverId, ...parts);
}

/** Of a server's settings, reports and corrections. */
export const SERVER_FORMAT = 1;

export function requireKnownFormat(version: number): void {
  if (version <= SERVER_FORMAT) return;
  throw new UserError("A newer Promptheon wrote this server's data: whoever hosts the bot needs to update it.");
}

/** The keys that match, by the id of their server. */
export async function findServerKeys(redis: Redis, pattern: string): Promise<Map<string, string[]>> {
  const keys = new Set<string>();
  for await (const batch of redis.scanStream({ match: serverKey('*', pattern), count: 1000 })) {
    for (const key of batch) keys.add(key);
  }
  return groupBy([...keys], (key) => key.slice(serverKey('').length).split(':')[0] ?? '');
}
