import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { readCorrections } from '../../src/setup/corrections-file.js';
import { flatten } from '../support/discord/limits.js';
import { expectGoodConduct } from './checks.js';
import { startRig } from './rig.js';

const ROLE = '4242';
const LINE = 'Hera, mother of Ares';
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ discord: { rateLimits: false }, env: { MEMBER_QUESTIONS_PER_HOUR: '20' } });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

/** Each of its people is a `where` for the stand-in's actions. */
function newServer() {
  const guild = discord.addGuild();
  const channel = discord.addChannel({ guild });
  const person = (traits = {}) => ({ member: discord.addMember(traits), channel });
  const [manager, member] = [person({ permissions: ['ManageGuild'] }), person()];
  return { guild, channel, person, manager, member, inbox: discord.addChannel({ guild }) };
}

/** Waits until the reply to an action, or the message that it changes, holds these words. */
async function shows(action, words) {
  const run = await action;
  const holds = (message) => (words instanceof RegExp ? words.test(message.text) : message.text.includes(words));
  return rig.until(() => [...run.followUps, run.reply].find(holds), { context: () => `${words} in ${run.reply.text}` });
}

async function openTab({ manager }, tab, words) {
  const { reply } = await discord.command('settings', {}, manager);
  return shows(discord.click(reply, tab, manager), words);
}

async function setInbox(server) {
  const panel = await openTab(server, 'Moderation', 'Channel for reports');
  await shows(discord.pick(panel, 'Channel for reports', [server.inbox.id], server.manager), 'Saved');
  return panel;
}

const family = (where) => rig.finish('family', { name: 'Ares' }, where);
/** Without the quotes, which are verbatim. */
const parentsOfAres = async (where) =>
  (await rig.ask('Who are the parents of Ares?', where)).text.replace(/^>.*/gm, '');
const labelsOf = (message) => discord.buttonsOf(message).map(({ label }) => label);
const cardsIn = ({ inbox }) => discord.messagesIn(inbox).slice(1);
const corrections = ({ manager }) => rig.told(discord.command('corrections', {}, manager));

async function report(answer, where, { line = LINE, reason = '', reply = /Thank you/ } = {}) {
  const picker = await rig.told(discord.click(answer, 'Report', where));
  const form = await (line ? discord.choose(picker, line, where) : discord.click(picker, 'The whole answer', where));
  return shows(discord.submit(form, reason), reply);
}

describe('/promptheon settings', () => {
  it('changes each setting from one private panel, for that server alone', async () => {
    const [server, other] = [newServer(), newServer()];
    const { manager } = server;
    const { reply: panel } = await discord.command('settings', {}, manager);
    expect(panel).toMatchObject({ ephemeral: true, text: expect.stringContaining('Every channel') });
    await shows(discord.pick(panel, 'Where I answer', [server.channel.id], manager), `<#${server.channel.id}>`);
    await shows(discord.choose(panel, /with no thread/, manager), 'with no thread');
    await expect(discord.choose(panel, '30 an hour', manager)).rejects.toThrow('cannot be used');
    await shows(discord.choose(panel, '10 an hour', manager), '10 an hour');

    const elsewhere = await discord.command('ask', { question: 'Who is Zeus?' }, { channel: server.inbox });
    expect(elsewhere.reply).toMatchObject({
      ephemeral: true,
      text: expect.stringContaining(`<#${server.channel.id}>`),
    });
    expect(discord.threadOf(await rig.ask('Who are the parents of Ares?', server.member))).toBeUndefined();

    const nook = discord.addChannel({ kind: 'private-thread', guild: server.guild, parent: server.channel });
    expect((await rig.finish('deity', { name: 'Ares' }, { channel: nook })).text).toContain('war');

    await shows(discord.click(panel, 'Daily post', manager), 'UTC');
    await shows(discord.choose(panel, '18:00', manager), '18:00');
    const typeZone = async (zone) => discord.submit(await discord.click(panel, 'Change the time zone', manager), zone);
    await shows(typeZone('Olympus'), /UTC.*Not saved.*Olympus/s);
    await shows(typeZone('new york'), 'America/New_York');

    await shows(discord.click(panel, 'Display', manager), 'Default theme');
    await shows(discord.choose(panel, 'Light theme', manager), 'Light theme');
    await shows(discord.choose(panel, 'Deutsch', manager), 'Gespeichert');
    const [here, there] = await Promise.all([family(server.member), family(other.member)]);
    expect([labelsOf(here)[0], labelsOf(there)[0]]).toEqual(['Nachfragen', 'Follow up']);
    expect(Buffer.compare(here.files[0].bytes, there.files[0].bytes)).not.toBe(0);
  });

  it('keeps no reports channel in which the bot cannot post', async () => {
    const server = newServer();
    server.inbox.deny = ['SendMessages'];
    const panel = await openTab(server, 'Moderation', 'Channel for reports');
    await shows(discord.pick(panel, 'Channel for reports', [server.inbox.id], server.manager), /None, so.*Not saved/s);
  });

  it('opens, and knows the moderator roles, while Redis is down', async () => {
    const server = newServer();
    const panel = await openTab(server, 'Moderation', 'Moderator roles');
    await shows(discord.pick(panel, 'Moderator roles', [ROLE], server.manager), `<@&${ROLE}>`);
    const holder = server.person({ roles: [ROLE] });
    await rig.redis.kill('SIGTERM');
    onTestFinished(rig.redis.start);
    expect((await discord.command('settings', {}, server.manager)).reply.text).toContain('Settings of this server');
    expect((await discord.command('settings', {}, holder)).reply.text).toContain('Manage Server');
    expect((await discord.command('corrections', {}, holder)).reply.loading).toBe(true);
    const elsewhere = newServer().person({ roles: [ROLE] });
    expect((await discord.command('corrections', {}, elsewhere)).reply.text).toContain('for moderators');
  });
});

