import { setTimeout as sleep } from 'node:timers/promises';
import { GatewayCloseCodes as Close } from 'discord.js';
import type { Logger } from 'pino';
import { messageOf, UserError } from '../base/errors.js';
import type { DiscordAccess, DiscordApi } from './api.js';
import { loginDelayMs } from './identify-budget.js';
import { type Listeners, Shards } from './shards.js';
import { waitingOut } from './transport.js';

/** Discord takes one login in this time. */
const BETWEEN_LOGINS_MS = 5000;

export interface Gateway {
  isConnected(): Promise<boolean>;
  /** Resolves, with the reason, once the bot can no longer hear members and only a new start could mend that. */
  lost: Promise<UserError>;
  close(): Promise<void>;
}

interface GatewayOptions extends Listeners {
  access: DiscordAccess;
  api: DiscordApi;
  log: Logger;
}

/** Connects as many shards as Discord advises. A login that has to wait goes on in the background. */
export async function openGateway({ access, api, log, ...listeners }: GatewayOptions): Promise<Gateway> {
  const closing = new AbortController();
  const { signal } = closing;
  let shards: Shards | undefined;

  /** Resolves once it is up, or has to wait. `closed` settles when Discord ends the connection for good. */
  async function connect(): Promise<{ closed: Promise<Close> }> {
    const advice = await waitingOut(() => api.gateway(), signal);
    signal.throwIfAborted();
    const delayMs = loginDelayMs(advice);
    if (delayMs === 0) return logIn(new Shards(access.token, advice, log, listeners));
    const seconds = Math.ceil(delayMs / 1000);
    log.warn(`The bot has logged in very often today. Waiting ${seconds} s, so that Discord does not reset its token.`);
    const later = async (): Promise<Close> => {
      await sleep(delayMs, undefined, { signal });
      const fresh = await waitingOut(() => api.gateway(), signal);
      return (await logIn(new Shards(access.token, fresh, log, listeners))).closed;
    };
    return { closed: later() };
  }

  async function logIn(next: Shards): Promise<{ closed: Promise<Close> }> {
    shards = next;
    await next.connect().catch(async (error) => {
      await next.close();
      throw new UserError(`Discord's gateway refused the bot (${messageOf(error)}): check DISCORD_TOKEN.`);
    });
    return { closed: next.closedForGood };
  }

  /** A bot that has outgrown its shards gets more. No other fatal code can be mended from here. */
  async function keepOpen(first: Promise<Close>): Promise<never> {
    for (let closed = first; ; { closed } = await connect()) {
      const code = await closed;
      await shards?.close();
      if (code !== Close.ShardingRequired && code !== Close.InvalidShard) {
        throw new UserError(`Discord closed the gateway with code ${code} (${Close[code]}): check DISCORD_TOKEN.`);
      }
      log.warn({ code }, 'Discord wants another number of shards: connecting again.');
      await sleep(BETWEEN_LOGINS_MS, undefined, { signal });
    }
  }

  const { closed } = await connect();
  return {
    isConnected: async () => (await shards?.areReady()) ?? false,
    lost: new Promise((resolve) => {
      keepOpen(closed).catch((error) => {
        if (signal.aborted) return;
        resolve(error instanceof UserError ? error : new UserError(`Could not log in to Discord: ${messageOf(error)}`));
      });
    }),
    async close(): Promise<void> {
      closing.abort();
      await shards?.close();
    },
  };
}
