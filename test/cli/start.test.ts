import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { startDiscord } from '../support/discord/index.js';
import { runProduct, spawnProduct } from '../support/product.js';
import { freePort } from '../support/scratch.js';
import { forThisTest, testFolder } from '../support/test-folder.js';

describe('start', () => {
  it('needs only a token, outlives the reader of its log, and takes a doubled Ctrl-C as one', async () => {
    const discord = await forThisTest(startDiscord());
    const cwd = testFolder();
    const product = await forThisTest(spawnProduct(['start'], { cwd, env: discord.env }));
    const [health] = await product.waitFor(/http:\/\/127\.0\.0\.1:\d+\/healthz/);
    expect(await (await fetch(health)).json()).toEqual({
      ok: true,
      checks: { redis: true, store: true, gateway: true },
    });
    expect(product.output).not.toContain(discord.env.DISCORD_TOKEN);
    const pidFile = join(cwd, 'data/redis/redis.pid');
    expect(existsSync(pidFile)).toBe(true);

    product.child.stdout.destroy();
    product.child.kill('SIGINT');
    expect(await product.stop('SIGTERM')).toEqual({ code: 0, signal: null });
    expect([product.stderr, existsSync(pidFile)]).toEqual(['', false]);
  });

  it('stops while Discord keeps its start waiting', async () => {
    const discord = await forThisTest(startDiscord());
    const fault = discord.fault({ path: /applications/, hold: new Promise(() => {}) });
    const product = spawnProduct(['start'], { env: discord.env });
    await discord.until(() => fault.hits > 0);
    expect((await product.stop()).code).toBe(0);
    expect([fault.hits, discord.identifies.length]).toEqual([1, 0]);
  });

  it('names a wrong token or an absent Redis in one line, without logging in', async () => {
    const discord = await forThisTest(startDiscord());
    const start = (env) => runProduct(['start'], { env: { ...discord.env, ...env } });
    const refusal = (code, name) => ({ code, stdout: '', stderr: expect.stringMatching(`^.*${name}.*\n$`) });
    expect(await start({ DISCORD_TOKEN: 'not-the-token' })).toEqual(refusal(2, 'DISCORD_TOKEN'));
    expect(await start({ REDIS_URL: `redis://127.0.0.1:${await freePort()}` })).toEqual(refusal(1, 'REDIS_URL'));
    expect(discord.identifies).toEqual([]);
  });
});
