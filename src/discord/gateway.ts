import { setTimeout as sleep } from 'node:timers/promises';
import { type APIInteraction, Client, Events, GatewayDispatchEvents, Options, Status } from 'discord.js';
import type { Logger } from 'pino';
import { messageOf, UserError } from '../base/errors.js';
import type { DiscordAccess, DiscordApi } from './api.js';
import { loginDelayMs } from './identify-budget.js';

export interface Gateway {
  isConnected(): boolean;
  close(): Promise<void>;
}

interface GatewayOptions {
  access: DiscordAccess;
  api: DiscordApi;
  log: Logger;
  onInteraction(event: APIInteraction): void;
}

/** Connects as many shards as Discord advises. A login that has to wait goes on in the background. */
export async function openGateway({ access, api, log, onInteraction }: GatewayOptions): Promise<Gateway> {
  const client = createClient(access);
  // The raw event comes as soon as its own shard is up, while the client's would wait for every shard.
  client.ws.on(GatewayDispatchEvents.InteractionCreate, onInteraction);
  client.on(Events.ShardReady, (shard) => log.info({ shard }, 'Connected to Discord'));
  client.on(Events.Error, (error) => log.warn({ err: error }, 'The Discord client failed'));
  client.on(Events.ShardError, (error, shard) => log.warn({ err: error, shard }, 'The connection to Discord failed'));
  client.on(Events.ShardDisconnect, ({ code }, shard) =>
    log.error({ shard, code }, 'Discord ended the connection for good: check DISCORD_TOKEN, then restart.'),
  );

  const closing = new AbortController();
  const delayMs = loginDelayMs(await api.gateway());
  const login = sleep(delayMs, undefined, { signal: closing.signal }).then(() => client.login(access.token));
  if (delayMs > 0) {
    const seconds = Math.ceil(delayMs / 1000);
    log.warn(`The bot has logged in very often today. Waiting ${seconds} s, so that Discord does not reset its token.`);
    login.catch((error) => closing.signal.aborted || log.error({ err: error }, 'Could not log in to Discord'));
  } else {
    await login.catch((error) => {
      throw new UserError(`Discord's gateway refused the bot (${messageOf(error)}): check DISCORD_TOKEN.`);
    });
  }
  return {
    isConnected: () => client.isReady() && client.ws.shards.every((shard) => shard.status === Status.Ready),
    async close(): Promise<void> {
      closing.abort();
      await client.destroy();
    },
  };
}

/** Interactions need no intent and bring all that we read, so nothing about servers or members is kept. */
function createClient({ apiUrl }: DiscordAccess): Client {
  return new Client({
    intents: [],
    shards: 'auto',
    rest: apiUrl ? { api: apiUrl } : {},
    makeCache: Options.cacheWithLimits({ UserManager: 0, GuildMemberManager: 0, MessageManager: 0 }),
  });
}
