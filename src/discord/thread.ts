import { ChannelType, RESTJSONErrorCodes as Code } from 'discord.js';
import { type Address, isByMessage } from '../queue/address.js';
import { cleanQuestion } from '../text/clean-question.js';
import type { DiscordApi } from './api.js';
import { hasCode, isRefusalOrLongWait } from './errors.js';
import { type Say, sayIn } from './locale/catalogue.js';
import { missingPermissions, permissionHint } from './permissions.js';
import { clip } from './text/clip.js';

const LONGEST_NAME = 100;

/** Without an id there is no thread, and the hint says what a moderator could do about it. */
export interface ThreadOutcome {
  id?: string;
  hint?: string;
}

/** Opens the thread on our reply, or finds the one that an earlier attempt opened. */
export async function openThread(
  api: DiscordApi,
  address: Address,
  question: string,
  signal: AbortSignal,
): Promise<ThreadOutcome> {
  const { channelId, channelType, isPrivate, isGuest } = address;
  const say = sayIn(address.locale);
  const holdsThreads = channelType === ChannelType.GuildText || channelType === ChannelType.GuildAnnouncement;
  const hasNoReplyYet = isByMessage(address) && !address.messageId;
  if (isPrivate || isGuest || !holdsThreads || hasNoReplyYet) return {};
  const missing = missingPermissions(address, 'viewChannel', 'createPublicThreads', 'sendMessagesInThreads');
  if (missing.length > 0) return { hint: permissionHint(say, 'needForThread', missing) };
  try {
    const messageId = address.messageId ?? (await api.response(address.interaction, signal)).id;
    await api.startThread(channelId, messageId, threadName(question) ?? say('threadName'), signal).catch((error) => {
      if (!hasCode(error, Code.TitleWasBlockedByAutomaticModeration, Code.InvalidFormBodyOrContentType)) throw error;
      return api.startThread(channelId, messageId, say('threadName'), signal);
    });
    return { id: messageId };
  } catch (error) {
    if (!isRefusalOrLongWait(error)) throw error;
    return { hint: refusalHint(error, address, say) };
  }
}

/** Undefined where nothing of the question would be visible. */
export function threadName(question: string): string | undefined {
  const name = clip(cleanQuestion(question).shown, LONGEST_NAME);
  return /[^\p{Z}\p{C}\p{M}…]/u.test(name) ? name : undefined;
}

function refusalHint(error: unknown, address: Address, say: Say): string | undefined {
  if (hasCode(error, Code.MaximumActiveThreads)) return say('tooManyThreads');
  if (!hasCode(error, Code.MissingPermissions, Code.MissingAccess)) return undefined;
  const missing = missingPermissions(address, 'readMessageHistory');
  return permissionHint(say, 'needForThread', ['createPublicThreads', ...missing]);
}
