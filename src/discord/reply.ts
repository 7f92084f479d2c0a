import { type APIMessage, RESTJSONErrorCodes as Code } from 'discord.js';
import { type Address, isByMessage } from '../queue/address.js';
import { StoppedError } from '../queue/job-state.js';
import type { DiscordApi } from './api.js';
import { readApplication } from './application.js';
import { hasCode, isRefusal, LongWaitError, unlessRefused } from './errors.js';
import type { Message } from './message.js';
import { replyTarget } from './writing.js';

/** A minute short of what Discord gives. */
const TOKEN_LIFE_MS = 14 * 60_000;
/** Discord's limit for an app that is only on the member's account. */
const GUEST_FOLLOW_UPS = 5;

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
 * The one message that answers an interaction or a member's message. Everything here can be repeated, by any worker, without making a second
 * message: the reply is edited, and what has to be posted has a fixed identity and a receipt.
 */
export class Reply {
  readonly #deletion = new AbortController();
  /** Fires on finding the reply or its channel deleted. That was somebody's decision, so nothing more is sent. */
  readonly deleted = this.#deletion.signal;
  #tokenIsDead = false;

  constructor(
    private readonly api: DiscordApi,
    private readonly address: Address,
    private readonly receipts: Receipts,
  ) {}

  /** Edits the reply. Undefined if it is gone or out of reach. */
  async update(message: Message): Promise<APIMessage | undefined> {
    const { interaction, channelId, messageId, isPrivate, isGuest } = this.address;
    const standIn = await this.receipts.read<Place>('stand-in');
    if (standIn) return this.#edit(standIn, message);
    const asBot = async (): Promise<APIMessage | undefined> =>
      messageId && !isPrivate && !isGuest ? this.#edit({ channelId, messageId }, message) : undefined;
    try {
      return (await this.#withToken(() => this.api.editResponse(interaction, message), message)) ?? (await asBot());
    } catch (error) {
      const edited = error instanceof LongWaitError && (await asBot());
      if (edited) return edited;
      throw error;
    }
  }

  /** Makes the reply the first message, or posts one in its place, and sends the rest after it. False if nowhere will take it. */
  async deliver([first, ...rest]: Message[]): Promise<boolean> {
    if (!first || !((await this.update(first)) ?? (await this.#postStandIn(first)))) return false;
    for (const [index, message] of rest.entries())
      if (!(await this.#append(message, `part-${index + 2}`))) return false;
    return true;
  }

  /** An edit notifies nobody, so this adds a message that does, unless the answer came as a new one anyway. */
  async announce(message: Message): Promise<void> {
    if (!(await this.receipts.read('stand-in'))) await this.#append(message, 'announcement');
  }

  /** A worker has no gateway, so asking is its only way to learn of a deletion. An outage counts as none. */
  async checkForDeletion(signal: AbortSignal): Promise<void> {
    const { interaction, channelId, messageId } = this.address;
    const readable = isByMessage(this.address) && replyTarget(this.address, messageId);
    const reading = readable
      ? this.#noticingDeletion(this.api.message(channelId, readable, signal))
      : this.#withToken(() => this.api.response(interaction, signal));
    await reading.catch(() => {});
  }

  async #edit({ channelId, messageId }: Place, message: Message): Promise<APIMessage | undefined> {
    if (this.deleted.aborted) return undefined;
    return ifReachable(this.#noticingDeletion(this.api.edit(channelId, messageId, message)));
  }

  async #postStandIn(message: Message): Promise<APIMessage | undefined> {
    const earlier = await this.receipts.read<Place>('stand-in');
    const isFirstReply = isByMessage(this.address) && !this.address.messageId && !earlier;
    const posted =
      (isFirstReply &&
        ((await this.#unconfirmedReply()) ?? (await ifReachable(postReply(this.api, this.address, message))))) ||
      (await this.#post(message, `stand-in ${earlier?.messageId ?? ''}`));
    if (!posted) return this.#followUp(message);
    await this.receipts.write('stand-in', { channelId: posted.channel_id, messageId: posted.id });
    // An earlier attempt may have posted a notice under this identity, which is what Discord has now given back.
    return posted.content === message.content ? posted : this.api.edit(posted.channel_id, posted.id, message);
  }

  /** The bot's reply may have landed without its knowing, and a question can wait longer than a nonce lasts. */
  async #unconfirmedReply(): Promise<APIMessage | undefined> {
    const { channelId, interaction } = this.address;
    const latest = replyTarget(this.address, interaction.id) ? await unlessRefused(this.api.messages(channelId)) : [];
    const replies = latest?.filter(
      ({ author, message_reference }) => author.bot && message_reference?.message_id === interaction.id,
    );
    const botId = replies?.length ? (await readApplication(this.api)).botId : undefined;
    return replies?.find(({ author }) => author.id === botId);
  }

  /** A follow-up has no identity and could be doubled, so it is used only where a post cannot go. */
  async #append(message: Message, name: string): Promise<boolean> {
    if (await this.receipts.read(name)) return true;
    const { channelId, messageId, isPrivate, isGuest, interaction } = this.address;
    const standIn = await this.receipts.read<Place>('stand-in');
    const channel = standIn?.channelId ?? (isPrivate || isGuest ? undefined : channelId);
    const part = { ...message, replyTo: replyTarget(this.address, standIn?.messageId ?? messageId) };
    const posted = channel && (await ifReachable(this.api.post(channel, part, `${interaction.id} ${name}`)));
    const isSent = Boolean(posted || (await this.#followUp(message)) || (await this.#post(message, name)));
    if (isSent) await this.receipts.write(name, true);
    return isSent;
  }

  async #followUp(message: Message): Promise<APIMessage | undefined> {
    const { interaction, isPrivate, isGuest } = this.address;
    const used = (await this.receipts.read<number>('follow-ups')) ?? 0;
    if (isGuest && used >= GUEST_FOLLOW_UPS) return undefined;
    const sent = await this.#withToken(() => this.api.followUp(interaction, message, isPrivate), message);
    if (sent) await this.receipts.write('follow-ups', used + 1);
    return sent;
  }

  /** As near to the question as Discord allows, and a private answer only in a direct message. */
  async #post(message: Message, name: string): Promise<APIMessage | undefined> {
    if (this.deleted.aborted) return undefined;
    const { channelId, parentId, userId, isPrivate, isGuest, interaction } = this.address;
    const identity = `${interaction.id} ${name}`;
    for (const channel of isPrivate || isGuest ? [] : [channelId, parentId]) {
      const posted = channel && (await ifReachable(this.api.post(channel, message, identity)));
      if (posted) return posted;
    }
    const direct = await unlessRefused(this.api.directChannel(userId));
    return direct && ifReachable(this.api.post(direct.id, message, identity));
  }

  /** Discord bans addresses that keep using dead tokens. */
  async #withToken(request: () => Promise<APIMessage>, message?: Message): Promise<APIMessage | undefined> {
    const isExpired = Date.now() - this.address.receivedAt > TOKEN_LIFE_MS;
    if (isByMessage(this.address) || this.#tokenIsDead || isExpired || this.deleted.aborted) return undefined;
    return ifReachable(
      this.#noticingDeletion(request()).catch((error) => {
        this.#tokenIsDead ||= hasCode(error, Code.InvalidWebhookToken, Code.UnknownWebhook);
        throw error;
      }),
      // A token needs no permission to write, so it can only be the file's.
      [...CONTENT_REFUSALS, ...(message?.file ? [Code.MissingPermissions] : [])],
    );
  }

  #noticingDeletion(request: Promise<APIMessage>): Promise<APIMessage> {
    return request.catch((error) => {
      if (hasCode(error, Code.UnknownMessage, Code.UnknownChannel))
        this.#deletion.abort(new StoppedError('The reply was deleted.'));
      throw error;
    });
  }
}

/** The reply to a member's message. The bot posts it, or a worker if the bot could not, and both give the same one. */
export function postReply(api: DiscordApi, address: Address, message: Message): Promise<APIMessage> {
  const { channelId, interaction } = address;
  return api.post(channelId, { ...message, replyTo: replyTarget(address, interaction.id) }, `${interaction.id} reply`);
}

/** Undefined when the place is the trouble. An objection to what the message holds is thrown, as is an outage. */
function ifReachable(request: Promise<APIMessage>, objections = CONTENT_REFUSALS): Promise<APIMessage | undefined> {
  return unlessRefused(request, (error) => isRefusal(error) && !hasCode(error, ...objections));
}
