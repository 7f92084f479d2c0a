import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { faults } from '../support/wiki/faulty-server.js';
import { riverGods } from '../support/wiki/small-pages.js';
import { smallCrawling, WITH_WORDNET } from './crawling.js';

it('resumes a crawl killed half-way, paying for no page or vector twice', async () => {
  const pages = riverGods(200);
  const names = Object.keys(pages).slice(1);
  const { crawl, wiki, store, dataDir } = await smallCrawling(pages, WITH_WORDNET);
  let isHeld = false;
  wiki.fault = ({ wantsText, titles }) => {
    isHeld ||= wantsText && titles.includes(names.at(-10));
    return isHeld && faults.silence();
  };
  const script = fileURLToPath(new URL('stalling-crawl.ts', import.meta.url));
  const child = spawn(process.execPath, ['--import', 'tsx', script, wiki.apiUrl, dataDir], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const embeddedBefore = Number(await once(child.stdout, 'data'));
  await expect.poll(() => isHeld, { timeout: 30_000 }).toBe(true);
  await expect(crawl()).rejects.toThrow('Another crawl is running');
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect((await store.info()).partial.lacks).toBe('pages');
  appendFileSync(join(dataDir, 'crawl/journal-1'), 'half of a record, as a kill in mid-write leaves it');

  wiki.fault = undefined;
  const report = await crawl();
  expect(report).toMatchObject({
    outcome: 'published',
    deities: 213,
    passagesEmbedded: report.passages - embeddedBefore,
  });
  expect(wiki.textsAsked()).toContain(names.at(-10));
  expect(
    wiki.textsAsked().filter((title) => ['Lists of deities', 'Zeus', ...names.slice(0, 130)].includes(title)),
  ).toEqual([]);
  expect(readdirSync(join(dataDir, 'crawl'))).toEqual(['lock']);
});
