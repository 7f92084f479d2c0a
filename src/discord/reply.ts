import { type APIMessage, RESTJSONErrorCodes as Code } from 'discord.js';
import type { Address } from '../queue/address.js';
import type { DiscordApi } from './api.js';
import { hasCode, isRefusal, unlessRefused } from './errors.js';
import type { Message } from './message.js';

/** A minute short of what Discord gives. */
const TOKEN_LIFE_MS = 14 * 60_000;

const CONTENT_REFUSALS = [
  Code.InvalidFormBodyOrContentType,
  Code.RequestEntityTooLarge,
  Code.FileUploadedExceedsMaximumSize,
  Code.MessageWasBlockedByAutomaticModeration,
  Code.MessageBlockedByHarmfulLinksFilter,
];

/** What has been sent for one job, kept where its next attempt will find it. */
export interface Receipts {
  read<Value>(name: string): Promise<Value | undefined>;
  write(name: string, value: unknown): Promise<void>;
}

interface Place {
  channelId: string;
  messageId: string;
}

/**
 * The one message that answers an interaction. Everything here can be repeated, by any worker, without making a second
 * message: the reply is edited, and what has to be posted has a fixed identity and a receipt.
 */
export class Reply {
  #tokenIsDead = false;

  constructor(
    private readonly api: DiscordApi,
    private readonly address: Address,
    private readonly receipts: Receipts,
  ) {}

  /** Edits the reply. Undefined if it is gone or out of reach. */
  async update(message: Message): Promise<APIMessage | undefined> {
    const { interaction, channelId, messageId, isPrivate } = this.address;
    const standIn = await this.receipts.read<Place>('stand-in');
    if (standIn) return ifReachable(this.api.edit(standIn.channelId, standIn.messageId, message));
    const edited = await this.#withToken(message, () => this.api.editResponse(interaction, message));
    if (edited || isPrivate || !messageId) return edited;
    return ifReachable(this.api.edit(channelId, messageId, message));
  }

  /** Makes the reply the first message, or posts one in its place, and sends the rest after it. False if nowhere will take it. */
  async deliver([first, ...rest]: Message[]): Promise<boolean> {
    if (!first || !((await this.update(first)) ?? (await this.#postStandIn(first)))) return false;
    for (const [index, message] of rest.entries()) {
      const name = `part-${index + 2}`;
      if (await this.receipts.read(name)) continue;
      if (!(await this.#append(message, name))) return false;
      await this.receipts.write(name, true);
    }
    return true;
  }

  async #postStandIn(message: Message): Promise<APIMessage | undefined> {
    const deleted = await this.receipts.read<Place>('stand-in');
    const posted = await this.#post(message, `stand-in ${deleted?.messageId ?? ''}`);
    if (!posted) return this.#followUp(message);
    await this.receipts.write('stand-in', { channelId: posted.channel_id, messageId: posted.id });
    // An earlier attempt may have posted a notice under this identity, which is what Discord has now given back.
    return posted.content === message.content ? posted : this.api.edit(posted.channel_id, posted.id, message);
  }

  /** A follow-up has no identity and could be doubled, so it is used only where a post cannot go. */
  async #append(message: Message, name: string): Promise<APIMessage | undefined> {
    const { channelId, isPrivate, interaction } = this.address;
    const standIn = await this.receipts.read<Place>('stand-in');
    const channel = standIn?.channelId ?? (isPrivate ? undefined : channelId);
    const posted = channel && (await ifReachable(this.api.post(channel, message, `${interaction.id} ${name}`)));
    return posted || ((await this.#followUp(message)) ?? this.#post(message, name));
  }

  #followUp(message: Message): Promise<APIMessage | undefined> {
    return this.#withToken(message, () => this.api.followUp(this.address.interaction, message, this.address.isPrivate));
  }

  /** As near to the question as Discord allows, and a private answer only in a direct message. */
  async #post(message: Message, name: string): Promise<APIMessage | undefined> {
    const { channelId, parentId, userId, isPrivate, interaction } = this.address;
    const identity = `${interaction.id} ${name}`;
    for (const channel of isPrivate ? [] : [channelId, parentId]) {
      const posted = channel && (await ifReachable(this.api.post(channel, message, identity)));
      if (posted) return posted;
    }
    const direct = await unlessRefused(this.api.directChannel(userId));
    return direct && ifReachable(this.api.post(direct.id, message, identity));
  }

  /** Discord bans addresses that keep using dead tokens. */
  async #withToken(message: Message, request: () => Promise<APIMessage>): Promise<APIMessage | undefined> {
    if (this.#tokenIsDead || Date.now() - this.address.receivedAt > TOKEN_LIFE_MS) return undefined;
    return ifReachable(
      request().catch((error) => {
        this.#tokenIsDead = hasCode(error, Code.InvalidWebhookToken, Code.UnknownWebhook);
        throw error;
      }),
      // A token needs no permission to write, so it can only be the file's.
      [...CONTENT_REFUSALS, ...(message.file ? [Code.MissingPermissions] : [])],
    );
  }
}

/** Undefined when the place is the trouble. An objection to what the message holds is thrown, as is an outage. */
async function ifReachable(
  request: Promise<APIMessage>,
  objections = CONTENT_REFUSALS,
): Promise<APIMessage | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error) && !hasCode(error, ...objections)) return undefined;
    throw error;
  }
}
