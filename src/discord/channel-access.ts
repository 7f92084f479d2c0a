import {
  type APIChannel,
  type APIOverwrite,
  type APIRole,
  ChannelType,
  PermissionFlagsBits,
  PermissionsBitField,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Address } from '../queue/address.js';
import type { DiscordApi } from './api.js';

/** Long enough for a conversation's next message, and short enough for a moderator who has just mended a permission. */
const FRESH_MS = 20_000;
const MOST_CHANNELS = 1000;
const PUBLIC_THREADS = [ChannelType.PublicThread, ChannelType.AnnouncementThread];

/** What an interaction would have told of its channel. */
export type ChannelAccess = Pick<Address, 'channelType' | 'parentId' | 'privateParentId' | 'permissions'>;

export type ReadAccess = (serverId: string, channelId: string) => Promise<ChannelAccess>;

/** Asks Discord what the bot may do in a channel. Following every server over the gateway would cost memory for each. */
export function accessReader(api: DiscordApi, botId: string): ReadAccess {
  const known = new LRUCache<string, ChannelAccess, string>({
    max: MOST_CHANNELS,
    ttl: FRESH_MS,
    fetchMethod: (channelId, _, { context: serverId }) => readAccess(api, botId, serverId, channelId),
    ignoreFetchAbort: true,
  });
  return (serverId, channelId) => known.forceFetch(channelId, { context: serverId });
}

async function readAccess(api: DiscordApi, botId: string, serverId: string, channelId: string): Promise<ChannelAccess> {
  const channel = await api.channel(channelId);
  const threadsParent = 'thread_metadata' in channel ? channel.parent_id : undefined;
  const [ruling, roles, member] = await Promise.all([
    threadsParent ? api.channel(threadsParent) : channel,
    api.roles(serverId),
    api.member(serverId, botId),
  ]);
  return {
    channelType: channel.type,
    parentId: (PUBLIC_THREADS.includes(channel.type) && threadsParent) || undefined,
    privateParentId: (channel.type === ChannelType.PrivateThread && threadsParent) || undefined,
    permissions: String(permissionsIn(ruling, roles, [[serverId], member.roles, [botId]])),
  };
}

/** Discord's rule: the server's roles, then the channel's overwrites for everyone, for roles and for the member. */
export function permissionsIn(channel: APIChannel, roles: APIRole[], idsInTurn: string[][]): bigint {
  const union = (bits: string[]): bigint => bits.reduce((all, some) => all | BigInt(some), 0n);
  const held = union(roles.filter(({ id }) => idsInTurn.flat().includes(id)).map((role) => role.permissions));
  if (held & PermissionFlagsBits.Administrator) return PermissionsBitField.All;
  const overwrites: APIOverwrite[] = ('permission_overwrites' in channel && channel.permission_overwrites) || [];
  return idsInTurn.reduce((bits, ids) => {
    const applying = overwrites.filter(({ id }) => ids.includes(id));
    return (bits & ~union(applying.map(({ deny }) => deny))) | union(applying.map(({ allow }) => allow));
  }, held);
}
