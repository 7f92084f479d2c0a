import { checkMessage, EPHEMERAL, flatten } from './limits.js';
import { refuseIf } from './refusals.js';
import { botMay, CHANNEL_TYPES, channelJson, lacksBot } from './world.js';

const LOADING = 128;

/** A message that is not in its channel until it is posted. Tests hold it, and see it change. */
export function draftMessage(world, channel, { flags = 0, interaction = undefined } = {}) {
  return {
    id: world.newId(),
    channelId: channel.id,
    interactionId: interaction?.id,
    content: '',
    embeds: [],
    components: [],
    files: [],
    flags,
    ephemeral: Boolean(flags & EPHEMERAL),
    /** True while it shows "thinking…". */
    loading: false,
    deleted: false,
    /** Who was notified: `@everyone`, `<@id>` and so on. */
    pings: [],
    /** All the words that a member sees, now and after each send or edit. */
    text: '',
    versions: [],
    postedAt: Date.now(),
  };
}

export function postMessage(world, message) {
  world.messages.set(message.id, message);
  world.channels.get(message.channelId).messages.push(message);
  return dispatchMessage(world, message);
}

/** The bot hears of every message in the channels that it can see, its own too. */
export function dispatchMessage(world, message) {
  const channel = world.channels.get(message.channelId);
  if (lacksBot(channel) || !botMay(channel, 'ViewChannel')) return message;
  // An ephemeral message counts as a direct one.
  const guild = message.ephemeral ? undefined : channel.guild;
  const repliedTo = world.messages.get(message.replyTo);
  world.dispatch(guild, 'MESSAGE_CREATE', {
    ...messageJson(world, message),
    guild_id: guild?.id,
    channel_type: CHANNEL_TYPES[channel.kind],
    ...(message.replyTo && { referenced_message: repliedTo ? messageJson(world, repliedTo) : null }),
  });
  return message;
}

/** Without the Message Content intent, the bot reads only its own messages, direct ones, and those that mention it. */
function isReadable(world, { author, mentions = [], channelId }) {
  return !author || !world.channels.get(channelId)?.guild || mentions.some(({ id }) => id === world.bot.id);
}

export function removeMessage(world, message) {
  message.deleted = true;
  world.messages.delete(message.id);
  const channel = world.channels.get(message.channelId);
  if (channel) channel.messages = channel.messages.filter((other) => other !== message);
}

/** Applies a send or an edit, whole or not at all. Fields that the body leaves out stay as they are. */
export function writeMessage(world, message, { body, uploads }, mentionsByDefault) {
  const given = (field, empty) => (body[field] === undefined ? message[field] : (body[field] ?? empty));
  const next = {
    content: given('content', '').trim(),
    embeds: given('embeds', []),
    components: given('components', []),
    files: filesAfter(world, message, body.attachments, uploads),
    flags: message.flags | ((body.flags ?? 0) & ~EPHEMERAL),
  };
  checkMessage(next, world.fileSizeLimit);
  refuseIf(uploads.length && !botMay(world.channels.get(message.channelId), 'AttachFiles'), 50013);

  const text = visibleText(next);
  Object.assign(message, next, { text, loading: false });
  message.pings.push(...pingsOf(body.content ?? '', body.allowed_mentions ?? { parse: mentionsByDefault }));
  message.versions.push({ text, at: Date.now(), fileCount: next.files.length });
  return message;
}

/** An `attachments` list names all that is to stay; without one, uploads are added to what is there. */
function filesAfter(world, message, attachments, uploads) {
  for (const { id } of attachments ?? []) {
    const isKnown = uploads.some(({ index }) => index === id) || message.files.some((file) => file.id === id);
    refuseIf(!isKnown, 50035, `attachment ${id} is neither uploaded nor on the message`);
  }
  const kept = message.files.filter((file) => !attachments || attachments.some(({ id }) => id === file.id));
  const added = uploads.map(({ index, name, bytes }) => {
    const details = attachments?.find(({ id }) => id === index);
    return { id: world.newId(), name: details?.filename ?? name, description: details?.description, bytes };
  });
  return [...kept, ...added];
}

function pingsOf(content, { parse = [], users = [], roles = [] }) {
  const mentions = [...content.matchAll(/@everyone|@here|<@([!&]?)(\d+)>/g)];
  const isAllowed = ([, mark, id]) => {
    if (!id) return parse.includes('everyone');
    return mark === '&' ? parse.includes('roles') || roles.includes(id) : parse.includes('users') || users.includes(id);
  };
  return mentions.filter(isAllowed).map(([mention]) => mention);
}

function visibleText({ content, embeds, components }) {
  const ofEmbed = ({ author, title, description, fields = [], footer }) => [
    author?.name,
    title,
    description,
    ...fields.flatMap(({ name, value }) => [name, value]),
    footer?.text,
  ];
  const displayed = flatten(components).map((component) => component.content);
  return [content, ...embeds.flatMap(ofEmbed), ...displayed].filter(Boolean).join('\n');
}

export function messageJson(world, message) {
  const { id, channelId, content, embeds, components, files, interactionId } = message;
  const thread = world.channels.get(id);
  return {
    id,
    channel_id: channelId,
    type: message.type ?? (interactionId ? 20 : message.replyTo ? 19 : 0),
    author: message.author ?? world.bot,
    content: isReadable(world, message) ? content : '',
    embeds,
    components,
    attachments: files.map((file) => {
      const url = `${world.origin}/attachments/${channelId}/${file.id}/${file.name}`;
      return { id: file.id, filename: file.name, description: file.description, size: file.bytes.length, url };
    }),
    flags: message.flags | (message.loading ? LOADING : 0),
    timestamp: new Date(message.postedAt).toISOString(),
    edited_timestamp: message.versions.length > 1 ? new Date(message.versions.at(-1).at).toISOString() : null,
    mentions: message.mentions ?? [],
    mention_roles: [],
    mention_everyone: Boolean(message.author) && /@everyone|@here/.test(content),
    pinned: false,
    tts: false,
    ...(interactionId && { webhook_id: world.bot.id, application_id: world.bot.id }),
    ...(message.replyTo && { message_reference: { message_id: message.replyTo, channel_id: channelId } }),
    ...(thread && { thread: channelJson(world, thread) }),
  };
}
