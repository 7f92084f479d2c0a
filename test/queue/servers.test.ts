import { readFileSync } from 'node:fs';
import { Redis } from 'ioredis';
import { pino } from 'pino';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { DiscordApi } from '../../src/discord/api.js';
import { ReportDesk } from '../../src/discord/moderation/report-desk.js';
import { readHiddenTies } from '../../src/queue/servers/corrections.js';
import { eraseLeftServers } from '../../src/queue/servers/erase-left-servers.js';
import { serverKey } from '../../src/queue/servers/server-keys.js';
import { changeSettings, DEFAULT_SETTINGS, SettingsMirror } from '../../src/queue/servers/server-settings.js';
import { startDiscord } from '../support/discord/index.js';
import { startRedis } from '../support/redis.js';

const DAY_MS = 24 * 3_600_000;
let server;
let redis;
let discord;
let api;

beforeAll(async () => {
  [server, discord] = await Promise.all([startRedis(), startDiscord({ rateLimits: false })]);
  redis = new Redis(server.url);
  api = new DiscordApi({ token: discord.env.DISCORD_TOKEN, apiUrl: discord.env.DISCORD_API_URL });
});
afterEach(async () => {
  vi.useRealTimers();
  await redis.flushall();
  expect(discord.violations).toEqual([]);
});
afterAll(async () => {
  redis.disconnect();
  await Promise.all([server.stop(), discord.stop()]);
});

async function openDesk() {
  const settings = new SettingsMirror(redis);
  await settings.open();
  return { settings, desk: new ReportDesk(redis, api, settings, pino({ level: 'silent' })) };
}

const signed = (userId, at = 1) => ({ userId, at, reason: '' });
const subject = (id) => {
  const end = (name) => ({ id: name, name, title: name });
  const evidence = { quote: 'Words.', page: 'Page', url: 'https://example.org/wiki/Page' };
  return { id, line: { id, source: end('A'), kind: 'parent', target: end('B'), label: 'father of', evidence } };
};

describe("a server's data", () => {
  // Servers have data like this: never regenerate it.
  const stored = readFileSync(new URL('fixtures/server-format-1.jsonl', import.meta.url), 'utf8');
  const restore = (text) => redis.multi(text.trim().split('\n').map(JSON.parse)).exec();

  it('opens in format 1', async () => {
    await restore(stored);
    const { settings, desk } = await openDesk();
    expect(settings.of('7')).toEqual({ ...DEFAULT_SETTINGS, channelIds: ['70'], opensThreads: false, locale: 'de' });
    expect(await readHiddenTies(redis, '7')).toEqual([{ source: '11', kind: 'parent', target: '12' }]);
    expect(await desk.all('7')).toMatchObject([
      { report: { reporters: [{ userId: '5' }] }, hiddenBy: { userId: '6' } },
    ]);
  });

  it('is neither misread nor overwritten in a newer format', async () => {
    await restore(stored.replace('"version","1"', '"version","2"').replaceAll('\\"version\\":1', '\\"version\\":2'));
    for (const use of [openDesk, () => readHiddenTies(redis, '7'), () => changeSettings(redis, '7', { dailyHour: 1 })])
      await expect(use()).rejects.toThrow('A newer Promptheon');
  });

  it('goes a month after the bot is removed, but not for an outage, or if the bot is invited back', async () => {
    const { settings, desk } = await openDesk();
    // The last of them is on the second page of Discord's list.
    const [removed, back, ...others] = Array.from({ length: 203 }, () => discord.addGuild());
    const stays = others.at(-1);
    for (const { id } of [removed, back, stays]) {
      await settings.change(id, { opensThreads: false });
      await desk.file(id, subject('line'), signed('5'));
      await redis.set(serverKey(id, 'scores', '5'), 1);
    }
    vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
    const lookAfter = (days) => {
      vi.setSystemTime(Date.now() + days * DAY_MS);
      return eraseLeftServers(redis, settings, () => api.joinedServers());
    };

    removed.hasBot = back.hasBot = false;
    expect(await lookAfter(0)).toEqual([]);
    back.hasBot = true;
    expect(await lookAfter(29)).toEqual([]);
    back.hasBot = false;
    discord.fault({ path: /guilds/, status: 403 });
    await expect(lookAfter(2)).rejects.toThrow();
    expect(await lookAfter(0)).toEqual([removed.id]);

    expect(await redis.keys(`*${removed.id}*`)).toEqual([]);
    expect([removed, back, stays].map(({ id }) => settings.of(id).opensThreads)).toEqual([true, false, false]);
  });
});

describe('reports', () => {
  it('that come at once make one message, and none is lost', async () => {
    const { settings, desk } = await openDesk();
    const channel = discord.addChannel();
    await settings.change('7', { reportChannelId: channel.id });
    await Promise.all(['1', '2', '3', '4'].map((userId) => desk.file('7', subject('line'), signed(userId))));
    expect(discord.messagesIn(channel).map(({ text }) => text)).toEqual([expect.stringContaining('Reports:** 4')]);
  });

  it('wait while their channel refuses them, and are posted with the next', async () => {
    const { settings, desk } = await openDesk();
    const channel = discord.addChannel({ deny: ['SendMessages'] });
    await settings.change('7', { reportChannelId: channel.id });
    expect(await desk.file('7', subject('line'), signed('1'))).toMatchObject({ outcome: 'new' });
    channel.deny = [];
    await desk.file('7', subject('line'), signed('2'));
    expect(discord.messagesIn(channel)[0].text).toContain('Reports:** 2');
  });

  it('make room by the oldest that is settled, never by one that waits, and its line stays hidden', async () => {
    const { desk } = await openDesk();
    const many = Array.from({ length: 500 }, (_, at) => ({
      version: 1,
      ...subject(`${at}`),
      reporters: [signed('1', at)],
    }));
    await redis.hset(serverKey('7', 'reports'), ...many.flatMap((report) => [report.id, JSON.stringify(report)]));
    expect(await desk.file('7', subject('new'), signed('1'))).toEqual({ outcome: 'full' });
    await desk.hide('7', '9', signed('6'));
    expect(await desk.file('7', subject('new'), signed('1'))).toMatchObject({ outcome: 'new' });
    expect(await desk.find('7', '9')).toBeUndefined();
    expect(await readHiddenTies(redis, '7')).toHaveLength(1);
    await desk.restore('7', '9', signed('6'));
    expect(await readHiddenTies(redis, '7')).toEqual([]);
  });
});
