import { dispatchMessage, draftMessage, postMessage } from './messages.js';

/** What members, and other bots, write in channels. */
export function memberMessages(world, defaults) {
  /** A reply mentions the author of what it answers, unless `pings` is off. `type` is for Discord's own notices. */
  function draft(
    content,
    {
      member = defaults.member,
      channel = defaults.channel,
      replyTo = undefined,
      pings = true,
      isBot = false,
      type = undefined,
    },
  ) {
    const author = {
      id: member.id,
      username: member.name,
      discriminator: '0',
      avatar: null,
      ...(isBot && { bot: true }),
    };
    const named = [...content.matchAll(/<@!?(\d+)>/g)].map(([, id]) => ({ id }));
    const mentions = [...named, ...(replyTo && pings ? [replyTo.author ?? world.bot] : [])];
    const place = replyTo ? world.channels.get(replyTo.channelId) : channel;
    return { ...draftMessage(world, place), author, content, text: content, mentions, replyTo: replyTo?.id, type };
  }

  return {
    /** How a member's app writes a mention of the bot. */
    mention: `<@${world.bot.id}>`,
    write: (content, how = {}) => postMessage(world, draft(content, how)),
    /** A message that the stand-in does not keep, for floods. */
    chatter: (content, how = {}) => void dispatchMessage(world, draft(content, how)),
  };
}
