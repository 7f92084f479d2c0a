import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runProduct, spawnProduct } from '../support/product.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { until } from '../support/until.js';
import { faults } from '../support/wiki/faulty-server.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

async function setUp() {
  const wiki = await forThisTest(startSmallWiki());
  const options = { cwd: testFolder(), env: { WIKI_API_URL: wiki.apiUrl } };
  const run = (...args) => runProduct(args, options);
  const report = async (...flags) => JSON.parse((await run('crawl', '--json', ...flags)).stdout);
  return { wiki, options, run, report };
}

const deitiesIn = (exported) =>
  exported
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ kind }) => kind === 'deity');

it('crawls with progress on stderr, then refreshes as far as its flags say', async () => {
  const { wiki, run, report } = await setUp();
  const first = await run('crawl');
  expect(first.code, first.stderr).toBe(0);
  expect(first.stderr).toMatch(/Reading pages +[█░]+ \d+\/\d+/);
  expect(first.stdout).toMatch(/^Published \d+ deities.*\nAdded \d+: /);

  for (const title of ['Thor', 'Odin', 'Zeus']) wiki.edit(title, (text) => text.replace('== Myths ==', '$&\nHe won.'));
  expect(await report('--deity', 'Thor')).toMatchObject({ outcome: 'published', changed: ['Thor'] });
  expect(await report('--portal', 'List of Norse deities')).toMatchObject({ changed: ['Odin'] });
  const full = await report('--full');
  expect(full.changed).toEqual(['Zeus']);
  expect(full.pagesRead).toBeGreaterThanOrEqual(full.deities);

  for (const title of ['Zeus', 'Hera', 'Ares', 'Athena', 'Hebe', 'Odin', 'Thor']) wiki.remove(title);
  expect(await run('crawl')).toMatchObject({ code: 1, stderr: expect.stringMatching(/Nothing was published.*force/) });
  expect(await report('--force')).toMatchObject({ outcome: 'published', removed: expect.arrayContaining(['Zeus']) });
});

it('moves an index from a dump to another folder by export and import, and refuses half an export', async () => {
  const { wiki, options, run, report } = await setUp();
  writeFileSync(join(options.cwd, 'pages.xml'), wiki.dump());
  const { deities, requests } = await report('--dump', 'pages.xml');
  const exported = (await run('export')).stdout;
  expect([requests, deitiesIn(exported).length]).toEqual([0, deities]);

  const cwd = testFolder({ 'all.jsonl': exported, 'half.jsonl': exported.slice(0, exported.length / 2) });
  expect((await runProduct(['import', 'all.jsonl'], { cwd })).stdout).toContain(`Imported ${deities} deities`);
  expect(await runProduct(['import', 'half.jsonl'], { cwd })).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^half\.jsonl cannot be imported.*\n$/),
  });
  expect((await runProduct(['export'], { cwd })).stdout).toBe(exported);
});

it('exports the starter set where nothing was crawled', async () => {
  const { stdout, stderr } = await runProduct(['export']);
  expect(deitiesIn(stdout).map(({ name }) => name)).toContain('Zeus');
  expect(stderr).toContain('starter set');
});

it('fails with the cause when the wiki is down, and still prints the report', async () => {
  const { code, stdout, stderr } = await runProduct(['crawl', '--json']);
  expect([code, JSON.parse(stdout).outcome]).toEqual([1, 'failed']);
  expect(stderr).toContain('WIKI_API_URL');
});

it('stops on Ctrl-C, and can be run again', async () => {
  const { wiki, options, report } = await setUp();
  wiki.fault = ({ titles }) => titles.includes('Zeus') && faults.silence();
  const product = spawnProduct(['crawl'], options);
  await until(() => wiki.requests.some(({ titles }) => titles.includes('Zeus')));
  expect((await product.stop('SIGINT')).code).toBe(1);
  expect(product.stderr).toMatch(/Run it again to resume\.\n$/);
  wiki.fault = undefined;
  expect(await report()).toMatchObject({ outcome: 'published' });
});
