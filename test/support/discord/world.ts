import { ChannelType, PermissionFlagsBits } from 'discord.js';
import { refuseIf } from './refusals.js';

const DISCORD_EPOCH = 1_420_070_400_000n;

export const CHANNEL_TYPES = {
  text: ChannelType.GuildText,
  announcement: ChannelType.GuildAnnouncement,
  voice: ChannelType.GuildVoice,
  stage: ChannelType.GuildStageVoice,
  forum: ChannelType.GuildForum,
  dm: ChannelType.DM,
  'group-dm': ChannelType.GroupDM,
  thread: ChannelType.PublicThread,
  'forum-post': ChannelType.PublicThread,
  'private-thread': ChannelType.PrivateThread,
};

export const EVERYDAY_PERMISSIONS = [
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'CreatePublicThreads',
  'ReadMessageHistory',
  'EmbedLinks',
  'AttachFiles',
  'UseApplicationCommands',
];

/** All that the stand-in knows. `dispatch` is set by the gateway. */
export function createWorld(options) {
  let lastId = 0n;
  const world = {
    ...options,
    clockOffset: 0,
    now: () => Date.now() + world.clockOffset,
    newId() {
      const fromClock = (BigInt(Date.now()) - DISCORD_EPOCH) << 22n;
      lastId = fromClock > lastId ? fromClock : lastId + 1n;
      return String(lastId);
    },
    guilds: new Map(),
    channels: new Map(),
    messages: new Map(),
    /** By token. */
    interactions: new Map(),
    commands: [],
    identifies: [],
    dispatch: (_guild, _event, _data) => {},
  };
  world.bot = { id: world.newId(), username: 'Promptheon', discriminator: '0', avatar: null, bot: true };
  world.application = {
    bot_public: true,
    bot_require_code_grant: false,
    interactions_endpoint_url: null,
    integration_types_config: { 0: {}, 1: {} },
  };
  world.token = `${Buffer.from(world.bot.id).toString('base64url')}.StandIn.not-a-real-token-0123456789`;
  return world;
}

export function createChannel(world, { id = world.newId(), kind, guild, parent, name = kind, ...state }) {
  const channel = { id, kind, name, guild, parent, deny: [], allow: [], locked: false, archived: false, ...state };
  channel.messages = [];
  world.channels.set(id, channel);
  if (guild?.hasBot) world.dispatch(guild, parent ? 'THREAD_CREATE' : 'CHANNEL_CREATE', channelJson(world, channel));
  return channel;
}

/** A member's direct messages with the bot. Tests may set `closed`. */
export function directChannel(world, recipientId) {
  const known = [...world.channels.values()].find((channel) => channel.recipientId === recipientId);
  return known ?? createChannel(world, { kind: 'dm', recipientId });
}

/** A thread has its parent's. Tests may change `deny` and `allow` at any time. */
export function botPermissions(channel) {
  const granted = channel.parent ? botPermissions(channel.parent) : EVERYDAY_PERMISSIONS;
  return [...granted, ...channel.allow].filter((permission) => !channel.deny.includes(permission));
}

export const botMay = (channel, permission) => botPermissions(channel).includes(permission);

export function permissionBits(names) {
  return String(names.reduce((bits, name) => bits | PermissionFlagsBits[name], 0n));
}

/** There, members reach the bot only as an app that they installed for themselves. */
export const lacksBot = (channel) => channel.kind === 'group-dm' || channel.guild?.hasBot === false;

/** A channel as the bot's own token reaches it. */
export function visibleChannel(world, id) {
  const channel = world.channels.get(id);
  refuseIf(!channel, 10003);
  refuseIf(lacksBot(channel) || !botMay(channel, 'ViewChannel'), 50001);
  return channel;
}

export function channelJson(world, channel) {
  const { id, kind, name, guild, parent, locked, archived } = channel;
  if (!guild) return { id, type: CHANNEL_TYPES[kind], recipients: [] };
  const common = { id, type: CHANNEL_TYPES[kind], name, guild_id: guild.id, flags: 0 };
  if (!parent) {
    const allowed = permissionBits(channel.allow);
    const overwrite = { id: world.bot.id, type: 1, allow: allowed, deny: permissionBits(channel.deny) };
    return { ...common, position: 0, permission_overwrites: [overwrite], available_tags: [] };
  }
  const archive_timestamp = new Date().toISOString();
  const thread_metadata = { locked, archived, auto_archive_duration: 1440, archive_timestamp };
  return { ...common, parent_id: parent.id, owner_id: world.bot.id, thread_metadata };
}

export function guildJson(world, guild) {
  const channels = [...world.channels.values()].filter((channel) => channel.guild === guild);
  const joined_at = '2026-01-01T00:00:00.000Z';
  return {
    id: guild.id,
    name: guild.name,
    owner_id: '1',
    joined_at,
    unavailable: false,
    member_count: 2,
    roles: [{ id: guild.id, name: '@everyone', position: 0, permissions: permissionBits(EVERYDAY_PERMISSIONS) }],
    members: [{ user: world.bot, roles: [], joined_at }],
    channels: channels.filter(({ parent }) => !parent).map((channel) => channelJson(world, channel)),
    threads: channels.filter(({ parent, archived }) => parent && !archived).map((thread) => channelJson(world, thread)),
  };
}
