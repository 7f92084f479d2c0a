import type { ChannelType } from 'discord.js';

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
