import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createCrawler } from '../../src/crawl/create-crawler.js';
import { buildParts } from '../../src/setup/parts.js';
import { readSettings } from '../../src/setup/settings.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { hashEmbedder } from '../../test/support/hash-embedder.js';
import { cleanEnvironment } from '../../test/support/product.js';
import { scratchFolder } from '../../test/support/scratch.js';
import { startTestWiki } from '../../test/support/wiki/test-wiki.js';
import { crawlRows } from '../support/crawl-rows.js';
import { firstAnswerFromWiki } from '../support/first-answer.js';
import { residentSizes } from '../support/resident-size.js';
import { cacheWithoutAnswers } from '../support/test-index.js';

const QUESTION = 'Who are the parents of Zeus?';
const run = promisify(execFile);
const script = fileURLToPath(new URL('../support/timed-crawl.ts', import.meta.url));

/**
 * As in the bot, the crawl has a process of its own, and this one answers, at first from the starter set. Wikipedia
 * would not use the host's processor, so the wiki's replies are recorded first and then served from memory.
 */
export default async () => {
  const wiki = await startTestWiki({ replays: true });
  const folder = scratchFolder();
  const settings = readSettings(cleanEnvironment({ PROMPTHEON_DATA_DIR: folder.path }), folder.path);
  const parts = buildParts(settings, { cache: cacheWithoutAnswers() });
  try {
    await recordReplies(wiki);
    await parts.researcher.answerQuestion(QUESTION);
    const crawling = measure('crawl', wiki.apiUrl, folder.path);
    const [first, answer] = await Promise.all([crawling, firstAnswerFromWiki(parts, wiki, QUESTION, crawling)]);
    const again = await measure('crawl', wiki.apiUrl, folder.path);
    const alone = await measure('embed', wiki.apiUrl, folder.path);
    if (first.outcome !== 'published') throw new Error(`The first crawl ended as ${first.outcome}.`);
    return crawlRows({ first, answer, again, alone });
  } finally {
    await Promise.all([parts.close(), wiki.stop()]);
    folder.remove();
  }
};

async function recordReplies(wiki) {
  const { path: dataDir, remove } = scratchFolder();
  const store = openEmbeddedStore(dataDir);
  const crawler = createCrawler({ store, embedder: hashEmbedder(), wiki: { apiUrl: wiki.apiUrl }, dataDir });
  try {
    // The second is the re-crawl, which asks for other things.
    await crawler.crawl();
    await crawler.crawl();
  } finally {
    await store.close().finally(remove);
  }
  wiki.requests.length = 0;
}

async function measure(...args) {
  const running = run(process.execPath, ['--import', 'tsx', script, ...args]);
  const ended = running.then(
    () => true,
    () => true,
  );
  let peakMb = 0;
  do peakMb = Math.max(peakMb, ...(await residentSizes([running.child.pid]).catch(() => [])));
  while (!(await Promise.race([ended, sleep(500)])));
  return { ...JSON.parse((await running).stdout), peakMb };
}