describe('a report', () => {
  it('hides its line through a re-crawl and a restart, until it is restored, in one server alone', async () => {
    const [server, other] = [newServer(), newServer()];
    await Promise.all([setInbox(server), setInbox(other)]);
    const answer = await rig.ask('Who are the parents of Ares?', server.member);
    await report(answer, server.member, { reason: '@everyone <@1> see https://example.org' });
    await report(answer, server.member, { reply: 'reported that already' });
    await report(answer, server.person());
    const [card, ...more] = cardsIn(server);
    expect(more).toEqual([]);
    expect(card.text).toMatch(
      /\*\*Hera\*\*, mother of \*\*Ares\*\*\n> .*Hera.*wiki\/.*parents of Ares.*Reports:\*\* 2/s,
    );
    expect(card.text).not.toMatch(/@everyone|<@1>|https:\/\/example/);
    expect(card.pings).toEqual([]);
    expect(labelsOf(card)).toEqual(['Hide here', 'Dismiss', 'Edit on Wikipedia']);
    expect(discord.buttonsOf(card)[2].url).toMatch(/^https:\/\/en.wikipedia.org\/wiki\/\w+\?action=edit$/);

    const moderators = [server.manager, server.person({ permissions: ['ManageGuild'] })];
    await Promise.all(moderators.map((moderator) => shows(discord.click(card, 'Hide here', moderator), 'Hidden in')));
    expect(card.versions.filter(({ text }) => text.includes('Hidden in'))).toHaveLength(1);
    expect(await parentsOfAres(server.member)).not.toContain('Hera');
    expect(await parentsOfAres(other.member)).toContain('Hera');
    const picker = await rig.told(discord.click(answer, 'Report', server.member));
    expect(JSON.stringify(picker.components)).toMatch(/^(?!.*Hera, mother).*Zeus, father of Ares/);

    rig.wiki.edit('Ares', (text) => text.replace('Old poems', 'Ancient poems'));
    expect((await rig.finish('recrawl', { deity: 'Ares' }, server.manager)).text).toContain('is live');
    await rig.products.at(-1).stop();
    await rig.start();
    expect((await family(server.member)).files[0].description).not.toContain('Hera');
    expect((await family(other.member)).files[0].description).toContain('Hera');
    expect(cardsIn(other)).toEqual([]);
    expect((await corrections(other)).text).toContain('Nothing is hidden');

    const list = await corrections(server);
    expect(list.text).toMatch(/Hidden lines \(1\)\n\*\*Hera\*\*, mother of \*\*Ares\*\*\n.* by <@\d+> <t:\d+:R>$/);
    const path = join(rig.env.PROMPTHEON_DATA_DIR, 'exported.json');
    writeFileSync(path, (await rig.told(discord.click(list, 'Export', server.manager))).files[0].bytes);
    expect(await readCorrections(path)).toMatchObject([{ source: 'Hera', kind: 'parent', target: 'Ares' }]);

    await shows(discord.choose(list, LINE, server.manager), 'Restored');
    expect(card.text).toContain('Restored by');
    expect(await parentsOfAres(server.member)).toContain('Hera');
    await report(answer, server.member);
    expect(cardsIn(server)).toHaveLength(2);
  });

  it('waits in the corrections where no channel is set, and a member may send only so many', async () => {
    const server = newServer();
    const answer = await family(server.member);
    await report(answer, server.member, { line: '', reason: 'Out of date' });
    for (let more = 0; more < 4; more++) await report(answer, server.member, { line: '', reply: 'already' });
    expect((await discord.click(answer, 'Report', server.member)).reply.text).toMatch(/limit of reports.*<t:\d+:R>/);

    const card = await rig.told(discord.choose(await corrections(server), /^The whole answer/, server.manager));
    expect(card.text).toContain('Out of date');
    expect(labelsOf(card)).not.toContain('Hide here');
    await shows(discord.click(card, 'Dismiss', server.manager), 'Dismissed by');
    expect(labelsOf(await corrections(server))).toContain('Waiting reports (0)');
  });

  it('is taken out of Redis and of its message by forget', async () => {
    const server = newServer();
    await setInbox(server);
    const [asker, second] = [server.member, server.person()];
    const answer = await rig.ask('Name the parents of Ares, please', asker);
    await report(answer, asker, { reason: 'my first reason' });
    await report(answer, second, { reason: 'a second reason' });
    const [card] = cardsIn(server);

    await rig.told(discord.command('forget', {}, asker));
    const traces = new RegExp(`${asker.member.id}|my first reason|Ares, please`);
    expect(card.text).toContain('a second reason');
    expect(card.text + (await rig.stored())).not.toMatch(traces);
    await rig.told(discord.command('forget', {}, second));
    expect(card).toMatchObject({ text: expect.stringContaining('was deleted'), components: [] });
    expect(await rig.stored()).not.toContain('a second reason');
  });
});

