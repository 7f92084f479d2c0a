import type { Redis } from 'ioredis';
import { redisKey } from '../connection.js';
import { requireKnownFormat, SERVER_FORMAT, serverKey } from './server-keys.js';

export interface ServerSettings {
  /** Where the bot answers, with their threads. Empty means everywhere. */
  channelIds: string[];
  opensThreads: boolean;
  /** Unset means the host's. */
  theme?: 'dark' | 'light';
  /** Of the notices, as Discord names it. Unset means each member's own. */
  locale?: string;
  /** Questions for each member. The host's limit holds as well. */
  memberPerHour?: number;
  /** Beside Manage Server and the host's roles. */
  moderatorRoleIds: string[];
  reportChannelId?: string;
  /** Unset means no daily post. */
  dailyChannelId?: string;
  /** 0 to 23, in `timeZone`. */
  dailyHour: number;
  /** An IANA name. */
  timeZone: string;
}

export const DEFAULT_SETTINGS: ServerSettings = {
  channelIds: [],
  opensThreads: true,
  moderatorRoleIds: [],
  dailyHour: 9,
  timeZone: 'UTC',
};

const SERVERS_WITH_SETTINGS = redisKey('servers-with-settings');

/** Straight from Redis, for a worker. Outside a server they are the defaults. */
export async function readSettings(redis: Redis, serverId?: string): Promise<ServerSettings> {
  const { version = SERVER_FORMAT, ...fields } = serverId ? await redis.hgetall(serverKey(serverId, 'settings')) : {};
  requireKnownFormat(Number(version));
  const chosen = Object.entries(fields).map(([name, json]) => [name, JSON.parse(json) ?? undefined]);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(chosen) };
}

/** Of the servers that have set anything, by id. */
export async function readAllSettings(redis: Redis): Promise<Map<string, ServerSettings>> {
  const ids = await redis.smembers(SERVERS_WITH_SETTINGS);
  return new Map(await Promise.all(ids.map(async (id) => [id, await readSettings(redis, id)] as const)));
}

/**
 * Each setting is a field of its own, so that two writers do not overwrite each other. Undefined unsets one. The bot
 * sees a worker's change only when a tab of the panel is opened, so a worker changes nothing but the daily post.
 */
export async function changeSettings(redis: Redis, serverId: string, change: Partial<ServerSettings>): Promise<void> {
  requireKnownFormat(Number(await redis.hget(serverKey(serverId, 'settings'), 'version')));
  const fields = Object.entries(change).flatMap(([name, value]) => [name, JSON.stringify(value ?? null)]);
  await redis.sadd(SERVERS_WITH_SETTINGS, serverId);
  await redis.hset(serverKey(serverId, 'settings'), 'version', SERVER_FORMAT, ...fields);
}

/** The bot's copy of every server's settings, so that an acknowledgement never waits for Redis. */
export class SettingsMirror {
  #byServer = new Map<string, ServerSettings>();

  constructor(private readonly redis: Redis) {}

  /** Reads them again whenever Redis comes back, since it may have been restored from a backup. */
  async open(): Promise<void> {
    const load = async (): Promise<void> => {
      this.#byServer = await readAllSettings(this.redis);
    };
    await load();
    this.redis.on('ready', () => load().catch(() => {}));
  }

  of(serverId?: string): ServerSettings {
    return this.#byServer.get(serverId ?? '') ?? DEFAULT_SETTINGS;
  }

  async change(serverId: string, change: Partial<ServerSettings>): Promise<void> {
    await changeSettings(this.redis, serverId, change);
    await this.refresh(serverId);
  }

  /** Takes up what a worker has changed. */
  async refresh(serverId: string): Promise<void> {
    this.#byServer.set(serverId, await readSettings(this.redis, serverId));
  }

  async erase(serverId: string): Promise<void> {
    await this.redis.del(serverKey(serverId, 'settings'));
    await this.redis.srem(SERVERS_WITH_SETTINGS, serverId);
    this.#byServer.delete(serverId);
  }
}
