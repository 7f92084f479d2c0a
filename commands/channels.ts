import { channelMention } from 'discord.js';
import type { Say } from '../src/discord/locale/catalogue.js';
import type { Address } from '../src/queue/address.js';
import type { ServerSettings } from '../src/queue/servers/server-settings.js';

/** The words that point to the server's chosen channels; undefined where this is one of them, or a thread of one. */
export function pointElsewhere(
  { channelId, parentId, privateParentId }: Address,
  { channelIds }: ServerSettings,
  say: Say,
): string | undefined {
  if (channelIds.length === 0 || channelIds.some((id) => [channelId, parentId, privateParentId].includes(id)))
    return undefined;
  return say('answersElsewhere', { channels: channelIds.map((id) => channelMention(id)).join(' ') });
}