describe('the right to moderate', () => {
  /** Presses each control of a message, as a copy of it in the presser's own channel. */
  async function pressAll(components, where) {
    const controls = flatten(components).filter(({ custom_id }) => custom_id);
    const runs = controls.map(({ custom_id }) => {
      const copy = discord.addMessage(where.channel, [{ type: 1, components: [{ type: 2, label: 'It', custom_id }] }]);
      return discord.click(copy, 'It', where);
    });
    return Promise.all(runs.map((run) => rig.told(run)));
  }

  it.for(['settings', 'corrections', 'undo-crawl'])('is asked of whoever uses %s', async (subcommand) => {
    const { member, manager } = newServer();
    const botless = discord.addChannel({ guild: discord.addGuild({ hasBot: false }) });
    for (const where of [
      member,
      { ...manager, channel: botless },
      { ...manager, channel: discord.addChannel({ kind: 'dm' }) },
    ]) {
      const { reply } = await discord.command(subcommand, {}, where);
      expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('for moderators') });
    }
  });

  it('is asked again at each press of each control, as is the server', async () => {
    const [server, other] = [newServer(), newServer()];
    const { manager } = server;
    const answer = await family(manager);
    const hidden = await report(answer, manager, { line: 'Zeus, father of Ares', reply: 'Reported as wrong' });
    await shows(discord.click(hidden, 'Hide here', manager), 'Hidden in');
    const waiting = await report(answer, manager, { reply: 'Reported as wrong' });
    const lists = [await corrections(server), await corrections(server)];
    await shows(discord.click(lists[1], /^Hidden lines/, manager), 'Hidden in');
    const daily = await openTab(server, 'Daily post', 'UTC');
    const { modal } = await discord.click(daily, 'Change the time zone', manager);
    const controls = [hidden, waiting, ...lists, daily].flatMap(({ components }) => components).concat(modal);
    const actions = flatten(controls).flatMap(({ custom_id }) => custom_id?.match(/^([\w-]+):/)?.[1] ?? []);
    expect(new Set(actions).size).toBe(10);

    const before = (await rig.stored()).match(/^promptheon:server:.*/gm).sort();
    manager.member.permissions = [];
    const guarded = controls.map((control) => (control === modal ? { custom_id: modal.custom_id } : control));
    for (const [where, words] of [
      [manager, 'for moderators'],
      [other.manager, 'not belong to this server'],
    ]) {
      for (const reply of await pressAll(guarded, where))
        expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining(words) });
    }

    const reportButton = discord.buttonsOf(answer).filter(({ label }) => label === 'Report');
    expect((await pressAll(reportButton, other.member))[0].text).toContain('not belong to this server');
    const form = await discord.choose(
      await rig.told(discord.click(answer, 'Report', server.member)),
      LINE,
      server.member,
    );
    await shows(discord.submit({ ...form, ...other.member }, ''), 'not belong to this server');
    expect((await rig.stored()).match(/^promptheon:server:.*/gm).sort()).toEqual(before);
  });
});

describe('a vandalised page', () => {
  it('is seen in the report of the re-crawl, and undone', async () => {
    const { manager, member } = newServer();
    await rig.redis.call('DEL', 'promptheon:crawl:cooldown');
    rig.wiki.edit('Zeus', (text) => text.replace('consort = [[Hera]]', 'consort = [[Anat]]'));
    const { text, files } = await rig.finish('recrawl', { deity: 'Zeus' }, manager);
    expect(text).toMatch(/Gone: .*Hera.*\n> Consort: Hera.*\n.*New: .*Anat.*\n> Consort: Anat[\s\S]*undo-crawl/);
    expect(String(Buffer.from(files[0].bytes))).toMatch(/\+ .*Anat.*\n.*"Consort: Anat" https:.*Changed: Zeus/s);
    const status = () => rig.told(discord.command('status', {}, manager));
    expect((await status()).files[0].bytes).toEqual(files[0].bytes);
    const consort = async () => (await rig.ask('Who is the consort of Zeus?', member)).text;
    expect(await consort()).toContain('Anat');

    const undone = await shows(discord.command('undo-crawl', {}, manager), 'is back');
    expect(undone.text).toMatch(/No refresh starts by itself.*unless they have been reverted/);
    expect(await consort()).toMatch(/^(?!.*Anat).*Hera/s);
    expect(await status()).toMatchObject({ files: [], text: expect.stringContaining('It was undone') });
    await shows(discord.command('undo-crawl', {}, manager), 'no crawl to undo');
  });
});
