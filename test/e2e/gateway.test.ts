import { createServer } from 'node:http';
import { connect } from 'node:net';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { NOWHERE } from '../support/product.js';
import { startRedis } from '../support/redis.js';
import { listenOnLoopback } from '../support/scratch.js';
import { splice, startTlsFront } from '../support/tls.js';
import { expectGoodConduct, expectOneAnswer } from './checks.js';
import { startRig } from './rig.js';

let rig;
let discord;

beforeEach(async () => {
  rig = await startRig({ roles: [] });
  discord = rig.discord;
});
afterEach(() => rig?.stop());

const healthOf = async ({ url }) => (await fetch(`${url}/healthz`)).status;

describe('a gateway that Discord closes for good', () => {
  it('is opened again with more shards after 4011, and the bot exits after 4004', async () => {
    const bot = await rig.start('bot');
    discord.requireShards(2);
    await rig.until(async () => (await healthOf(bot)) === 503);
    await rig.until(async () => (await healthOf(bot)) === 200);
    expect(discord.connectedShards()).toEqual([0, 1]);
    expect((await discord.command('help')).reply.text).toContain('/promptheon ask');

    discord.resetToken();
    await rig.until(() => bot.child.exitCode !== null);
    expect((await bot.exited).code).not.toBe(0);
    expect(bot.stderr).toMatch(/4004.*DISCORD_TOKEN/);
  });
});

describe('a long 429 at start', () => {
  it('is said aloud and waited out', async () => {
    discord.fault({ path: /applications\/@me$/, retryAfter: 7 });
    const bot = await rig.start('bot');
    expect(bot.output).toMatch(/"level":"warn".*wait 8 s/);
  });

  it('on registering the commands keeps nobody from using those that Discord has', async () => {
    await (await rig.start('bot')).stop();
    discord.commands()[0].description = 'Of an earlier release';
    discord.fault({ method: 'PUT', retryAfter: 280 });
    expect((await rig.start('bot')).output).toMatch(/"level":"warn".*wait 28\d s/);
    expect((await discord.command('help')).reply.text).toContain('/promptheon ask');
  });
});

describe('one token started twice, each with its own Redis', () => {
  it('has whichever loses the acknowledgement do no work, and warn the host', async () => {
    const otherRedis = await startRedis();
    onTestFinished(otherRedis.stop);
    await rig.start('all');
    await rig.start('all', { REDIS_URL: otherRedis.url });

    const run = await discord.command('ask', { question: 'Who are the parents of Ares?' });
    await rig.ended(run);
    await rig.until(() => rig.logs().some(({ level, msg }) => level === 'warn' && /running twice/.test(msg)));
    expect(rig.logs().filter(({ msg }) => msg === 'Queued.')).toHaveLength(1);
    expect(run.followUps).toEqual([]);
    expectOneAnswer(rig, run);
    expect(discord.violations.splice(0)).toEqual([expect.stringContaining('already been acknowledged')]);
    expectGoodConduct(rig);

    discord.fault({ path: /callback$/, code: 10062 });
    await rig.ask('Who are the parents of Thor?');
    await rig.until(() => rig.logs().some(({ msg }) => /was gone.*running twice/.test(msg)));
    expect(rig.logs().filter(({ msg }) => msg === 'Queued.')).toHaveLength(2);
    expectGoodConduct(rig);
  });
});

describe('a host that must use HTTPS_PROXY', () => {
  it('has requests, uploads and the gateway go through it', async () => {
    const front = await startTlsFront(Number(new URL(discord.env.DISCORD_API_URL).port));
    onTestFinished(front.stop);
    const proxy = createServer().on('connect', (_, client) => {
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      splice(client, connect(front.port, '127.0.0.1'));
    });
    // This port hangs up on every caller, so Discord is reached only if the proxy is asked for it.
    const host = `localhost:${new URL(NOWHERE).port}`;
    discord.advertiseGateway(`wss://${host}`);
    await rig.start('all', {
      ...front.env,
      DISCORD_API_URL: `https://${host}/api`,
      HTTPS_PROXY: await listenOnLoopback(proxy.unref()),
      NO_PROXY: 'elsewhere.example',
    });
    const run = await discord.command('ask', { question: 'Who are the parents of Ares?' });
    await rig.ended(run);
    expectOneAnswer(rig, run);
  });
});
