import { Redis } from 'ioredis';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { changeSettings } from '../../src/queue/servers/server-settings.js';
import { deityPage, listPage, smallPages } from '../support/wiki/small-pages.js';
import { expectGoodConduct, expectPicture } from './checks.js';
import { startRig } from './rig.js';

const GODS = { Odin: 'wisdom', Thor: 'thunder', Bragi: 'poetry', Njord: 'the sea', Ullr: 'hunting', Mani: 'the moon' };
const STORY = 'Then he rode out, seized the gold of a giant and returned home. '.repeat(20).trim();
const norse = Object.entries(GODS).map(([name, of]) => [name, deityPage({ name, culture: 'Norse', of })]);
/** Every page tells the story, since any may be drawn for the daily post. */
const pages = Object.fromEntries(
  [...Object.entries(smallPages()), ...norse, ['List of Norse deities', listPage('Gods', Object.keys(GODS))]].map(
    ([title, text]) => [title, text.replace(/(?<=== Myths ==\n).*/, STORY)],
  ),
);

let rig;
let discord;
let redis;
let worker;
let strict;

beforeAll(async () => {
  const env = { JOB_LOCK_SECONDS: '2', QUIZ_SECONDS: '120', READER: 'off' };
  rig = await startRig({ pages, roles: [], env });
  discord = rig.discord;
  redis = new Redis(rig.redis.url);
  const guild = discord.addGuild();
  strict = { guild, channel: discord.addChannel({ guild }) };
  const settings = { channelIds: [strict.channel.id], opensThreads: false, memberPerHour: 1, locale: 'de' };
  await changeSettings(redis, guild.id, settings);
  [, worker] = await Promise.all([rig.start('bot'), rig.start('worker')]);
});
afterEach(() => expectGoodConduct(rig));
afterAll(async () => {
  redis?.disconnect();
  await rig?.stop();
});

const fromBot = (channel) => discord.messagesIn(channel).filter(({ author, ephemeral }) => !author && !ephemeral);
const repliesTo = (message, channel) => fromBot(channel).filter(({ replyTo }) => replyTo === message.id);

/** Writes a message, and gives the bot's one reply once it is final. */
async function say(text, how) {
  const message = discord.write(text, how);
  await rig.ended(message);
  const replies = repliesTo(message, how.channel);
  expect(replies).toHaveLength(1);
  return replies[0];
}

