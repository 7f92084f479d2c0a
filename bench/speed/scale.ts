import { execFile } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { readDump } from '../../src/crawl/dump/read-dump.js';
import { startRig } from '../../test/e2e/rig.js';
import { cleanEnvironment } from '../../test/support/product.js';
import { scratchFolder } from '../../test/support/scratch.js';
import { sharedPath } from '../../test/support/shared.js';
import { startSmallWiki } from '../../test/support/wiki/small-wiki.js';
import { ratio } from '../support/crawl-rows.js';
import { residentSizes } from '../support/resident-size.js';
import { isAnswer } from '../support/traffic.js';

const MOST_MB = { crawl: 600, bot: 1300 };
const SAMPLE_MS = 250;
const PATIENCE = { timeoutMs: 20 * 60_000 };
/** These need the reader, the search by meaning and a picture. */
const QUESTIONS = ['Why was Prometheus punished?', 'How did Odin lose his eye?', 'Who are the children of Cronus?'];
const run = promisify(execFile);
const script = fileURLToPath(new URL('../support/stand-in-crawl.mjs', import.meta.url));

/** What a host needs for a wiki of so many test wikis; ten are about Wikipedia's size. The vectors are stand-ins. */
export default async ({ copies }) => {
  const folder = scratchFolder();
  const wiki = await startSmallWiki(await multipliedPages(copies, join(folder.path, 'wiki.xml')));
  const env = { WIKI_API_URL: wiki.apiUrl, WIKI_CONTACT: 'tests@example.org' };
  const editOnce = (wife) => wiki.edit('Zeus', (text) => `${text}\n\n== ${wife} ==\nZeus married [[${wife}]].`);
  try {
    const first = await crawl(folder.path, env);
    const indexMb = sizeMb(folder.path);
    editOnce('Hecate');
    const refresh = await crawl(folder.path, env);
    editOnce('Hestia');
    const bot = await refreshInBot(folder.path, env);
    const size = `${first.entries} entries and ${first.passages} passages, in ${first.stages} stages`;
    return [
      atMost(`peak memory of the first crawl's process (${size})`, first.peakMb, MOST_MB.crawl),
      atMost('peak memory of the process of a refresh after one edit', refresh.peakMb, MOST_MB.crawl),
      ratio('processor time of that refresh', 'the first crawl', [refresh.seconds, first.seconds], 's', 0.25),
      { work: 'the bot with all its processes, the reader loaded', ours: `${bot.restingMb.toFixed(0)} MB` },
      atMost('its peak while it refreshes and answers', bot.peakMb, MOST_MB.bot),
      {
        work: 'disk: the index, and the peak of the data folder in the first crawl and in a second refresh',
        ours: [indexMb, first.diskMb, bot.diskMb].map((megabytes) => `${megabytes.toFixed(0)} MB`).join(', '),
      },
    ];
  } finally {
    await wiki.stop();
    folder.remove();
  }
};

async function multipliedPages(copies, path) {
  await run(process.execPath, [sharedPath('wiki/multiply.mjs'), `${copies}`, path]);
  const pages = {};
  await readDump(
    path,
    ({ title, wikitext }) => Object.assign(pages, { [title]: wikitext }),
    new AbortController().signal,
  );
  rmSync(path);
  return pages;
}

async function crawl(dataDir, env) {
  const options = { cwd: dataDir, env: cleanEnvironment({ ...env, PROMPTHEON_DATA_DIR: dataDir }) };
  const running = run(process.execPath, [script], options);
  const diskMb = await peakDuring(running, () => sizeMb(dataDir));
  const figures = JSON.parse((await running).stdout);
  if (figures.outcome !== 'published') throw new Error(`A crawl ended as ${figures.outcome}.`);
  return { ...figures, diskMb };
}

/** A moderator starts the refresh, and members ask before, during and after it. */
async function refreshInBot(dataDir, env) {
  const rig = await startRig({ index: 'starter', roles: [], env: { ...env, PROMPTHEON_DATA_DIR: dataDir } });
  const { discord } = rig;
  async function askAll() {
    for (const question of QUESTIONS) {
      const reply = await rig.ended(await discord.command('ask', { question }, {}), PATIENCE);
      if (!isAnswer(reply)) throw new Error(`A question got no answer:\n${reply.text}`);
    }
  }
  async function refresh() {
    const moderator = { member: discord.addMember({ permissions: ['ManageGuild'] }) };
    const recrawl = await discord.command('recrawl', {}, moderator);
    await askAll();
    const { text } = await rig.ended(recrawl, PATIENCE);
    if (!text.includes('Zeus')) throw new Error(`The refresh did not publish the edit:\n${text}`);
    await askAll();
  }

  try {
    const { pid } = await rig.start('all', { RECRAWL_SERVER_IDS: discord.guild.id });
    const memoryMb = async () => (await residentSizes([pid]))[0];
    await askAll();
    const restingMb = await memoryMb();
    const refreshing = refresh();
    const [peakMb, diskMb] = await Promise.all([
      peakDuring(refreshing, memoryMb),
      peakDuring(refreshing, () => sizeMb(dataDir)),
    ]);
    return { restingMb, peakMb, diskMb };
  } finally {
    await rig.stop();
  }
}

async function peakDuring(work, measure) {
  const ended = work.then(() => true);
  let peak = 0;
  do peak = Math.max(peak, await measure());
  while (!(await Promise.race([ended, sleep(SAMPLE_MS)])));
  return peak;
}

function sizeMb(path) {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return stats.size / 2 ** 20;
    return readdirSync(path).reduce((sum, name) => sum + sizeMb(join(path, name)), 0);
  } catch (error) {
    // The crawl removes its scratch files meanwhile.
    if (error.code === 'ENOENT') return 0;
    throw error;
  }
}

function atMost(work, megabytes, most) {
  return { work, ours: `${megabytes.toFixed(0)} MB`, target: `under ${most} MB`, met: megabytes < most };
}
