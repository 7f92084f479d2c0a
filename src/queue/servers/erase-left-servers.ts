import type { Redis } from 'ioredis';
import { findServerKeys, serverKey } from './server-keys.js';
import type { SettingsMirror } from './server-settings.js';

/** A server that invites the bot back within this time finds everything as it was. */
const KEPT_MS = 30 * 24 * 3_600_000;

/**
 * Deletes the data of each server that has been missing from Discord's list at every look for a month, and gives their
 * ids. The list also shows a removal that happened while the bot was off, which an event would not. An outage deletes
 * nothing: either the list cannot be had, or the server is back on it by a later look.
 */
export async function eraseLeftServers(
  redis: Redis,
  settings: SettingsMirror,
  listJoined: () => Promise<string[]>,
): Promise<string[]> {
  const keysByServer = await findServerKeys(redis, '*');
  if (keysByServer.size === 0) return [];
  const joined = new Set(await listJoined());
  const erased: string[] = [];
  for (const [serverId, keys] of keysByServer) {
    const missingSince = serverKey(serverId, 'missing-since');
    if (joined.has(serverId)) {
      if (keys.includes(missingSince)) await redis.del(missingSince);
      continue;
    }
    await redis.set(missingSince, Date.now(), 'NX');
    if (Date.now() - Number(await redis.get(missingSince)) < KEPT_MS) continue;
    await settings.erase(serverId);
    await redis.del(missingSince, ...keys);
    erased.push(serverId);
  }
  return erased;
}
