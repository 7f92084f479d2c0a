import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createModel } from '../e2e/model.js';
import { startRig } from '../e2e/rig.js';
import { runProduct, spawnProduct } from '../support/product.js';
import { freePort } from '../support/scratch.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { until } from '../support/until.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';
import { clientOf, eventsIn, STREAMED } from './client.js';

async function startServe(env) {
  const product = spawnProduct(['serve', '--port', '0'], { env });
  const [, url] = await product.waitFor(/^Promptheon is at (\S+)/m);
  return { ...clientOf(url), product, stop: () => product.stop() };
}

describe('promptheon serve', { timeout: 180_000 }, () => {
  it('needs no Redis, crawls in the background, and keeps its links through a restart', async () => {
    const wiki = await forThisTest(startSmallWiki());
    // With no embedding model to be had, the indexes are built in a moment.
    const noModel = { PROMPTHEON_CACHE_DIR: testFolder(), HF_ENDPOINT: 'http://127.0.0.1:9' };
    const crawling = { FIRST_CRAWL: 'on', WIKI_API_URL: wiki.apiUrl, WIKI_CONTACT: 'tests@example.org' };
    const env = { ...noModel, PROMPTHEON_DATA_DIR: testFolder() };
    const first = await forThisTest(startServe({ ...env, ...crawling }));
    expect(first.url).toMatch(/^http:\/\/127.0.0.1:\d+$/);
    const { id, answer } = await first.ask('Who is Zeus?');
    expect(answer).toContain('Zeus');

    await first.product.waitFor(/"outcome":"published"/);
    expect((await first.json('/api/entries/zeus')).credit).toContain('Wikipedia');
    expect((await runProduct(['serve', '--port', new URL(first.url).port], { env })).stderr).toMatch(
      /EADDRINUSE.*--port/,
    );
    expect((await first.stop()).code).toBe(0);
    expect((await (await forThisTest(startServe(env))).json(`/api/answers/${id}`)).answer).toBe(answer);
  });

  it.each(['http', '70000', '80.5'])('refuses the port %s', async (port) => {
    expect(await runProduct(['serve', '--port', port])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--port'),
    });
  });
});

describe('beside the bot', { timeout: 180_000 }, () => {
  const model = createModel();
  let [rig, site, env] = [];
  const linkOf = (reply) => rig.discord.buttonsOf(reply).find(({ label }) => label === 'Explore').url;
  const jobs = () => rig.redis.call('KEYS', 'promptheon:web-questions:w-*');

  beforeAll(async () => {
    // One question at a time for Discord, and so one for visitors.
    env = { PUBLIC_URL: `http://127.0.0.1:${await freePort()}`, WEB_PORT: '0', WORKER_CONCURRENCY: '1' };
    rig = await startRig({ script: model.script, env, roles: ['worker'] });
    site = clientOf(env.PUBLIC_URL);
  });
  afterAll(() => rig?.stop());

  it('opens no question box until the host asks, and then the old links lead to the app', async () => {
    const before = await rig.start('bot');
    const link = linkOf(await rig.ask(model.question()));
    expect([(await site.get('/')).status, (await site.get(link)).status]).toEqual([404, 200]);
    await before.stop();

    await rig.start('bot', { WEB: 'on', WEB_MODELS: 'on' });
    expect(await site.text(link)).toMatch(/Which Greek gods.*Ask a follow-up/s);
    const secret = await rig.finish('ask', { question: model.question(), private: true });
    expect(await site.text(linkOf(secret))).toMatch(/^(?!.*Ask a follow-up).*From Discord/s);
  });

  it("streams a worker's steps, and shares the bot's cache", async () => {
    const question = model.question();
    const events = eventsIn(await (await site.post({ question }, STREAMED)).text());
    expect([events[0][0], events.at(-1)]).toMatchObject(['step', ['answer', { driver: 'gemini' }]]);
    const calls = model.callsFor(question).length;
    expect((await rig.ask(question)).text).toContain('Answered by Gemini');
    expect([calls > 0, model.callsFor(question).length]).toEqual([true, calls]);
  });

  it("answers Discord while visitors hold their worker, and stops a visitor's jobs when they leave", async () => {
    const [running, waiting] = [model.heldQuestion(), model.question()];
    const leaving = new AbortController();
    // Node closes the connection of a reply that is collected unread, which would look like leaving.
    const visit = async (question) => {
      const reply = await site.post({ question }, STREAMED, { signal: leaving.signal });
      expect(reply.status).toBe(200);
      reply.text().catch(() => undefined);
    };
    await visit(running.question);
    await until(() => running.timesHeld > 0);
    await visit(waiting);
    expect((await rig.ask(model.question())).text).toContain('Answered by Gemini');
    expect(await jobs()).not.toEqual([]);

    leaving.abort();
    await until(async () => (await jobs()).length === 0);
    expect(model.callsFor(waiting)).toEqual([]);
    running.letGo();
  });

  it('makes no model call for a visitor unless allowed, though the workers have a key', async () => {
    const { ask } = await forThisTest(startServe({ ...rig.env, PUBLIC_URL: '' }));
    const question = model.question();
    expect([(await ask(question)).driver, model.callsFor(question)]).toEqual(['rules', []]);
  });
});
