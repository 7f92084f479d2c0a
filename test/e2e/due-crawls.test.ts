import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { startDiscord } from '../support/discord/index.js';
import { NOWHERE, spawnProduct } from '../support/product.js';
import { startRedis } from '../support/redis.js';
import { freePort } from '../support/scratch.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { until } from '../support/until.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

const COMMANDS = { start: ['start', '--role', 'worker'], serve: ['serve', '--port', '0'] };
const NEXT_YEAR = new Date(Date.now() + 365 * 24 * 3_600_000).toISOString();
const UNFINISHED = { partial: { lacks: 'pages', starterEntries: 0 } };
const FROM_THE_FUTURE = { dates: { publishedAt: NEXT_YEAR, checkedAt: NEXT_YEAR } };
let discord;
let redis;

beforeAll(async () => {
  [discord, redis] = await Promise.all([startDiscord(), startRedis()]);
});
afterEach(() => redis.call('FLUSHALL'));
afterAll(() => Promise.all([discord?.stop(), redis?.stop()]));

/** Runs the command on an empty index in that state, with a wiki of its own that refuses every request. */
async function run(command, state, env = {}) {
  const data = testFolder();
  const store = openEmbeddedStore(data);
  await store.publish({ source: 'wikipedia', embeddingModel: 'any', ...state }, []).finally(store.close);
  const wiki = await forThisTest(startSmallWiki());
  let isAsked = false;
  wiki.fault = () => {
    isAsked = true;
    return { status: 403, body: '' };
  };
  const crawling = { FIRST_CRAWL: 'on', WEEKLY_REFRESH: 'on', WIKI_API_URL: wiki.apiUrl, HF_ENDPOINT: NOWHERE };
  const product = spawnProduct(COMMANDS[command], { env: { ...crawling, PROMPTHEON_DATA_DIR: data, ...env } });
  onTestFinished(() => product.stop());
  const crawls = () => until(() => isAsked, { context: () => product.output });
  return { product, crawls };
}

const asWorker = (database = 0) => ({ ...discord.env, REDIS_URL: `${redis.url}/${database}` });

describe.for(['start', 'serve'])('%s', (command) => {
  it.for([
    ['goes on with a first crawl that was stopped', UNFINISHED],
    ['refreshes an index that is dated in the future', FROM_THE_FUTURE],
  ])('%s', async ([, state]) => {
    const { crawls } = await run(command, state, command === 'start' ? asWorker() : {});
    expect(await crawls()).toBe(true);
  });
});

describe('serve, with a Redis', () => {
  it('leaves the crawl to a worker of its own, but not to that of another database', async () => {
    await (await run('start', {}, asWorker(1))).product.waitFor(/Promptheon is running/);
    const [beside, apart] = await Promise.all(
      [1, 0].map((database) => run('serve', UNFINISHED, { REDIS_URL: `${redis.url}/${database}` })),
    );
    await Promise.all([apart.crawls(), beside.product.waitFor(/left to the bot/)]);
    expect(beside.product.output).not.toContain('Crawling');
  });

  it('crawls though that Redis forbids CLIENT, and passes the image’s health check', async () => {
    const strict = await forThisTest(startRedis({ args: ['--rename-command', 'CLIENT', ''] }));
    const image = { HTTP_PORT: `${await freePort()}`, WEB_HEALTH: 'on' };
    const { crawls } = await run('serve', UNFINISHED, { ...discord.env, ...image, REDIS_URL: strict.url });
    await crawls();
    const health = await fetch(`http://127.0.0.1:${image.HTTP_PORT}/healthz`);
    expect(await health.json()).toEqual({ ok: true, checks: { redis: true, store: true } });
  });
});
