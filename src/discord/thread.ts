import { ChannelType, RESTJSONErrorCodes as Code } from 'discord.js';
import type { Address } from '../queue/address.js';
import type { DiscordApi } from './api.js';
import { hasCode, isRefusal } from './errors.js';
import { missingPermissions, permissionHint } from './permissions.js';
import { clip, oneLine } from './text/clip.js';

const NEUTRAL_NAME = 'A question for Promptheon';
const PURPOSE = 'show my reasoning in a thread';

/** Without an id there is no thread, and the hint says what a moderator could do about it. */
export interface ThreadOutcome {
  id?: string;
  hint?: string;
}

/** Opens the thread on our reply, or finds the one that an earlier attempt opened. */
export async function openThread(api: DiscordApi, address: Address, question: string): Promise<ThreadOutcome> {
  const { channelId, channelType, isPrivate } = address;
  const holdsThreads = channelType === ChannelType.GuildText || channelType === ChannelType.GuildAnnouncement;
  if (isPrivate || !holdsThreads) return {};
  const missing = missingPermissions(address, 'View Channel', 'Create Public Threads', 'Send Messages in Threads');
  if (missing.length > 0) return { hint: permissionHint(missing, PURPOSE) };
  try {
    const messageId = address.messageId ?? (await api.response(address.interaction)).id;
    await api.startThread(channelId, messageId, threadName(question)).catch((error) => {
      if (!hasCode(error, Code.TitleWasBlockedByAutomaticModeration, Code.InvalidFormBodyOrContentType)) throw error;
      return api.startThread(channelId, messageId, NEUTRAL_NAME);
    });
    return { id: messageId };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { hint: refusalHint(error, address) };
  }
}

export function threadName(question: string): string {
  const name = clip(oneLine(question), 100);
  return /[^\p{Z}\p{C}\p{M}…]/u.test(name) ? name : NEUTRAL_NAME;
}

function refusalHint(error: unknown, address: Address): string | undefined {
  if (hasCode(error, Code.MaximumActiveThreads)) return 'This server has as many open threads as Discord allows.';
  if (!hasCode(error, Code.MissingPermissions, Code.MissingAccess)) return undefined;
  return permissionHint(['Create Public Threads', ...missingPermissions(address, 'Read Message History')], PURPOSE);
}
