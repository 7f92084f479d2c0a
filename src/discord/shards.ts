import { WebSocketShardEvents as Events, WebSocketManager, WebSocketShardStatus } from '@discordjs/ws';
import {
  type APIGatewayBotInfo,
  type APIInteraction,
  GatewayCloseCodes as Close,
  GatewayDispatchEvents,
  GatewayIntentBits as Intent,
  REST,
} from 'discord.js';
import type { Logger } from 'pino';
import type { HeardMessage } from './hearing.js';

/** After any other code the library resumes or logs in again by itself. */
const FATAL = new Set([
  Close.AuthenticationFailed,
  Close.InvalidShard,
  Close.ShardingRequired,
  Close.InvalidAPIVersion,
  Close.InvalidIntents,
  Close.DisallowedIntents,
]);
/** Interactions need no intent. */
const NO_INTENTS = 0 as Intent;
/** Neither is privileged. With them Discord sends every message, but the text only of those written to the bot. */
const MESSAGE_INTENTS = Intent.GuildMessages | Intent.DirectMessages;

export interface Listeners {
  onInteraction(event: APIInteraction): void;
  /** Without it, Discord sends no messages. */
  onMessage?(event: HeardMessage): void;
}

/**
 * One login's connections. This is discord.js's gateway layer without its `Client`, which would cache every channel
 * and thread that an interaction comes from, and without the intent for servers never learns when to drop them.
 */
export class Shards extends WebSocketManager {
  readonly closedForGood: Promise<Close>;
  #isClosed = false;

  constructor(
    token: string,
    private readonly advice: APIGatewayBotInfo,
    log: Logger,
    { onInteraction, onMessage }: Listeners,
  ) {
    super({ token, intents: onMessage ? MESSAGE_INTENTS : NO_INTENTS, rest: new REST() });
    const down = new Set<number>();
    const onUp = ({ shardId: shard }: { shardId: number }): void => {
      down.delete(shard);
      log.info({ shard }, 'Connected to Discord');
    };
    this.on(Events.Ready, onUp).on(Events.Resumed, onUp);
    this.on(Events.Dispatch, ({ data }) => {
      if (this.#isClosed) return;
      if (data.t === GatewayDispatchEvents.InteractionCreate) onInteraction(data.d);
      else if (data.t === GatewayDispatchEvents.MessageCreate) onMessage?.(data.d);
    });
    this.on(Events.Error, ({ error: err, shardId: shard }) => {
      if (!down.has(shard)) log.warn({ err, shard }, 'The connection to Discord failed.');
    });
    this.closedForGood = new Promise((resolve) => {
      this.on(Events.Closed, ({ code, shardId: shard }) => {
        if (FATAL.has(code)) resolve(code);
        else if (!down.has(shard) && !this.#isClosed) log.info({ shard, code }, 'Reconnecting to Discord.');
        down.add(shard);
      });
    });
  }

  /** The library would ask its own REST client, which waits out a 429 of any length in silence. */
  override async fetchGatewayInformation(): Promise<APIGatewayBotInfo> {
    return this.advice;
  }

  async areReady(): Promise<boolean> {
    const statuses = await this.fetchStatus();
    return statuses.size > 0 && statuses.every((status) => status === WebSocketShardStatus.Ready);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.destroy();
  }
}