describe.concurrent('writing to the bot', () => {
  it('answers a mention, and takes a reply, or a mention in the thread, as a follow-up', async () => {
    const channel = discord.addChannel();
    const answer = await say(`${discord.mention} Who is the father of Ares?`, { channel });
    expect(answer.text).toMatch(/^> \*\*Who is the father of Ares\?\*\*\n.*Zeus/s);
    expect(answer.pings).toEqual([]);
    expectPicture(answer);
    expect(rig.threadText(answer)).toContain('✅');

    const secondPart = Object.assign(discord.addMessage(channel), { replyTo: answer.id });
    const followUps = await Promise.all([
      say('And his mother?', { channel, replyTo: answer }),
      say('And his mother?', { channel, replyTo: secondPart }),
      say(`${discord.mention} And his mother?`, { channel: discord.threadOf(answer) }),
    ]);
    for (const { text } of followUps) expect(text).toContain('Hera');
  });

  it('holds a conversation in direct messages', async () => {
    const member = discord.addMember();
    const how = { member, channel: discord.directChannelOf(member) };
    expect((await say('Who is the father of Ares?', how)).text).toContain('Zeus');
    expect((await say('And his mother?', how)).text).toContain('Hera');
  });

  it('opens no thread for small talk, and says once how to ask after a bare mention', async () => {
    const channel = discord.addChannel();
    for (let times = 0; times < 3; times++) discord.write(discord.mention, { channel });
    const greeting = await say(`hello ${discord.mention}`, { channel });
    expect(discord.threadOf(greeting)).toBeUndefined();
    expect(fromBot(channel).filter(({ text }) => text.includes('in the same message'))).toHaveLength(1);
  });

  it('ignores all other messages, and neither keeps nor logs them', async () => {
    const [channel, member] = [discord.addChannel(), discord.addMember()];
    const how = { channel, member };
    const answer = await say(`${discord.mention} Who is Thor?`, { channel });
    const ignored = [
      discord.write('Who is Gefjon?', how),
      discord.write('@everyone Who is Gefjon?', how),
      discord.write(`<@${discord.member.id}> Who is Gefjon?`, how),
      discord.write('Who is Gefjon?', { ...how, replyTo: answer, pings: false }),
      discord.write(`${discord.mention} Who is Gefjon?`, { ...how, isBot: true }),
      discord.write('Gefjon', { member, channel: discord.directChannelOf(member), type: 6 }),
    ];
    await say(`${discord.mention} thanks`, { channel });
    expect([fromBot(channel).length, fromBot(discord.directChannelOf(member)).length]).toEqual([2, 0]);
    const kept = `${await rig.stored()} ${rig.products.map(({ output }) => output)}`;
    expect(['Gefjon', member.id, ...ignored.map(({ id }) => id)].filter((trace) => kept.includes(trace))).toEqual([]);
  });

  it('answers once when Discord is down for the acknowledgement, whether or not that arrived', async () => {
    await Promise.all(
      [false, true].map(async (takesEffect) => {
        const channel = discord.addChannel();
        discord.fault({
          method: 'POST',
          path: new RegExp(`${channel.id}/messages$`),
          status: 502,
          times: 4,
          takesEffect,
        });
        expect((await say(`${discord.mention} Who is the father of Ares?`, { channel })).text).toContain('Zeus');
        expect(fromBot(channel)).toHaveLength(1);
      }),
    );
  });

  it('does what its permissions allow, and tells the member directly where it may not write', async () => {
    const plain = discord.addChannel({ deny: ['AttachFiles', 'EmbedLinks'] });
    const answer = await say(`${discord.mention} Who is the father of Ares?`, { channel: plain });
    expect(answer).toMatchObject({ files: [], embeds: [], text: expect.stringContaining('Attach Files') });

    const member = discord.addMember();
    discord.write(`${discord.mention} Who is Thor?`, {
      member,
      channel: discord.addChannel({ deny: ['SendMessages'] }),
    });
    const told = await rig.until(() => fromBot(discord.directChannelOf(member))[0]);
    expect(told.text).toContain('Send Messages');
  });

  it("keeps to a server's channels, limit, language and wish for no threads, as commands do", async () => {
    const { guild, channel } = strict;
    const [member, elsewhere] = [discord.addMember(), discord.addChannel({ guild })];
    discord.write(`${discord.mention} Who is Thor?`, { member, channel: elsewhere });
    const pointer = await rig.until(() => fromBot(discord.directChannelOf(member))[0]);
    expect(pointer.text).toContain(`<#${channel.id}>`);
    for (const [name, values] of [
      ['ask', { question: 'Who is Thor?' }],
      ['deity', { name: 'Thor' }],
      ['quiz', {}],
    ]) {
      const { reply } = await discord.command(name, values, { member, channel: elsewhere });
      expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining(`<#${channel.id}>`) });
    }
    expect(fromBot(elsewhere)).toEqual([]);

    const answer = await say(`${discord.mention} Who is Thor?`, { member, channel });
    expect(discord.threadOf(answer)).toBeUndefined();
    const second = discord.write(`${discord.mention} Who is Odin?`, { member, channel });
    expect((await rig.until(() => repliesTo(second, channel)[0])).text).toContain('Stundenlimit');
    await say(`${discord.mention} hello`, { member, channel: discord.addChannel() });
  });
});

