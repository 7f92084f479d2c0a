import { createHash } from 'node:crypto';
import {
  type APIApplication,
  type APIApplicationCommand,
  type APIChannel,
  type APIGatewayBotInfo,
  type APIGuild,
  type APIGuildMember,
  type APIMessage,
  type APIRole,
  RESTJSONErrorCodes as Code,
  InteractionResponseType,
  MessageFlags,
  type RESTPostAPIApplicationCommandsJSONBody,
  type RESTPostAPIInteractionCallbackWithResponseResult,
  RequestMethod,
  Routes,
  ThreadAutoArchiveDuration,
} from 'discord.js';
import type { Logger } from 'pino';
import type { InteractionKey } from '../queue/address.js';
import { AcknowledgedElsewhereError, hasCode, unlessRefused } from './errors.js';
import { type Message, messageRequest } from './message.js';
import { findOwnResponse, signed } from './own-response.js';
import { Transport } from './transport.js';

export interface DiscordAccess {
  token: string;
  apiUrl?: string;
}

export type CommandDefinition = RESTPostAPIApplicationCommandsJSONBody;

const { Get, Patch, Post, Put } = RequestMethod;
const ORIGINAL = '@original';
const SERVERS_PER_PAGE = 200;
const MAKING_A_MESSAGE = [
  InteractionResponseType.ChannelMessageWithSource,
  InteractionResponseType.DeferredChannelMessageWithSource,
];

/** Everything that is sent to Discord goes through here. It needs no gateway connection. */
export class DiscordApi {
  readonly #bot: Transport;
  /** Interaction routes are exempt from the global rate limit, so they do not wait behind the bot's requests. */
  readonly #interactions: Transport;

  /** Refusals, outages and long rate limits go to the log. */
  constructor({ token, apiUrl }: DiscordAccess, log?: Logger) {
    const address = apiUrl ? { api: apiUrl } : {};
    this.#bot = new Transport({ ...address, token }, log);
    this.#interactions = new Transport({ ...address, globalRequestsPerSecond: Number.POSITIVE_INFINITY }, log);
  }

  application(): Promise<APIApplication> {
    return this.#bot.send(Get, Routes.currentApplication(), { isQuiet: true });
  }

  gateway(): Promise<APIGatewayBotInfo> {
    return this.#bot.send(Get, Routes.gatewayBot());
  }

  commands(applicationId: string): Promise<APIApplicationCommand[]> {
    const query = new URLSearchParams({ with_localizations: 'true' });
    return this.#bot.send(Get, Routes.applicationCommands(applicationId), { query });
  }

  setCommands(applicationId: string, body: CommandDefinition[]): Promise<void> {
    return this.#bot.send(Put, Routes.applicationCommands(applicationId), { body });
  }

