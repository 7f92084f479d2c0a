import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { NOWHERE, runProduct } from '../support/product.js';
import { searchThenFinish } from '../support/scripts.js';
import { expectGoodConduct } from './checks.js';
import { startRig } from './rig.js';

let rig;
beforeAll(async () => {
  rig = await startRig({ script: searchThenFinish(), roles: [], discord: { shards: 3 } });
});
afterAll(() => rig?.stop());

async function start(role, env = {}) {
  const product = await rig.start(role, env);
  onTestFinished(() => product.stop());
  return product;
}

describe('starting', () => {
  it.for([
    ['a bad token', { DISCORD_TOKEN: 'not.the.right-token' }, 2, /does not accept DISCORD_TOKEN: use Reset Token/],
    ['a Redis out of reach', { REDIS_URL: NOWHERE.replace('http', 'redis') }, 1, /Redis cannot be reached.*REDIS_URL/],
    ['a Qdrant out of reach', { QDRANT_URL: NOWHERE }, 1, /Qdrant cannot be reached.*QDRANT_URL/],
  ])('ends with one clear line on %s, and spends no login', async ([, env, code, line]) => {
    const logins = rig.discord.identifies.length;
    const ending = await runProduct(['start'], { env: { ...rig.env, ...env } });
    expect(ending).toMatchObject({ code, stdout: '' });
    expect(ending.stderr.trim().split('\n')).toEqual([expect.stringMatching(line)]);
    expect(ending.stderr).not.toContain('right-token');
    expect(rig.discord.identifies).toHaveLength(logins);
  });

  it('ends with one clear line when Discord is down', async () => {
    onTestFinished(rig.discord.fault({ status: 503, times: Number.POSITIVE_INFINITY }).remove);
    const { code, stdout, stderr } = await runProduct(['start'], { env: rig.env });
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(/Discord cannot be reached.*check the network/)]);
  });

  it('names a wrong Redis password without showing it', async () => {
    const env = { ...rig.env, REDIS_URL: rig.redis.url.replace('redis-password', 'mistyped-secret') };
    const { code, stdout, stderr } = await runProduct(['start'], { env });
    expect(code).toBe(1);
    expect((stdout + stderr).trim().split('\n')).toEqual([expect.stringMatching(/password.*REDIS_URL/)]);
    expect(stderr).not.toContain('mistyped-secret');
  });

  it('prints the invite link, and registers the command only when it has changed', async () => {
    const writes = () => rig.discord.requests.filter(({ method }) => method === 'PUT').length;
    const first = await start('bot');
    const invite = new URL(/Invite the bot.*?(https:[^"]+)/.exec(first.output)[1]);
    expect(invite.searchParams.get('client_id')).toBe(rig.discord.applicationId);
    expect(invite.searchParams.get('scope')).toBe('bot applications.commands');
    await first.stop();
    expect(writes()).toBe(1);

    await (await start('bot')).stop();
    expect(writes()).toBe(1);

    rig.discord.commands()[0].options.pop();
    await start('bot');
    expect(writes()).toBe(2);
    const names = rig.discord.commands()[0].options.map(({ name }) => name);
    expect(names).toEqual([
      'ask',
      'deity',
      'family',
      'connect',
      'compare',
      'random',
      'quiz',
      'help',
      'forget',
      'recrawl',
      'undo-crawl',
      'status',
      'settings',
      'corrections',
    ]);
  });

  it('says that an interactions endpoint in the portal takes every command away', async () => {
    rig.discord.application.interactions_endpoint_url = 'https://example.org/interactions';
    onTestFinished(() => {
      rig.discord.application.interactions_endpoint_url = null;
    });
    expect((await start('bot')).output).toMatch(/"level":"error".*Interactions Endpoint URL/);
  });

  it('opens the shards that Discord advises, hears each, and resumes without logging in again', async () => {
    await start('bot');
    expect(rig.discord.connectedShards()).toEqual([0, 1, 2]);
    const logins = rig.discord.identifies.length;
    rig.discord.dropGateway();
    await rig.until(() => rig.discord.connectedShards().length === 0);
    await rig.discord.ready();
    for (const shard of [0, 1, 2]) {
      const channel = rig.discord.addChannel({ guild: rig.discord.addGuild({ shard }) });
      expect((await rig.discord.command('help', {}, { channel })).reply.text).toContain('/promptheon ask');
    }
    expect(rig.discord.identifies).toHaveLength(logins);
  });

  it('serves the web app beside the bot, through the same workers', async () => {
    const product = await start('all', { WEB: 'on', WEB_PORT: '0' });
    const [, url] = await product.waitFor(/The web app is at (http[^"]+)/);
    const response = await fetch(new URL('/api/ask', url), {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ question: 'Who are the parents of Ares?' }),
    });
    expect(await response.json()).toMatchObject({ answer: expect.stringContaining('Zeus'), driver: 'rules' });
  });

  it('says in one line that the key is bad, and answers by rule', async () => {
    const product = await start('all', { GEMINI_API_KEY: 'a-key-that-is-wrong' });
    await product.waitFor(/"level":"error".*Google refused the Gemini key: set GEMINI_API_KEY/);
    const reply = await rig.ask('Who are the parents of Ares?');
    expect(reply.text).toMatch(/Zeus.*without a language model/s);
    expect(rig.threadText(reply)).toContain('Google refused the Gemini key');
    expect(product.output + reply.text).not.toMatch(/a-key-that-is-wrong|"stack"/);
    expectGoodConduct(rig);
  });

  it('waits to log in once a crash loop has eaten into the day’s logins', async () => {
    const logins = rig.discord.identifies.push(...Array(950).fill({}));
    const product = rig.spawn('bot');
    const [, url] = await product.waitFor(/"health":"(.*?)"/);
    expect(product.output).toMatch(/logged in very often today. Waiting 3600 s/);
    const health = await fetch(url);
    expect([health.status, (await health.json()).checks.gateway]).toEqual([503, false]);
    expect(await product.stop()).toMatchObject({ code: 0 });
    expect(rig.discord.identifies).toHaveLength(logins);
  });
});
