import type { ChannelType } from 'discord.js';

/** Where Discord names no other. */
export const DEFAULT_UPLOAD_LIMIT = 10 * 1024 * 1024;

/** A member's message stands in for an interaction: with its own id, and an empty token. */
export interface InteractionKey {
  id: string;
  applicationId: string;
  token: string;
}

/** All that a worker needs to reach whoever asked. Plain JSON, so that it can be queued. */
export interface Address {
  interaction: InteractionKey;
  receivedAt: number;
  userId: string;
  serverId?: string;
  channelId: string;
  channelType: ChannelType;
  /** The channel that holds it, where the channel is a public thread. */
  parentId?: string;
  /** The same for a private thread, whose answers must never be sent there. */
  privateParentId?: string;
  /** The bot's permission bits there, in decimal. */
  permissions: string;
  uploadLimit: number;
  isPrivate: boolean;
  /** The member brought the app along on their account, and the bot is not there: only the token can write. */
  isGuest?: boolean;
  /** The member's, as Discord names it. */
  locale?: string;
  /** Our reply. */
  messageId?: string;
}

/** It was written as a message, so only the bot's own token can answer it. */
export function isByMessage({ interaction }: Address): boolean {
  return interaction.token === '';
}
