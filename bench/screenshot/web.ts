import { parseArgs } from 'node:util';
import { UsageError } from '../../src/base/errors.js';
import { launchChromium } from '../../test/render/browser.js';
import { spawnProduct } from '../../test/support/product.js';
import { runMain } from '../support/suites.js';

// npm run build && npx tsx bench/screenshot/web.ts QUESTION --data-dir FOLDER [--press NAME] [--out docs/images/web.png]
// Asks the built web app in Chromium, with no model, and photographs the answer's page.

/** Names are chosen once the graph has come to rest. */
const SETTLE_MS = 5000;

await runMain(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'data-dir': { type: 'string' },
      press: { type: 'string' },
      out: { type: 'string', default: 'docs/images/web.png' },
    },
  });
  const [question] = positionals;
  if (!question || !values['data-dir']) throw new UsageError('Give a question, and --data-dir with a crawled index.');

  const server = spawnProduct(['serve', '--port', '0'], { env: { PROMPTHEON_DATA_DIR: values['data-dir'] } });
  let browser;
  try {
    browser = await launchChromium();
    const screen = { viewport: { width: 1360, height: 864 }, deviceScaleFactor: 1.25 };
    const page = await browser.newPage({ ...screen, colorScheme: 'dark', reducedMotion: 'reduce' });
    page.setDefaultTimeout(300_000);
    await page.goto((await server.waitFor(/^Promptheon is at (\S+)/m))[1]);
    await page.fill('#question', question);
    await page.click('#send');
    await page.waitForSelector('#graph[aria-busy="false"]');
    if (values.press) await page.locator('#details').getByRole('button', { name: values.press, exact: true }).click();
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    await page.screenshot({ path: values.out });
    return true;
  } finally {
    await Promise.all([browser?.close(), server.stop()]);
  }
});
