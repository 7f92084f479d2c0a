import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { withoutShared } from '../shared.js';
import { startDiscord } from './index.js';

let discord;
beforeEach(async () => {
  discord = await startDiscord({ rateLimits: false, fileSizeLimit: 100 });
});
afterEach(() => discord.stop());

async function call(method, path, body, token = discord.env.DISCORD_TOKEN) {
  const isForm = body instanceof FormData;
  const response = await fetch(`${discord.env.DISCORD_API_URL}/v10${path}`, {
    method,
    headers: { authorization: `Bot ${token}`, ...(!isForm && { 'content-type': 'application/json' }) },
    body: isForm ? body : JSON.stringify(body),
  });
  return { ...(await response.json()), status: response.status, headers: response.headers };
}
const post = (body, channel = discord.channel) => call('POST', `/channels/${channel.id}/messages`, body);
const openThread = (message, name = 'A thread') =>
  call('POST', `/channels/${message.channel_id}/messages/${message.id}/threads`, { name });
const row = (...components) => ({ components: [{ type: 1, components }] });
const button = (custom_id) => ({ type: 2, style: 1, label: 'Go', custom_id });

function withFile(size) {
  const form = new FormData();
  form.set('payload_json', JSON.stringify({ attachments: [{ id: 0, description: 'Alt text' }] }));
  form.set('files[0]', new Blob([Buffer.alloc(size, 7)]), 'graph.png');
  return form;
}

describe('the stand-in refuses', () => {
  test.each([
    ['2,001 characters', { content: 'x'.repeat(2001) }, 50035],
    ['a blank message', { content: '  ' }, 50006],
    ['half an emoji', { content: '😀'.slice(0, 1) }, 50109],
    [
      '6,001 characters of embeds',
      { embeds: [{ description: 'x'.repeat(4000) }, { description: 'x'.repeat(2001) }] },
      50035,
    ],
    ['a picture that was not uploaded', { embeds: [{ image: { url: 'attachment://a.png' } }] }, 50035],
    ['six buttons in a row', row(...[...'abcdef'].map(button)), 50035],
    ['a custom_id used twice', row(button('a'), button('a')), 50035],
    ['a nonce of 26 characters', { content: 'x', nonce: 'n'.repeat(26) }, 50035],
    ['a file over the limit', withFile(101), 40005],
  ])('%s', async (_, body, code) => {
    expect(await post(body)).toMatchObject({ code });
    expect(discord.messagesIn()).toEqual([]);
    expect(discord.violations).toHaveLength(1);
  });

  test.skipIf(withoutShared)('a field of the wrong type, which only the OpenAPI file knows', async () => {
    expect(await post({ embeds: [{ title: 'x', color: 'red' }] })).toMatchObject({ code: 50035 });
  });

  test('a wrong token and an unknown route', async () => {
    expect(await call('GET', '/gateway/bot', undefined, 'wrong')).toMatchObject({ status: 401 });
    expect(await call('GET', '/nothing')).toMatchObject({ status: 404 });
  });

  test.each([
    [{ deny: ['ViewChannel'] }, { content: 'x' }, 50001],
    [{ deny: ['SendMessages'] }, { content: 'x' }, 50013],
    [{ deny: ['AttachFiles'] }, withFile(1), 50013],
    [{ deny: ['EmbedLinks'] }, { embeds: [{ title: 'x' }] }, 50013],
    [{ kind: 'thread', deny: ['SendMessagesInThreads'] }, { content: 'x' }, 50013],
    [{ kind: 'thread', locked: true }, { content: 'x' }, 160005],
  ])('a post in the channel %j', async (channel, body, code) => {
    expect(await post(body, discord.addChannel(channel))).toMatchObject({ code });
  });

  test.each([
    [{ kind: 'dm' }, 50024],
    [{ kind: 'voice' }, 50024],
    [{ kind: 'forum-post' }, 50024],
    [{ deny: ['CreatePublicThreads'] }, 50013],
  ])('a thread in the channel %j', async (channel, code) => {
    expect(await openThread(await post({ content: 'x' }, discord.addChannel(channel)))).toMatchObject({ code });
  });

  test('a long thread name, and a second thread on one message', async () => {
    const message = await post({ content: 'x' });
    expect(await openThread(message, 'x'.repeat(101))).toMatchObject({ code: 50035 });
    expect(await openThread(message)).toMatchObject({ id: message.id });
    expect(await openThread(message)).toMatchObject({ code: 160004 });
  });

  test('an edit in an archived thread, until a post reopens it', async () => {
    const thread = discord.addChannel({ kind: 'thread' });
    const { id } = await post({ content: 'x' }, thread);
    const edit = () => call('PATCH', `/channels/${thread.id}/messages/${id}`, { content: 'y' });
    thread.archived = true;
    expect(await edit()).toMatchObject({ code: 50083 });
    await post({ content: 'z' }, thread);
    expect(await edit()).toMatchObject({ content: 'y' });
  });

  test('a flood of posts, with the headers that say how long to wait', async () => {
    await discord.stop();
    discord = await startDiscord();
    const replies = await Promise.all(Array.from({ length: 16 }, () => post({ content: 'x' })));
    const refused = replies.find(({ status }) => status === 429);
    expect(refused.retry_after).toBeGreaterThan(0);
    expect(refused.headers.get('x-ratelimit-remaining')).toBe('0');
  });
});

test('an upload keeps its bytes and alt text', async () => {
  await post(withFile(3));
  expect(discord.messagesIn()[0].files).toMatchObject([{ description: 'Alt text', bytes: Buffer.from([7, 7, 7]) }]);
});

test('mentions ping unless allowed_mentions forbids it', async () => {
  await post({ content: '@everyone <@&1>' });
  await post({ content: '@everyone <@&1>', allowed_mentions: { parse: [] } });
  expect(discord.messagesIn().map(({ pings }) => pings)).toEqual([['@everyone', '<@&1>'], []]);
});

test('a send whose reply is lost has landed, and its nonce prevents a twin for a few minutes only', async () => {
  const send = () => post({ content: 'once', nonce: 'n1', enforce_nonce: true });
  discord.fault({ method: 'POST', loseReply: true });
  await expect(send()).rejects.toThrow();
  expect(discord.messagesIn()).toHaveLength(1);
  expect(await send()).toMatchObject({ id: discord.messagesIn()[0].id });
  discord.advanceClock(10 * 60_000);
  await send();
  expect(discord.messagesIn()).toHaveLength(2);
});
