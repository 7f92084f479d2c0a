import { ChannelType } from 'discord.js';
import type { Address } from '../queue/address.js';
import type { Say } from './locale/catalogue.js';
import { missingPermissions, type Permission } from './permissions.js';

const THREADS = [ChannelType.PublicThread, ChannelType.PrivateThread, ChannelType.AnnouncementThread];

/** What the bot lacks to post there by itself, which a reply to an interaction does not need. */
export function missingToWrite(address: Address): Permission[] {
  const isThread = THREADS.includes(address.channelType);
  return missingPermissions(address, 'viewChannel', isThread ? 'sendMessagesInThreads' : 'sendMessages');
}

/** For a message's `replyTo`: the id, if the bot may reply to a message there. */
export function replyTarget(address: Address, messageId?: string): string | undefined {
  return missingPermissions(address, 'readMessageHistory').length === 0 ? messageId : undefined;
}

/** The values for a phrase that lists permissions. */
export function namesOf(permissions: Permission[], say: Say): { permissions: string } {
  return { permissions: permissions.map((permission) => say(permission)).join(', ') };
}
