import { Queue } from 'bullmq';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { deityPage, smallPages } from '../support/wiki/small-pages.js';
import { expectGoodConduct, expectOneAnswer, expectPicture } from './checks.js';
import { createModel } from './model.js';
import { startRig } from './rig.js';

const BROOD = ['Bran', 'Geld', 'Holm', 'Rusk', 'Tind'].flatMap((start) =>
  ['alf', 'ordi', 'umar', 'essa'].map((end) => start + end),
);
const pages = {
  ...smallPages(),
  Odin: deityPage({
    name: 'Odin',
    culture: 'Norse',
    of: 'wisdom',
    fields: { image: 'Odin.jpg', children: ['Thor', 'Sigi', ...BROOD].map((name) => `[[${name}]]`).join(', ') },
  }),
  Sigi: [
    '{{Short description|Hero in Norse mythology}}',
    "In [[Norse mythology]], '''Sigi''' is a legendary hero and king, the son of the god [[Odin]].",
    '== Myth ==\nThe saga tells how Sigi was outlawed, and how Odin led him to his ships.',
    '[[Category:Heroes in Norse myths and legends]]',
  ].join('\n\n'),
};
const model = createModel();
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ pages, script: model.script });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

const ask = (question, more = {}, place = {}) =>
  discord.command('ask', { question, ...more }, { channel: discord.addChannel(place), member: discord.addMember() });
/** The model declines, so the answer does not depend on a script. */
const byRules = (text) => model.question(() => ({ finishReason: 'SAFETY' }), text);
const allVersions = (reply) =>
  [reply, ...discord.threadOf(reply).messages].flatMap(({ versions }) => versions.map(({ text }) => text)).join('\n');

describe('a reply', () => {
  it('has each link once, and none in its text', async () => {
    const reply = await rig.ended(await ask(model.question()));
    const links = reply.text.match(/https:[^>]+/g);
    expect(links.length).toBeGreaterThan(2);
    expect(links).toEqual([...new Set(links)]);
    expect(reply.content).not.toContain('https:');
  });

  it('has no picture when nothing was found', async () => {
    const reply = await rig.ended(await ask(byRules('Who is Qzxwv?')));
    expect(reply.files).toEqual([]);
    expect(reply.text).not.toMatch(/picture|Relations/);
  });

  it('shows a card’s image with its credit, and the rest of a long roll under Show all', async () => {
    const card = await rig.finish('deity', { name: 'Odin' });
    expect(card.embeds[0].thumbnail.url).toContain('Odin.jpg');
    expect(card.embeds[0].description).toMatch(/\[Image credit\]\(<https:[^>]+File:Odin\.jpg>\)/);
    const rest = await rig.told(discord.click(card, 'Show all'));
    expect(rest.ephemeral).toBe(true);
    expect(BROOD.filter((name) => !card.content.includes(name))).not.toEqual([]);
    for (const name of BROOD) expect(card.content + rest.text).toContain(name);
  });
});

describe('an entry that is no deity', () => {
  it('is completed, shown, drawn, connected, offered in the menu and counted', async () => {
    expect(await discord.autocomplete('family', { name: 'sig' })).toContainEqual({
      name: 'Sigi — Norse figure',
      value: 'Sigi',
    });
    expect((await rig.finish('family', { name: 'Sigi' })).files[0].description).toMatch(/Odin, father of Sigi/);
    const chain = await rig.finish('connect', { from: 'Sigi', to: 'Thor' });
    expect((await rig.ended(await discord.choose(chain, 'Sigi'))).text).toContain('legendary hero');
    const moderator = { member: discord.addMember({ permissions: ['ManageGuild'] }) };
    expect((await rig.told(discord.command('status', {}, moderator))).text).toMatch(/deities, \d other entr/);
  });
});

