import { PermissionsBitField } from 'discord.js';
import { expect, it } from 'vitest';
import { Reply } from '../../src/discord/reply.js';

const address = {
  interaction: { id: 'asked', applicationId: 'app', token: '' },
  receivedAt: Date.now(),
  userId: 'member',
  serverId: 'server',
  channelId: 'channel',
  permissions: String(PermissionsBitField.All),
};
const replyBy = (author) => ({
  id: `by-${author}`,
  channel_id: 'channel',
  author: { id: author, bot: true },
  content: 'Queued.',
  message_reference: { message_id: 'asked' },
});

/** A channel that has forgotten every nonce. */
async function deliverInto(messages) {
  const sent = [];
  const api = {
    application: async () => ({ id: 'app', bot: { id: 'us' } }),
    messages: async () => messages,
    post: async (channel_id, { content }) => sent.push('a new message') && { id: 'new', channel_id, content },
    edit: async (channel_id, id, { content }) => sent.push(`an edit of ${id}`) && { id, channel_id, content },
  };
  await new Reply(api, address, { read: async () => undefined, write: async () => {} }).deliver([{ content: 'Done.' }]);
  return sent;
}

it('takes over a reply whose confirmation was lost, though its nonce has expired', async () => {
  expect(await deliverInto([replyBy('us')])).toEqual(['an edit of by-us']);
});

it('leaves somebody else’s reply alone', async () => {
  expect(await deliverInto([replyBy('another')])).toEqual(['a new message']);
});
