import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildParts } from '../../src/setup/parts.js';
import { readSettings } from '../../src/setup/settings.js';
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
 * As in the bot, the crawl has a process of its own, and this one answers, at first from the starter set. The wiki is
 * served from the same machine, so its PHP competes with the crawl for the processor.
 */
export default async () => {
  const wiki = await startTestWiki();
  const folder = scratchFolder();
  const settings = readSettings(cleanEnvironment({ PROMPTHEON_DATA_DIR: folder.path }), folder.path);
  const parts = buildParts(settings, { cache: cacheWithoutAnswers() });
  try {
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
