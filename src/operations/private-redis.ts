import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { withDeadline } from '../base/with-deadline.js';
import type { Logger } from './logger.js';
import { ensureRedisServer, isRunning, socketPathFor } from './redis-server.js';

export interface PrivateRedis {
  /** The path of a Unix socket, which ioredis takes wherever it takes a URL. It stays the same across restarts. */
  url: string;
  /** Call it after closing the other connections. The last process to leave shuts the server down. */
  stop(): Promise<void>;
}

const USER_NAME = 'promptheon-process';

/**
 * Gives the data folder's own Redis, started if no other process has done so. The server belongs to none of them: it
 * outlives a process that is killed, and whichever sees it die starts it again from its append-only file.
 */
export async function startPrivateRedis(dataDir: string, log: Logger): Promise<PrivateRedis> {
  const socket = await socketPathFor(dataDir);
  const ensure = (): Promise<void> => ensureRedisServer(dataDir, socket, log);
  await ensure();

  const presence = new Redis(socket, {
    connectionName: USER_NAME,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(attempt * 100, 2000),
  });
  let restart: Promise<void> | undefined;
  presence.on('error', () => {
    restart ??= ensure()
      .catch((err) => log.error({ err }, 'The private Redis could not be restarted.'))
      .finally(() => {
        restart = undefined;
      });
  });
  await presence.ping();

  async function leave(): Promise<void> {
    await restart;
    // Leaving before counting the others means that of two which leave at once, one sees nobody.
    await presence.client('SETNAME', 'leaving');
    if (String(await presence.client('LIST')).includes(`name=${USER_NAME} `)) return;
    presence.shutdown().catch(() => {});
    presence.disconnect();
    for (let tries = 0; tries < 200 && (await isRunning(socket)); tries++) await sleep(25);
  }

  return {
    url: socket,
    async stop(): Promise<void> {
      await withDeadline(leave(), 5000).catch((err) => log.warn({ err }, 'The private Redis was left running.'));
      presence.disconnect();
    },
  };
}
