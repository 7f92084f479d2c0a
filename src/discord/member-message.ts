import { LRUCache } from 'lru-cache';
import type { Address } from '../queue/address.js';
import type { DiscordApi } from './api.js';
import { isRefusal, unlessRefused } from './errors.js';
import { type Say, sayIn } from './locale/catalogue.js';
import type { Message } from './message.js';
import { postReply } from './reply.js';
import { missingToWrite, replyTarget } from './writing.js';

/** Notices that were just given. Each is a message that others see, so repeating a message does not repeat one. */
const recentNotices = new LRUCache<string, true>({ max: 1000, ttl: 60_000 });

/** A message written to the bot, and the ways to respond to it, which are those of an interaction where they can be. */
export class MemberMessage {
  readonly say: Say;
  #replyId: string | undefined;

  constructor(
    private readonly api: DiscordApi,
    readonly address: Address,
  ) {
    this.say = sayIn(address.locale);
  }

  /** No deadline runs here. So where Discord is down or slow the question is queued anyway, and a worker replies. */
  async reply(message: Message): Promise<Address> {
    const sent = await unlessRefused(postReply(this.api, this.address, message), (error) => !isRefusal(error));
    this.#replyId = sent?.id;
    return { ...this.address, messageId: sent?.id };
  }

  async edit(message: Message): Promise<void> {
    if (this.#replyId) await this.api.edit(this.address.channelId, this.#replyId, message);
    else await postReply(this.api, this.address, message);
  }

  /** A message cannot be answered in private, so this is a reply that all see. */
  async tell(content: string): Promise<void> {
    const { channelId, interaction } = this.address;
    if (missingToWrite(this.address).length > 0) return this.whisper(content);
    if (!this.#isNews(content)) return;
    await this.api.post(
      channelId,
      { content, replyTo: replyTarget(this.address, interaction.id) },
      `${interaction.id} notice`,
    );
  }

  /** By direct message, for where the bot must not write. A member who takes none is told nothing. */
  async whisper(content: string): Promise<void> {
    const { userId, interaction } = this.address;
    const direct = this.#isNews(content) && (await unlessRefused(this.api.directChannel(userId)));
    if (direct) await unlessRefused(this.api.post(direct.id, { content }, `${interaction.id} notice`));
  }

  #isNews(content: string): boolean {
    const key = `${this.address.userId} ${this.address.channelId} ${content}`;
    if (recentNotices.has(key)) return false;
    recentNotices.set(key, true);
    return true;
  }
}
