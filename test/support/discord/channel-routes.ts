import { checkLength, EPHEMERAL } from './limits.js';
import { draftMessage, messageJson, postMessage, removeMessage, writeMessage } from './messages.js';
import { refuseIf } from './refusals.js';
import { botMay, channelJson, createChannel, directChannel, visibleChannel } from './world.js';

const NONCE_LIFE_MS = 3 * 60_000;
const ALL_MENTIONS = ['users', 'roles', 'everyone'];

/** What the bot does with its own token. */
export const channelRoutes = {
  'POST /users/@me/channels': (world, { body }) => channelJson(world, directChannel(world, body.recipient_id)),

  'GET /channels/{channel_id}': (world, { params }) => channelJson(world, visibleChannel(world, params.channel_id)),

  'PATCH /channels/{channel_id}'(world, { params, body }) {
    const channel = visibleChannel(world, params.channel_id);
    refuseIf(!channel.parent, 50013);
    refuseIf((channel.locked || body.locked) && !botMay(channel, 'ManageThreads'), 50013);
    refuseIf(channel.archived && body.archived !== false, 50083);
    if (body.name !== undefined) checkLength('thread name', body.name.trim(), 100, 1);
    for (const field of ['name', 'archived', 'locked']) channel[field] = body[field] ?? channel[field];
    return channelJson(world, channel);
  },

  'POST /channels/{channel_id}/typing'(world, { params }) {
    writableChannel(world, params.channel_id);
  },

  'GET /channels/{channel_id}/messages'(world, { params, query }) {
    const channel = visibleChannel(world, params.channel_id);
    const limit = Number(query.limit ?? 50);
    refuseIf(!(limit >= 1 && limit <= 100), 50035, 'limit is outside 1 to 100');
    if (!botMay(channel, 'ReadMessageHistory')) return [];
    const inRange = ({ id }) =>
      BigInt(id) > BigInt(query.after ?? 0) && (!query.before || BigInt(id) < BigInt(query.before));
    const found = channel.messages.filter((message) => !message.ephemeral && inRange(message));
    const page = query.after ? found.slice(0, limit) : found.slice(-limit);
    return page.reverse().map((message) => messageJson(world, message));
  },

  'POST /channels/{channel_id}/messages'(world, request) {
    const { nonce, enforce_nonce, flags, message_reference } = request.body;
    const channel = writableChannel(world, request.params.channel_id);
    checkLength('nonce', String(nonce ?? ''), 25);
    refuseIf(flags & EPHEMERAL, 50035, 'only a reply to an interaction can be ephemeral');
    refuseIf(request.body.embeds?.length && !botMay(channel, 'EmbedLinks'), 50013);

    const isRecentTwin = (other) => other.nonce === String(nonce) && world.now() - other.nonceAt < NONCE_LIFE_MS;
    const twin = enforce_nonce && channel.messages.findLast(isRecentTwin);
    if (twin) return { ...messageJson(world, twin), nonce };

    const message = draftMessage(world, channel);
    if (nonce) Object.assign(message, { nonce: String(nonce), nonceAt: world.now() });
    if (message_reference) message.replyTo = repliedTo(world, channel, message_reference);
    postMessage(world, writeMessage(world, message, request, ALL_MENTIONS));
    channel.archived = false;
    return { ...messageJson(world, message), nonce };
  },

  'GET /channels/{channel_id}/messages/{message_id}'(world, { params }) {
    const { channel, message } = visibleMessage(world, params);
    refuseIf(!botMay(channel, 'ReadMessageHistory'), 50001);
    return messageJson(world, message);
  },

  'PATCH /channels/{channel_id}/messages/{message_id}'(world, request) {
    const { channel, message } = visibleMessage(world, request.params);
    refuseIfLocked(channel);
    refuseIf(channel.archived, 50083);
    refuseIf(request.body.embeds?.length && !botMay(channel, 'EmbedLinks'), 50013);
    return messageJson(world, writeMessage(world, message, request, ALL_MENTIONS));
  },

  'DELETE /channels/{channel_id}/messages/{message_id}'(world, { params }) {
    removeMessage(world, visibleMessage(world, params).message);
  },

  'POST /channels/{channel_id}/messages/{message_id}/threads'(world, { params, body }) {
    const { channel, message } = visibleMessage(world, params);
    checkLength('thread name', body.name?.trim(), 100, 1);
    refuseIf(![60, 1440, 4320, 10_080].includes(body.auto_archive_duration ?? 1440), 50035, 'auto_archive_duration');
    refuseIf(channel.kind !== 'text' && channel.kind !== 'announcement', 50024);
    refuseIf(!botMay(channel, 'CreatePublicThreads'), 50013);
    refuseIf(world.channels.has(message.id), 160004);
    const thread = { id: message.id, kind: 'thread', guild: channel.guild, parent: channel, name: body.name };
    return channelJson(world, createChannel(world, thread));
  },
};

function writableChannel(world, id) {
  const channel = visibleChannel(world, id);
  refuseIf(channel.kind === 'forum', 50024);
  refuseIf(channel.closed, 50007);
  refuseIf(!botMay(channel, channel.parent ? 'SendMessagesInThreads' : 'SendMessages'), 50013);
  refuseIfLocked(channel);
  return channel;
}

function refuseIfLocked(channel) {
  refuseIf(channel.locked && !botMay(channel, 'ManageThreads'), 160005);
}

function visibleMessage(world, { channel_id, message_id }) {
  const channel = visibleChannel(world, channel_id);
  const message = world.messages.get(message_id);
  refuseIf(message?.channelId !== channel.id || message.ephemeral, 10008);
  return { channel, message };
}

function repliedTo(world, channel, { message_id, fail_if_not_exists = true }) {
  refuseIf(!botMay(channel, 'ReadMessageHistory'), 160002);
  const target = world.messages.get(message_id);
  const exists = target?.channelId === channel.id && !target.ephemeral;
  refuseIf(!exists && fail_if_not_exists, 50035, 'message_reference names an unknown message');
  return exists ? message_id : undefined;
}
