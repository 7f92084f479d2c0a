import { parseArgs } from 'node:util';
import { UsageError } from '../../src/base/errors.js';
import { startRig } from '../../test/e2e/rig.js';
import { launchChromium } from '../../test/render/browser.js';
import { runMain } from '../support/suites.js';
import { discordPage } from './discord-page.js';

// npm run build && npx tsx bench/screenshot/discord.ts QUESTION --data-dir FOLDER [--out docs/images/discord.png]
// Asks the built bot through the Discord stand-in, with no model, and draws what arrived. It needs an emoji font.

await runMain(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'data-dir': { type: 'string' }, out: { type: 'string', default: 'docs/images/discord.png' } },
  });
  const [question] = positionals;
  if (!question || !values['data-dir']) throw new UsageError('Give a question, and --data-dir with a crawled index.');

  const rig = await startRig({ index: values['data-dir'] });
  try {
    const reply = await rig.ended(await rig.discord.command('ask', { question }), { timeoutMs: 300_000 });
    const browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1100, height: 400 }, deviceScaleFactor: 1.5 });
    await page.setContent(discordPage(reply, rig.discord.threadOf(reply)));
    await page.screenshot({ path: values.out, fullPage: true }).finally(() => browser.close());
    return true;
  } finally {
    await rig.stop();
  }
});
