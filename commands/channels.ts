import { channelMention } from 'discord.js';
import type { Say } from '../src/discord/locale/catalogue.js';
import type { Address } from '../src/queue/address.js';
import type { ServerSettings } from '../src/queue/servers/server-settings.js';

/** The words that point to the server's chosen channels; undefined where this is one of them, or a thread of one. */
export function pointElsewhere(
  { channelId, parentId }: Pick<Address, 'channelId' | 'parentId'>,
  { channelIds }: ServerSettings,
  say: Say,
): string | undefined {
  if (channelIds.length === 0 || channelIds.some((id) => id === channelId || id === parentId)) return undefined;
  return say('answersElsewhere', { channels: channelIds.map((id) => channelMention(id)).join(' ') });
}