describe('what a chat client puts in a question', () => {
  it('leaves no id, struck word or override of direction in the reply, the thread or its name', async () => {
    const typed = '<@123456789012345678> Norse ~~gods~~ \u202egoddesses <:wave:123456789012345679>';
    const reply = await rig.ended(await ask(typed));
    expect(discord.threadOf(reply).name).toBe('Norse goddesses');
    expect(reply.content).toMatch(/^> \*\*Norse goddesses\*\*/);
    expect(allVersions(reply) + reply.files[0]?.description).not.toMatch(/12345678|\u202e/);
  });

  it('reads a Wikipedia address as its title, in a question and as a name', async () => {
    const address = 'https://en.wikipedia.org/wiki/Thor';
    const reply = await rig.ended(await ask(`Who are the parents of ${address}`));
    expect(discord.threadOf(reply).name).toBe('Who are the parents of Thor');
    expect((await rig.finish('deity', { name: address })).text).toContain('god of thunder');
  });

  it('shows a spoiler nowhere openly', async () => {
    const reply = await rig.ended(await ask('Which Greek gods are like ||Zeus||?'));
    expect(reply.content).toContain('Zeus');
    expect(allVersions(reply).replace(/\|\|.+\|\|/g, '') + discord.threadOf(reply).name).not.toContain('Zeus');
    expect(reply.files[0].name).toBe('SPOILER_graph.png');
    const card = await rig.finish('deity', { name: '||Odin||' });
    expect(card.text.replace(/\|\|.+\|\|/g, '')).not.toContain('Odin');
    expect(card.embeds[0].thumbnail).toBeUndefined();
  });
});

describe('Stop in the thread', () => {
  it('stops the question, and is gone once that has ended', async () => {
    const held = model.heldQuestion();
    const run = await ask(held.question);
    const first = await rig.until(() => held.timesHeld > 0 && discord.threadOf(run.reply).messages[0]);
    await discord.click(first, 'Stop', { member: run.member });
    expect((await rig.ended(run)).text).toMatch(/Stopped\.$/);
    expect(discord.threadOf(run.reply).messages.flatMap(discord.buttonsOf)).toEqual([]);
    expect(first.text).toContain('🔎');
  });
});

describe('a member who waited', () => {
  /** Holds the question in the queue, and makes it seem to have been there for two minutes. */
  async function askAndWait(more = {}, place = {}) {
    const queue = new Queue('questions', { prefix: 'promptheon', connection: { url: rig.redis.url } });
    onTestFinished(() => queue.close());
    await queue.pause();
    const run = await ask(model.question(), more, place);
    const job = await rig.until(() => queue.getJob(`i-${run.id}`));
    await job.updateData({ ...job.data, address: { ...job.data.address, receivedAt: Date.now() - 120_000 } });
    await queue.resume();
    await rig.ended(run);
    return run;
  }
  const pingsIn = (channel) => channel.messages.flatMap(({ pings }) => pings);

  it('briefly is not mentioned', async () => {
    const run = await ask(model.question());
    await rig.ended(run);
    expect([run.channel, discord.threadOf(run.reply)].flatMap(pingsIn)).toEqual([]);
  });

  it('long is mentioned in the thread, which leaves the channel as it was', async () => {
    const run = await askAndWait();
    expect(pingsIn(discord.threadOf(run.reply))).toEqual([`<@${run.member.id}>`]);
    expectOneAnswer(rig, run);
  });

  it.for([
    ['without a thread', {}, { kind: 'voice' }],
    ['in private', { private: true }, {}],
  ])('long %s gets a message that is as open as the answer', async ([, more, place]) => {
    const run = await askAndWait(more, place);
    const [answer, call, ...others] = discord.messagesIn(run.channel);
    expectPicture(answer);
    expect(call).toMatchObject({ text: expect.stringContaining('answer is ready'), ephemeral: answer.ephemeral });
    expect([call.pings, others]).toEqual([[`<@${run.member.id}>`], []]);
  });
});
