import type { Redis } from 'ioredis';
import { requireKnownFormat, SERVER_FORMAT, serverKey } from './servers/server-keys.js';
import type { ServerSettings } from './servers/server-settings.js';

const REMEMBERED_DAYS = 366;

/** What a server's daily posts have been. */
export interface DailyLog {
  /** The latest day that is settled, as a date in the server's time zone. */
  lastDay: string;
  /** The latest last. */
  entryIds: string[];
  /** Written just before a post is sent, so that a worker that dies then is not followed by a second post. */
  sending?: { day: string; answerKey: string };
  /** The moderators know that the bot cannot post in this channel. */
  warnedOf?: string;
}

export async function readDailyLog(redis: Redis, serverId: string): Promise<DailyLog> {
  const { version = SERVER_FORMAT, ...log } = JSON.parse((await redis.get(serverKey(serverId, 'daily'))) ?? '{}');
  requireKnownFormat(version);
  return { lastDay: '', entryIds: [], ...log };
}

export async function writeDailyLog(redis: Redis, serverId: string, log: DailyLog): Promise<void> {
  const stored = { ...log, version: SERVER_FORMAT, entryIds: log.entryIds.slice(-REMEMBERED_DAYS) };
  await redis.set(serverKey(serverId, 'daily'), JSON.stringify(stored));
}

/**
 * The local date whose post is due, if one is. Going by the date, and by any hour from the chosen one on, gives one
 * post on a day when the clocks skip that hour or repeat it, and after an outage.
 */
export function dueDay(settings: ServerSettings, { lastDay }: DailyLog, now: number): string | undefined {
  const { dailyChannelId, dailyHour, timeZone } = settings;
  if (!dailyChannelId) return undefined;
  // Swedish dates are written as in ISO 8601.
  const [day = '', time = ''] = new Date(now).toLocaleString('sv-SE', { timeZone }).split(' ');
  return day > lastDay && Number.parseInt(time, 10) >= dailyHour ? day : undefined;
}
