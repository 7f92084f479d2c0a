import { join } from 'node:path';
import { launchChromium } from '../../test/render/browser.js';
import { NOWHERE, runProduct, spawnProduct } from '../../test/support/product.js';
import { scratchFolder } from '../../test/support/scratch.js';
import { sharedPath } from '../../test/support/shared.js';

/** The test wiki's largest, and a small one to compare it with. */
const PANTHEONS = { whole: 'greek', small: 'norse' };
const VIEWPORT = { width: 1280, height: 800 };
/**
 * What twelve times the deities and over forty times the ties may cost. Loading is mostly fixed costs. A redraw has
 * none, and in software it grows with the graph, so it need only grow no faster than the deities.
 */
const MOST_SLOWDOWN = { paintMs: 4, graphMs: 4, pressMs: 12 };
/** Compressed, with nothing cached: about five seconds of a slow mobile connection, of which the text needs few. */
const MOST_KB = 1000;
const PRESSES = 5;

/**
 * Opens a whole pantheon in Chromium, which draws in software where there is no graphics card. `beforeLoad` can spoil
 * a page, to see a check fail.
 */
export default async function benchExplorer({ beforeLoad = async (_page, _culture) => {} } = {}) {
  const folder = scratchFolder();
  // Vectors only set the width of the lines, so the index is built without them, in seconds.
  const env = {
    PROMPTHEON_DATA_DIR: folder.path,
    PROMPTHEON_CACHE_DIR: join(folder.path, 'none'),
    HF_ENDPOINT: NOWHERE,
  };
  let [server, browser] = [];
  try {
    const crawl = await runProduct(['crawl', '--dump', sharedPath('wiki/deities.xml.gz')], { env });
    if (crawl.code !== 0) throw new Error(crawl.stderr);
    server = spawnProduct(['serve', '--port', '0'], { env });
    const [, url] = await server.waitFor(/^Promptheon is at (\S+)/m);
    browser = await launchChromium();
    const open = (culture) => measure(browser, `${url}/pantheons/${culture}`, (page) => beforeLoad(page, culture));

    // The first visit starts the drawing thread and the browser's own renderer.
    await open(PANTHEONS.small);
    const [first, whole, small] = [
      await open(PANTHEONS.whole),
      await open(PANTHEONS.whole),
      await open(PANTHEONS.small),
    ];
    const compared = (work, field) => ({
      work,
      baseline: small.size,
      ours: `${Math.round(whole[field])} ms`,
      base: `${Math.round(small[field])} ms`,
      ratio: whole[field] / small[field],
      target: `at most ${MOST_SLOWDOWN[field]}×`,
      met: whole[field] / small[field] <= MOST_SLOWDOWN[field],
    });
    return [
      compared(`${whole.size}: first paint of the page`, 'paintMs'),
      compared('first paint of the graph', 'graphMs'),
      { work: 'the same for the first visitor, for whom it is laid out', ours: `${Math.round(first.graphMs)} ms` },
      compared('from pressing a name to the graph redrawn', 'pressMs'),
      { work: 'weight with nothing cached', ours: whole.weight, target: `${MOST_KB} kB`, met: whole.kB <= MOST_KB },
    ];
  } finally {
    await Promise.all([browser?.close(), server?.stop()]);
    folder.remove();
  }
}

async function measure(browser, url, beforeLoad) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  page.setDefaultTimeout(120_000);
  await beforeLoad(page);
  await page.goto(url);
  await page.waitForFunction(() => performance.getEntriesByName('graph-drawn').length > 0);
  await page.waitForLoadState('networkidle');
  const { files, ...loaded } = await page.evaluate(() => ({
    size: `${window.sigma.getGraph().order} deities and ${window.sigma.getGraph().size} ties`,
    paintMs: performance.getEntriesByName('first-contentful-paint')[0].startTime,
    graphMs: performance.getEntriesByName('graph-drawn')[0].startTime,
    files: ['navigation', 'resource']
      .flatMap((type) => performance.getEntriesByType(type))
      .map((entry) => entry.toJSON()),
  }));
  const presses = [];
  for (let count = 0; count < PRESSES; count++) presses.push(await timePress(page));
  await page.close();

  const kBOf = (pattern) =>
    Math.round(files.reduce((sum, { name, transferSize }) => sum + (pattern.test(name) ? transferSize : 0), 0) / 1000);
  const weight = `${kBOf(/./)} kB (graph ${kBOf(/\.json$/)}, scripts ${kBOf(/\.js$/)}, fonts ${kBOf(/\.ttf$/)})`;
  return { ...loaded, weight, kB: kBOf(/./), pressMs: presses.sort((a, b) => a - b)[PRESSES >> 1] };
}

/** Chooses the best connected, and waits for the frame after Sigma's own. */
async function timePress(page) {
  await page.keyboard.press('Escape');
  await page.waitForTimeout(1000);
  return page.evaluate(async () => {
    const start = performance.now();
    document.querySelector('#details .names button').click();
    await new Promise((resolve) => window.sigma.once('afterRender', resolve));
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
}