  /** The first response to an interaction. Gives the message that it made, where Discord tells it. */
  async respond(key: InteractionKey, type: InteractionResponseType, data?: object): Promise<APIMessage | undefined> {
    const message = data && MAKING_A_MESSAGE.includes(type) ? signed(data) : undefined;
    let isRetry = false;
    try {
      const result = await this.#interactions.send<Partial<RESTPostAPIInteractionCallbackWithResponseResult>>(
        Post,
        Routes.interactionCallback(key.id, key.token),
        {
          body: { type, data: message ?? data },
          query: new URLSearchParams({ with_response: 'true' }),
          auth: false,
          onRetry: () => {
            isRetry = true;
          },
        },
      );
      return result.resource?.message;
    } catch (error) {
      if (message && hasCode(error, Code.UnknownInteraction)) {
        const shown = await findOwnResponse(message, () => unlessRefused(this.response(key)));
        if (shown) return shown;
      }
      if (!hasCode(error, Code.InteractionHasAlreadyBeenAcknowledged)) throw error;
      // An earlier try landed, and its reply was lost.
      if (isRetry) return undefined;
      throw new AcknowledgedElsewhereError();
    }
  }

  response({ applicationId, token }: InteractionKey, signal?: AbortSignal): Promise<APIMessage> {
    return this.#interactions.send(Get, Routes.webhookMessage(applicationId, token, ORIGINAL), { auth: false, signal });
  }

  editResponse({ applicationId, token }: InteractionKey, message: Message): Promise<APIMessage> {
    const route = Routes.webhookMessage(applicationId, token, ORIGINAL);
    return this.#interactions.send(Patch, route, { ...messageRequest(message), auth: false });
  }

  followUp({ applicationId, token }: InteractionKey, message: Message, isPrivate: boolean): Promise<APIMessage> {
    const request = messageRequest(message, isPrivate ? { flags: MessageFlags.Ephemeral } : {});
    return this.#interactions.send(Post, Routes.webhook(applicationId, token), { ...request, auth: false });
  }

  /** Posting again under the same `identity`, from any process, gives the first message and makes no other. */
  post(channelId: string, message: Message, identity: string, signal?: AbortSignal): Promise<APIMessage> {
    const nonce = createHash('sha256').update(`${channelId} ${identity}`).digest('base64url').slice(0, 25);
    const message_reference = message.replyTo && { message_id: message.replyTo, fail_if_not_exists: false };
    const request = messageRequest(message, { nonce, enforce_nonce: true, message_reference });
    return this.#bot.send(Post, Routes.channelMessages(channelId), { ...request, signal });
  }

  edit(channelId: string, messageId: string, message: Message): Promise<APIMessage> {
    return this.#bot.send(Patch, Routes.channelMessage(channelId, messageId), messageRequest(message));
  }

  removeControls(channelId: string, messageId: string): Promise<APIMessage> {
    return this.#bot.send(Patch, Routes.channelMessage(channelId, messageId), { body: { components: [] } });
  }

  /** A message has one thread at most, and it takes the message's id. */
  async startThread(channelId: string, messageId: string, name: string, signal: AbortSignal): Promise<void> {
    const body = { name, auto_archive_duration: ThreadAutoArchiveDuration.OneHour };
    try {
      await this.#bot.send(Post, Routes.threads(channelId, messageId), { body, signal });
    } catch (error) {
      if (!hasCode(error, Code.ThreadAlreadyCreatedForMessage)) throw error;
    }
  }

  /** The ids of all the servers that have added the bot. */
  async joinedServers(after = '0'): Promise<string[]> {
    const query = new URLSearchParams({ after, limit: String(SERVERS_PER_PAGE) });
    const ids = (await this.#bot.send<{ id: string }[]>(Get, Routes.userGuilds(), { query })).map(({ id }) => id);
    return ids.length < SERVERS_PER_PAGE ? ids : [...ids, ...(await this.joinedServers(ids.at(-1)))];
  }

  message(channelId: string, messageId: string, signal?: AbortSignal): Promise<APIMessage> {
    return this.#bot.send(Get, Routes.channelMessage(channelId, messageId), { signal });
  }

  /** A channel's latest hundred messages, or the hundred before one, the newest first. */
  messages(channelId: string, before?: string): Promise<APIMessage[]> {
    const query = new URLSearchParams({ limit: '100', ...(before && { before }) });
    return this.#bot.send(Get, Routes.channelMessages(channelId), { query });
  }

  channel(channelId: string): Promise<APIChannel> {
    return this.#bot.send(Get, Routes.channel(channelId));
  }

  server(serverId: string): Promise<APIGuild> {
    return this.#bot.send(Get, Routes.guild(serverId));
  }

  roles(serverId: string): Promise<APIRole[]> {
    return this.#bot.send(Get, Routes.guildRoles(serverId));
  }

  member(serverId: string, userId: string): Promise<APIGuildMember> {
    return this.#bot.send(Get, Routes.guildMember(serverId, userId));
  }

  directChannel(userId: string): Promise<APIChannel> {
    return this.#bot.send(Post, Routes.userChannels(), { body: { recipient_id: userId } });
  }
}
