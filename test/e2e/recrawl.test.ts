import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { deityPage, listPage } from '../support/wiki/small-pages.js';
import { expectGoodConduct, expectPicture } from './checks.js';
import { gate, startRig } from './rig.js';

const ROLE = '4242';
const WEEK_MS = 7 * 24 * 3_600_000;
let rig;
let discord;
let moderator;
let worker;

beforeAll(async () => {
  rig = await startRig({ index: 'starter', roles: [], env: { MODERATOR_ROLE_IDS: ROLE } });
  discord = rig.discord;
  rig.env.RECRAWL_SERVER_IDS = discord.guild.id;
  moderator = { member: discord.addMember({ permissions: ['ManageGuild'] }) };
});
afterEach(async () => {
  await rig.redis.call('DEL', 'promptheon:crawl:cooldown');
  expectGoodConduct(rig);
});
afterAll(() => rig?.stop());

const status = async () => rig.told(discord.command('status', {}, moderator));
const crawlsEnded = () => rig.logs().filter(({ queue, ending }) => queue === 'crawls' && ending).length;

/** Holds the crawl up when it first asks about a well-known deity. */
function holdWiki() {
  const { opened, open } = gate();
  let isReached = false;
  rig.wiki.fault = ({ titles }) => {
    if (!titles.includes('Thor')) return undefined;
    isReached = true;
    return opened;
  };
  onTestFinished(() => open());
  return { reached: () => rig.until(() => isReached, { timeoutMs: 150_000 }), letGo: open };
}

describe('the first crawl', () => {
  it('starts by itself, holds no question up, and replaces the starter set', { timeout: 240_000 }, async () => {
    const wiki = holdWiki();
    worker = await rig.start('worker', { FIRST_CRAWL: 'on' });
    await wiki.reached();
    await rig.start('bot');
    expect((await rig.ask('Who is Zeus?')).text).toContain('WordNet');
    expect((await status()).text).toMatch(/⏳.*from the WordNet starter set/s);

    wiki.letGo();
    await rig.until(() => crawlsEnded() === 1);
    expect((await rig.ask('Who is Zeus?')).text).toContain('Wikipedia, CC BY-SA');
    const { text, ephemeral } = await status();
    expect(ephemeral).toBe(true);
    expect(text).toMatch(/13 deities .* from Wikipedia\nLast changed <t:\d+:R>.*\nGreek\s\*\*5\*\*/);
    expect(text).toMatch(/0 waiting.*so I answer without one.*The new index is live/s);
  });
});

