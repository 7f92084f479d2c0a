import { createServer } from 'node:http';
import { GatewayCloseCodes } from 'discord.js';
import { listenOnLoopback } from '../scratch.js';
import { until } from '../until.js';
import { startGateway } from './gateway.js';
import { buttonsOf, memberActions } from './member-actions.js';
import { memberMessages } from './member-messages.js';
import { draftMessage, postMessage, removeMessage } from './messages.js';
import { createRest } from './rest.js';
import { channelJson, createChannel, createWorld, directChannel, guildJson } from './world.js';

/** A strict Discord on loopback, gateway and REST, which starts with one server, one channel and one member. */
export async function startDiscord({
  shards = 1,
  rateLimits = true,
  fileSizeLimit = 10 * 1024 * 1024,
  identifyBudget = 1000,
} = {}) {
  const world = createWorld({ shards, rateLimits, fileSizeLimit, identifyBudget });
  const rest = createRest(world);
  const server = createServer({ keepAliveTimeout: 120_000 }, rest.handle);
  const gateway = startGateway(world, server);
  world.origin = await listenOnLoopback(server);
  world.gatewayUrl = world.origin.replace('http', 'ws');

  /** Without the bot, members reach it only as an app that they installed for themselves. */
  function addGuild({ hasBot = true, shard = 0 } = {}) {
    const slot = (BigInt(world.guilds.size) + 100_000_000_000n) * BigInt(shards) + BigInt(shard);
    const guild = { id: String(slot << 22n), name: `Server ${world.guilds.size + 1}`, hasBot };
    world.guilds.set(guild.id, guild);
    if (hasBot) world.dispatch(guild, 'GUILD_CREATE', guildJson(world, guild));
    return guild;
  }

  /** `deny` and `allow` name the bot's permissions; a thread can be `locked` or `archived`. */
  function addChannel({ kind = 'text', guild = defaults.guild, ...state } = {}) {
    if (kind === 'dm' || kind === 'group-dm') return createChannel(world, { kind, ...state });
    const parentKind = { thread: 'text', 'private-thread': 'text', 'forum-post': 'forum' }[kind];
    const parent = state.parent ?? (parentKind && addChannel({ kind: parentKind, guild }));
    return createChannel(world, { ...state, kind, guild, parent });
  }

  const addMember = ({
    name = 'member',
    permissions = [],
    roles = [],
    locale = 'en-US',
    mayUseExternalApps = true,
  } = {}) => ({
    id: world.newId(),
    name,
    permissions,
    roles,
    locale,
    mayUseExternalApps,
  });

  const defaults = { guild: addGuild(), member: addMember() };
  defaults.channel = addChannel();
  const context = () => {
    const recent = rest.requests
      .slice(-12)
      .map(({ method, template, status, code }) => [method, template, status, code]);
    return [...rest.violations, ...recent.map((request) => request.join(' '))].join('\n');
  };
  const waitUntil = (condition, options = {}) => until(condition, { context, ...options });

  return {
    env: { DISCORD_TOKEN: world.token, DISCORD_API_URL: `${world.origin}/api` },
    applicationId: world.bot.id,
    /** The developer portal's settings, under Discord's names. Tests may change them. */
    application: world.application,
    ...defaults,
    addGuild,
    addChannel,
    addMember,
    ...memberActions(world, defaults, context),
    ...memberMessages(world, defaults),

    until: waitUntil,
    ready: () => waitUntil(() => gateway.connectedShards().length >= world.shards && world.commands.length > 0),
    /** Oldest first, private replies included. */
    messagesIn: (channel = defaults.channel) => [...channel.messages],
    threadOf: (message) => world.channels.get(message.id),
    directChannelOf: (member) => directChannel(world, member.id),
    buttonsOf,
    commands: () => world.commands,
    connectedShards: gateway.connectedShards,
    identifies: world.identifies,
    requests: rest.requests,
    violations: rest.violations,

    /** Ages interaction tokens and nonces. */
    advanceClock(ms) {
      world.clockOffset += ms;
    },
    /** A message of the bot's from before the test began. */
    addMessage: (channel, components = []) => postMessage(world, { ...draftMessage(world, channel), components }),
    deleteMessage: (message) => removeMessage(world, message),
    deleteChannel(channel) {
      for (const message of channel.messages) removeMessage(world, message);
      world.channels.delete(channel.id);
      world.dispatch(channel.guild, channel.parent ? 'THREAD_DELETE' : 'CHANNEL_DELETE', channelJson(world, channel));
    },
    dropGateway: gateway.drop,
    advertiseGateway(url) {
      world.gatewayUrl = url;
    },
    /** The bot has outgrown its shards. */
    requireShards(count) {
      world.shards = count;
      gateway.drop(GatewayCloseCodes.ShardingRequired);
    },
    resetToken() {
      world.token += '-reset';
      gateway.drop(GatewayCloseCodes.AuthenticationFailed);
    },
    /**
     * Spoils the next `times` (1) requests that match `method`, `path` (a pattern) and `when(request)`: with a `status`
     * or an error `code`, a 50035 with its tree of `errors`, a 429 of `retryAfter` seconds in a `scope`, a wait of
     * `delayMs` or for the promise `hold`, or `loseReply`, which lets the request take effect and then cuts the
     * connection. The result counts its `hits`.
     */
    fault(description) {
      const fault = { ...description, hits: 0, remove: () => rest.faults.delete(fault) };
      rest.faults.add(fault);
      return fault;
    },
    async stop() {
      gateway.stop();
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
