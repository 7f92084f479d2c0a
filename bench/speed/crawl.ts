import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { scratchFolder } from '../../test/support/scratch.js';
import { startTestWiki } from '../../test/support/wiki/test-wiki.js';
import { residentSizes } from '../support/resident-size.js';

const run = promisify(execFile);
const script = fileURLToPath(new URL('../support/timed-crawl.ts', import.meta.url));

/** The wiki is served from the same machine, so its PHP competes with the crawl for the processor. */
export default async () => {
  const wiki = await startTestWiki();
  const folder = scratchFolder();
  try {
    const first = await measure('crawl', wiki.apiUrl, folder.path);
    const again = await measure('crawl', wiki.apiUrl, folder.path);
    const alone = await measure('embed', wiki.apiUrl, folder.path);
    if (first.outcome !== 'published' || again.outcome !== 'unchanged')
      throw new Error(`The crawls ended as ${first.outcome} and ${again.outcome}.`);
    return [
      row('first crawl of the test wiki', 'embedding its passages alone', [first.seconds, alone.seconds], 's', 1.25),
      row('re-crawl with no change', 'the first crawl', [again.seconds, first.seconds], 's', 0.05),
      row('peak memory of the first crawl, with its embedding processes', '1 GB', [first.peakMb, 1024], 'MB', 1),
    ];
  } finally {
    await wiki.stop();
    folder.remove();
  }
};

function row(work, baseline, [ours, base], unit, most) {
  const show = (value) => `${value.toFixed(unit === 's' ? 1 : 0)} ${unit}`;
  const ratio = ours / base;
  return { work, baseline, ours: show(ours), base: show(base), ratio, target: `at most ${most}×`, met: ratio <= most };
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
