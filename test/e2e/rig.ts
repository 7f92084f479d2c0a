import { cpSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { buildParts } from '../../src/setup/parts.js';
import { readSettings } from '../../src/setup/settings.js';
import { startDiscord } from '../support/discord/index.js';
import { startGemini } from '../support/gemini/index.js';
import { cleanEnvironment, spawnProduct } from '../support/product.js';
import { startQdrant } from '../support/qdrant.js';
import { startRedis } from '../support/redis.js';
import { scratchFolder } from '../support/scratch.js';
import { until } from '../support/until.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

const UNLIMITED = { MEMBER_QUESTIONS_PER_HOUR: 'off', SERVER_QUESTIONS_PER_HOUR: 'off', DAILY_MODEL_CALLS: 'off' };

/**
 * The built product between real Redis and the stand-ins.
 *
 * `index` is 'small' (a crawl of the small wiki, or of `pages`), 'starter' (none, so the product builds its own) or a
 * data folder to copy. Without a `script` there is no Gemini key. `roles` are started at once, and `start` adds more.
 */
export async function startRig({
  index = 'small',
  pages = undefined,
  store = 'embedded',
  script = undefined,
  roles = ['all'],
  env = {},
  discord: discordOptions = {},
} = {}) {
  const folder = scratchFolder();
  const [discord, redis, wiki, gemini, qdrant] = await Promise.all([
    startDiscord(discordOptions),
    startRedis({ password: 'redis-password' }),
    startSmallWiki(pages),
    script && startGemini({ script }),
    store === 'qdrant' ? startQdrant() : undefined,
  ]);
  const indexEnv = {
    PROMPTHEON_DATA_DIR: folder.path,
    WIKI_API_URL: wiki.apiUrl,
    WIKI_CONTACT: 'tests@example.org',
    ...(qdrant && { QDRANT_URL: qdrant.url }),
  };
  const rig = {
    discord,
    redis,
    wiki,
    gemini,
    qdrant,
    env: {
      ...indexEnv,
      ...discord.env,
      ...UNLIMITED,
      REDIS_URL: redis.url,
      ...(gemini && { GEMINI_API_KEY: gemini.apiKey, GOOGLE_GEMINI_BASE_URL: gemini.url, CRAWL_MODEL_CALLS: '0' }),
      ...env,
    },
    /** Every process started so far, the ended ones too. */
    products: [],

    spawn(role, moreEnv = {}) {
      const product = spawnProduct(['start', '--role', role], { env: { ...rig.env, ...moreEnv } });
      rig.products.push(product);
      return product;
    },

    /** Resolves once the process is at work. `url` serves its health and metrics. */
    async start(role = 'all', moreEnv = {}) {
      const product = rig.spawn(role, moreEnv);
      const [, url] = await product.waitFor(/"health":"(.*?)\/healthz"/);
      if (role !== 'worker') await discord.ready();
      return Object.assign(product, { url });
    },

    /** What all processes have logged, as objects. */
    logs: () =>
      rig.products.flatMap(({ stdout }) => stdout.match(/^\{.*\}(?=\n)/gm)?.map((line) => JSON.parse(line)) ?? []),

    /** Waits for a condition, and shows the latest logs if it never holds. */
    until: (condition, options = {}) => until(condition, { context, ...options }),

    /** Waits until a worker has said all that it will about a run, and gives the run's reply. */
    async ended(run, options = {}) {
      const lastWords = new RegExp(`"jobId":"i-${run.id}".*"msg":"The job has ended`);
      await rig.until(() => rig.products.some(({ stdout }) => lastWords.test(stdout)), options);
      return run.reply;
    },

    /** Runs a command that is queued, and gives its final reply. */
    finish: async (subcommand, values, where = {}) => rig.ended(await discord.command(subcommand, values, where)),
    ask: (question, where = {}) => rig.finish('ask', { question }, where),

    /** Waits for a reply that was deferred. */
    async told(action) {
      const run = await action;
      return rig.until(() => !run.reply.loading && run.reply);
    },

    /** Puts a job in a queue as another process would have, and resolves once it has ended. */
    async runStored(queue, data) {
      const stored = new Queue(queue, { prefix: 'promptheon', connection: { url: redis.url }, skipMetasUpdate: true });
      await stored.add('request', data, { jobId: `i-${data.address.interaction.id}`, removeOnComplete: true });
      await stored.close();
      await rig.ended(data.address.interaction);
    },

    /** Every key and value in Redis as one text, with saved answers unpacked. */
    async stored() {
      const client = new Redis(redis.url);
      const reads = { string: ['GET'], hash: ['HGETALL'], zset: ['ZRANGE', 0, -1], stream: ['XRANGE', '-', '+'] };
      const read = async (key) => {
        if (key.startsWith('promptheon:answer:')) return String(gunzipSync(await client.getBuffer(key)));
        const [command, ...args] = reads[await client.type(key)] ?? ['EXISTS'];
        return JSON.stringify(await client.call(command, key, ...args));
      };
      const lines = await Promise.all((await client.keys('*')).map(async (key) => `${key} ${await read(key)}`));
      client.disconnect();
      return lines.join('\n');
    },

    /** All the words in the thread on a reply. */
    threadText: (reply) => (discord.threadOf(reply)?.messages ?? []).map(({ text }) => text).join('\n'),

    async stop() {
      await Promise.all(rig.products.map((product) => product.stop('SIGKILL')));
      await Promise.all([discord, redis, wiki, gemini, qdrant].map((part) => part?.stop()));
      folder.remove();
    },
  };
  const context = () =>
    [...discord.violations, ...rig.products.map(({ output }) => output.slice(-1200))].join('\n---\n');

  try {
    if (index === 'small') await crawl(indexEnv);
    else if (index !== 'starter') cpSync(index, folder.path, { recursive: true });
    await Promise.all(roles.map((role) => rig.start(role)));
    return rig;
  } catch (error) {
    await rig.stop();
    throw error;
  }
}

async function crawl(env) {
  const settings = readSettings(cleanEnvironment(env), env.PROMPTHEON_DATA_DIR);
  const parts = buildParts(settings, { cache: new Map() });
  const { outcome, notes } = await parts.crawler.crawl().finally(parts.close);
  if (outcome !== 'published') throw new Error(`The small wiki could not be crawled: ${notes}`);
}

/** A promise for a stand-in to wait on, and the means to let it go. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { opened, open };
}
