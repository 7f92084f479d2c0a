import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIApplication,
  type APIApplicationCommand,
  type APIChannel,
  type APIGatewayBotInfo,
  type APIMessage,
  RESTJSONErrorCodes as Code,
  DefaultRestOptions,
  type InteractionResponseType,
  MessageFlags,
  REST,
  type RESTOptions,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
  type RESTPostAPIInteractionCallbackWithResponseResult,
  Routes,
  ThreadAutoArchiveDuration,
} from 'discord.js';
import { untilAborted } from '../base/until-aborted.js';
import type { InteractionKey } from '../queue/address.js';
import { hasCode, isRefusal } from './errors.js';
import { type Message, messageRequest } from './message.js';

export interface DiscordAccess {
  token: string;
  apiUrl?: string;
}

export type CommandDefinition = RESTPostAPIChatInputApplicationCommandsJSONBody;

const RETRY_WAITS_MS = [100, 300, 900];
const ORIGINAL = '@original';

/** Everything that is sent to Discord goes through here. It needs no gateway connection. */
export class DiscordApi {
  readonly #bot: REST;
  /** Interaction routes are exempt from the global rate limit, so they do not wait behind the bot's requests. */
  readonly #interactions: REST;

  constructor({ token, apiUrl }: DiscordAccess) {
    // Every interaction and thread gets a rate-limit handler, which would otherwise stay for an hour.
    const options = { ...(apiUrl && { api: apiUrl }), makeRequest, retries: 0, handlerSweepInterval: 10_000 };
    this.#bot = new REST(options).setToken(token);
    this.#interactions = new REST({ ...options, globalRequestsPerSecond: Number.POSITIVE_INFINITY });
  }

  application(): Promise<APIApplication> {
    return retrying(() => this.#bot.get(Routes.currentApplication()));
  }

  gateway(): Promise<APIGatewayBotInfo> {
    return retrying(() => this.#bot.get(Routes.gatewayBot()));
  }

  commands(applicationId: string): Promise<APIApplicationCommand[]> {
    return retrying(() => this.#bot.get(Routes.applicationCommands(applicationId)));
  }

  setCommands(applicationId: string, body: CommandDefinition[]): Promise<void> {
    return retrying(() => this.#bot.put(Routes.applicationCommands(applicationId), { body }));
  }

  /** The first response to an interaction. Gives the id of the message that it made, where Discord tells it. */
  async respond(key: InteractionKey, type: InteractionResponseType, data?: object): Promise<string | undefined> {
    const request = { body: { type, data }, query: new URLSearchParams({ with_response: 'true' }), auth: false };
    try {
      const result = await retrying<Partial<RESTPostAPIInteractionCallbackWithResponseResult>>(() =>
        this.#interactions.post(Routes.interactionCallback(key.id, key.token), request),
      );
      return result.resource?.message?.id;
    } catch (error) {
      // An earlier try landed, and its reply was lost.
      if (hasCode(error, Code.InteractionHasAlreadyBeenAcknowledged)) return undefined;
      throw error;
    }
  }

  response({ applicationId, token }: InteractionKey): Promise<APIMessage> {
    return retrying(() =>
      this.#interactions.get(Routes.webhookMessage(applicationId, token, ORIGINAL), { auth: false }),
    );
  }

  editResponse({ applicationId, token }: InteractionKey, message: Message): Promise<APIMessage> {
    const route = Routes.webhookMessage(applicationId, token, ORIGINAL);
    return retrying(() => this.#interactions.patch(route, { ...messageRequest(message), auth: false }));
  }

  followUp({ applicationId, token }: InteractionKey, message: Message, isPrivate: boolean): Promise<APIMessage> {
    const request = messageRequest(message, isPrivate ? { flags: MessageFlags.Ephemeral } : {});
    return retrying(() => this.#interactions.post(Routes.webhook(applicationId, token), { ...request, auth: false }));
  }

  /** Posting again under the same `identity`, from any process, gives the first message and makes no other. */
  post(channelId: string, message: Message, identity: string): Promise<APIMessage> {
    const nonce = createHash('sha256').update(`${channelId} ${identity}`).digest('base64url').slice(0, 25);
    const request = messageRequest(message, { nonce, enforce_nonce: true });
    return retrying(() => this.#bot.post(Routes.channelMessages(channelId), request));
  }

  edit(channelId: string, messageId: string, message: Message): Promise<APIMessage> {
    return retrying(() => this.#bot.patch(Routes.channelMessage(channelId, messageId), messageRequest(message)));
  }

  /** A message has one thread at most, and it takes the message's id. */
  async startThread(channelId: string, messageId: string, name: string): Promise<void> {
    const body = { name, auto_archive_duration: ThreadAutoArchiveDuration.OneHour };
    try {
      await retrying(() => this.#bot.post(Routes.threads(channelId, messageId), { body }));
    } catch (error) {
      if (!hasCode(error, Code.ThreadAlreadyCreatedForMessage)) throw error;
    }
  }

  directChannel(userId: string): Promise<APIChannel> {
    return retrying(() => this.#bot.post(Routes.userChannels(), { body: { recipient_id: userId } }));
  }
}

/** The HTTP client misses its timeout, and never settles, when its very first connection is closed as it opens. */
const makeRequest: RESTOptions['makeRequest'] = (url, init) => {
  const response = DefaultRestOptions.makeRequest(url, init);
  return init.signal ? untilAborted(response, init.signal) : response;
};

/** The client waits out a 429 by itself, but would repeat a 5xx with no pause and a broken connection not at all. */
async function retrying<Result>(request: () => Promise<unknown>): Promise<Result> {
  for (let tries = 0; ; tries++) {
    try {
      return (await request()) as Result;
    } catch (error) {
      const wait = RETRY_WAITS_MS[tries];
      if (isRefusal(error) || wait === undefined) throw error;
      await sleep(wait);
    }
  }
}