describe('/promptheon recrawl', () => {
  it.for([
    ['recrawl', 'a member', () => ({})],
    ['status', 'a member', () => ({})],
    ['recrawl', 'a direct message', () => ({ ...moderator, channel: discord.addChannel({ kind: 'dm' }) })],
  ])('refuses %s to %s, in private', async ([command, , where]) => {
    const { reply } = await discord.command(command, {}, where());
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('for moderators') });
  });

  it('refuses a moderator of a server that the operator has not allowed', async () => {
    const channel = discord.addChannel({ guild: discord.addGuild() });
    const { reply } = await discord.command('recrawl', {}, { ...moderator, channel });
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('not allowed this one') });
  });

  it('completes portals and deities', async () => {
    const values = async (typed) => (await discord.autocomplete('recrawl', typed, moderator)).map(({ value }) => value);
    expect(await values({ portal: 'norse lis' })).toEqual(['List of Norse deities']);
    expect(await values({ deity: 'tho' })).toContain('Thor');
  });

  it('shows progress in one message, runs alone, reports after its token has expired, then cools down', async () => {
    rig.wiki.edit('Freyr', deityPage({ name: 'Freyr', culture: 'Norse', of: 'fertility' }));
    rig.wiki.edit('List of Norse deities', (text) => text + listPage('More gods', ['Freyr']));
    rig.wiki.edit('Thor', (text) => text.replace('Two goats', 'Two rams'));
    rig.wiki.remove('Hebe');
    const wiki = holdWiki();
    const channel = discord.addChannel();
    const run = await discord.command('recrawl', {}, { member: discord.addMember({ roles: [ROLE] }), channel });
    await wiki.reached();
    await rig.until(() => /⏳ .+…\n[▰▱]{12} \d+ of \d+/.test(run.reply.text));

    const second = await discord.command('recrawl', { full: true }, moderator);
    await rig.until(() => second.reply.text.includes('Another crawl is already running'));
    expectPicture(await rig.ask('Who are the parents of Ares?'));

    discord.advanceClock(20 * 60_000);
    wiki.letGo();
    const report = await rig.ended(run);
    expect(discord.messagesIn(channel)).toEqual([report]);
    expect(report.components).toEqual([]);
    expect(report.text).toMatch(/is live: 1 added.*Added:\*\* Freyr\n.*Changed:.*Thor.*Removed:\*\* Hebe/s);
    expect((await rig.finish('deity', { name: 'Freyr' })).text).toContain('fertility');

    const third = await discord.command('recrawl', {}, moderator);
    await rig.until(() => /The next can start <t:\d+:R>/.test(third.reply.text));
  });

  it('is cancelled by a moderator alone, which starts no cooldown', async () => {
    const wiki = holdWiki();
    const run = await discord.command('recrawl', { full: true }, moderator);
    await wiki.reached();
    expect((await discord.click(run.reply, 'Cancel')).reply.text).toContain('for moderators');
    await discord.click(run.reply, 'Cancel', moderator);
    expect((await rig.ended(run)).text).toBe('> **Full re-crawl of Wikipedia**\n⏹️ Stopped.');
    wiki.letGo();
    expect(await rig.redis.call('EXISTS', 'promptheon:crawl:cooldown')).toBe(0);
  });

  it('reads just the deity asked for', async () => {
    rig.wiki.edit('Odin', (text) => text.replace('Old poems', 'Ancient poems'));
    rig.wiki.edit('Hera', (text) => text.replace('Old poems', 'Ancient poems'));
    expect((await rig.finish('recrawl', { deity: 'Odin' }, moderator)).text).toMatch(/^\*\*Changed:\*\* Odin$/m);
  });

  it('names a portal that does not exist', async () => {
    expect((await rig.finish('recrawl', { portal: 'List of nothing' }, moderator)).text).toMatch(/❌.*List of nothing/);
  });

  it('says what failed, and keeps the index', async () => {
    const refusal = { body: JSON.stringify({ error: { code: 'readapidenied', info: 'No reading.' } }) };
    rig.wiki.fault = ({ wantsText, titles }) => wantsText && titles.includes('Hera') && refusal;
    const report = await rig.finish('recrawl', {}, moderator);
    rig.wiki.fault = undefined;
    expect(report.text).toMatch(/\*\*Failed:\*\* Hera/);
    expectPicture(await rig.finish('deity', { name: 'Hera' }));
  });

  it('does not hold up a worker’s stop, and is then cancelled from the status', async () => {
    const wiki = holdWiki();
    const run = await discord.command('recrawl', {}, moderator);
    await wiki.reached();
    expect(await worker.stop()).toMatchObject({ code: 0 });
    expect(worker.output).toContain('Handed back');
    await discord.click(await status(), 'Cancel the crawl', moderator);
    await rig.until(() => run.reply.text.endsWith('Stopped.'));
    expect((await status()).text).toContain('None is running');
  });
});

describe('the weekly refresh', () => {
  it('starts by itself once the last whole crawl is a week old', async () => {
    await rig.redis.call('DEL', 'promptheon:crawl:automatic-pause');
    await rig.redis.call('SET', 'promptheon:crawl:last-whole', Date.now() - WEEK_MS);
    const before = crawlsEnded();
    await rig.start('worker', { WEEKLY_REFRESH: 'on' });
    await rig.until(() => crawlsEnded() > before);
    expect((await status()).text).toMatch(/The last one ended <t:\d+:R>: ✅ The new index is live: 0 added, 1 changed/);
  });
});