describe('a quiz', () => {
  const questionsIn = (channel) => fromBot(channel).filter(({ text }) => /Question \d+ of/.test(text));
  const nthQuestion = (channel, number) => rig.until(() => questionsIn(channel)[number - 1]);
  const press = async (question, letter, member) =>
    (await rig.told(discord.click(question, new RegExp(`^${letter}\\.`), { member }))).text;
  const rightLetter = (solved) => discord.buttonsOf(solved).find(({ style }) => style === 3).label[0];
  const leaders = async (channel, member = discord.member) =>
    (await rig.told(discord.command('quiz', { leaderboard: true }, { channel, member }))).text;

  it('counts one unseen answer from each of 30 members who press at once, and forgets one who asks', async () => {
    const channel = discord.addChannel({ guild: discord.addGuild() });
    const run = await discord.command('quiz', { culture: 'Norse' }, { channel });
    const question = await nthQuestion(channel, 1);
    const members = Array.from({ length: 30 }, () => discord.addMember());
    const letterOf = (member) => 'ABCD'[members.indexOf(member) % 4];

    const told = await Promise.all(members.map((member) => press(question, letterOf(member), member)));
    expect(told).toEqual(members.map((member) => expect.stringContaining(`You chose ${letterOf(member)}.`)));
    expect(await press(question, 'B', members[0])).toContain('already chosen A');
    expect((await discord.command('quiz', {}, { channel })).reply.text).toContain('already running');
    discord.write('I know this one!', { replyTo: question });
    expect((await discord.click(run.reply, 'End the game', { member: members[0] })).reply.text).toContain('Only the');
    expect([question.versions.length, fromBot(channel).length]).toEqual([1, 2]);

    await discord.click(run.reply, 'End the game');
    await rig.ended(run);
    const winners = members.filter((member) => letterOf(member) === rightLetter(question));
    expect(question.text).toMatch(/✅ \*\*.+\*\*\n> In Norse mythology.+\n-# \[\w+\]\(<https:.+CC BY-SA/);
    expect(question.text).toContain(`${winners.length} of 30 had it: ${winners.map(({ id }) => `<@${id}>`).join(' ')}`);
    expect(fromBot(channel).flatMap(({ pings }) => pings)).toEqual([]);
    expect(fromBot(channel).map(({ text }) => text.slice(0, 2))).toEqual(['🎲', '-#', '🏁']);
    expect((await leaders(channel)).match(/🥇 <@\d+> · 1 ⭐/g)).toHaveLength(winners.length);
    expect(await leaders(discord.channel)).toContain('Nobody here has scored');

    await rig.told(discord.command('forget', {}, { member: winners[0] }));
    expect(await rig.stored()).not.toContain(winners[0].id);
    expect(await leaders(channel)).toContain(winners[1].id);
  });

  it('goes on when its worker is killed, scores each round once, and ends when nobody plays', async () => {
    const channel = discord.addChannel({ guild: discord.addGuild() });
    const run = await discord.command('quiz', { culture: 'Norse', rounds: 5 }, { channel });
    const question = await nthQuestion(channel, 1);
    const members = Object.fromEntries([...'ABCD'].map((letter) => [letter, discord.addMember()]));
    for (const letter of 'AB') await press(question, letter, members[letter]);
    await worker.stop('SIGKILL');
    for (const letter of 'CD') await press(question, letter, members[letter]);

    worker = await rig.start('worker', { QUIZ_SECONDS: '1' });
    await rig.ended(run);
    const winner = members[rightLetter(question)];
    expect(question.text).toContain(`1 of 4 had it: <@${winner.id}>`);
    expect(questionsIn(channel).map(({ text }) => /Question (\d)/.exec(text)[1])).toEqual(['1', '2', '3']);
    expect(fromBot(channel).at(-1).text).toMatch(new RegExp(`🥇 <@${winner.id}> · 1 ⭐.*nobody was playing`, 's'));
    expect(await leaders(channel)).toBe(`🏆 **Leaderboard**\n🥇 <@${winner.id}> · 1 ⭐`);
  });

  it('says why it cannot start', async () => {
    const muted = discord.addChannel({ deny: ['SendMessages'] });
    expect((await discord.command('quiz', {}, { channel: muted })).reply.text).toContain('Send Messages');
    const away = discord.addChannel({ guild: discord.addGuild({ hasBot: false }) });
    expect((await discord.command('quiz', {}, { channel: away })).reply.text).toContain('direct message');
    expect((await rig.finish('quiz', { culture: 'Martian' })).text).toContain('no culture called');
  });
});

describe('the daily post', () => {
  async function restartAt(moment) {
    await worker.stop('SIGKILL');
    const clock = new URL(`fixtures/shifted-clock.mjs?at=${moment}`, import.meta.url);
    worker = await rig.start('worker', { NODE_OPTIONS: `--import=${clock}` });
  }
  const settled = (count) =>
    rig.until(() => rig.logs().filter(({ msg }) => msg === 'The daily post is settled.').length >= count);
  async function serverPostingAt2(state = {}) {
    const guild = discord.addGuild();
    const [channel, reports] = [discord.addChannel({ guild, ...state }), discord.addChannel({ guild })];
    const daily = { dailyChannelId: channel.id, dailyHour: 2, timeZone: 'Europe/Berlin' };
    await changeSettings(redis, guild.id, { ...daily, reportChannelId: state.deny && reports.id });
    return { channel, reports };
  }

  it('comes once a day across a kill and a change of clocks, and tells the moderators where it cannot', async () => {
    await worker.stop('SIGKILL');
    const gone = await serverPostingAt2();
    discord.deleteChannel(gone.channel);
    const barred = await serverPostingAt2({ deny: ['SendMessages'] });
    const { channel } = await serverPostingAt2();

    // The post arrives, but its worker dies before it hears so, and Discord has forgotten the nonce by the next start.
    const path = new RegExp(`${channel.id}/messages$`);
    const outage = discord.fault({ path, status: 502, times: Number.POSITIVE_INFINITY, takesEffect: true });
    await restartAt('2037-03-28T12:00:00Z');
    const first = await rig.until(() => fromBot(channel)[0]);
    await worker.stop('SIGKILL');
    outage.remove();
    discord.advanceClock(3_600_000);
    await restartAt('2037-03-28T13:00:00Z');
    await settled(3);
    expect(fromBot(channel)).toEqual([first]);
    expect(first.text).toMatch(/^### 🏛️ Myth of the day\n\*\*\w+\*\*.*› Myths\**\n> Then he rode out/s);
    expect(discord.buttonsOf(first).map(({ label }) => label)).toContain('Read on');

    // That night Berlin's clocks go from 2 straight to 3.
    await restartAt('2037-03-29T01:00:30Z');
    await settled(5);
    const names = fromBot(channel).map(({ text }) => /\*\*(.+?)\*\*/.exec(text)[1]);
    expect(new Set(names).size).toBe(2);
    expect(names).toHaveLength(2);
    expect(fromBot(barred.reports).map(({ text }) => text)).toEqual([expect.stringContaining('may not write')]);
    const toOwner = fromBot(discord.directChannelOf({ id: '1' }));
    expect(toOwner.map(({ text }) => text)).toEqual([expect.stringContaining('is gone, so I have stopped')]);
  });
});
