import { readdirSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { serveOnLoopback } from '../support/loopback-server.js';
import { NOWHERE, projectPath, runProduct } from '../support/product.js';
import { startQdrant } from '../support/qdrant.js';
import { forThisTest, testFolder } from '../support/test-folder.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';

const linesOf = ({ stdout }, name) => stdout.split('\n').filter((line) => line.slice(5).startsWith(name));
const withoutModels = () => ({ PROMPTHEON_CACHE_DIR: testFolder(), HF_ENDPOINT: NOWHERE });

function withoutNativeCode() {
  const refusing = `process.dlopen = () => {
    throw Object.assign(new Error('wrong ELF class'), { code: 'ERR_DLOPEN_FAILED' });
  };`;
  return { NODE_OPTIONS: `--require ${join(testFolder({ 'refusing.cjs': refusing }), 'refusing.cjs')}` };
}

it('finds corrections that hide nothing, and then a faulty row and an index that is cut short', async () => {
  const data = testFolder();
  const env = { ...withoutModels(), PROMPTHEON_DATA_DIR: data };
  await runProduct(['import', projectPath('test/store/fixtures/format-1/export.jsonl')], { env });
  const correct = (...hidden) => writeFileSync(join(data, 'corrections.json'), JSON.stringify({ version: 1, hidden }));
  correct(
    { source: 'Njörðr', kind: 'parent', target: 'Freyja' },
    { source: 'Nobody', kind: 'parent', target: 'Freyja' },
  );
  const sound = await runProduct(['doctor'], { env });
  expect([linesOf(sound, 'Index')[0], ...linesOf(sound, 'Corrections')]).toEqual(
    [/^ok/, /^ok.*2 rows/, /^warn.*Row 2.*matches no tie/].map((text) => expect.stringMatching(text)),
  );

  correct({ source: 'Njörðr', kind: 'father', target: 'Freyja' });
  const files = readdirSync(join(data, 'index')).map((name) => join(data, 'index', name));
  const [database] = files.sort((a, b) => statSync(b).size - statSync(a).size);
  truncateSync(database, statSync(database).size - 8192);
  const damaged = await runProduct(['doctor'], { env });
  expect([...linesOf(damaged, 'Index'), ...linesOf(damaged, 'Corrections')]).toEqual(
    [/^FAIL.*crawl/, /^FAIL.*row 1: "kind"/].map((text) => expect.stringMatching(text)),
  );
  expect(await runProduct(['serve', '--port', '0'], { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('row 1'),
  });
});

it('runs where no native library loads, says what to do, and downloads no model', async () => {
  const asked = [];
  const mirror = await forThisTest(serveOnLoopback(async ({ url }, response) => response.end(`${asked.push(url)}`)));
  const env = { ...withoutModels(), HF_ENDPOINT: mirror.url, ...withoutNativeCode() };
  const run = await runProduct(['doctor'], { env });
  expect(['Index', 'Pictures', 'Embeddings'].flatMap((name) => linesOf(run, name))).toEqual(
    [/^FAIL.*libsql cannot load.*QDRANT_URL/, /^FAIL.*resvg-js cannot load/, /^warn.*onnxruntime-node cannot load/].map(
      (text) => expect.stringMatching(text),
    ),
  );
  expect([asked, run.stdout.includes('memory')]).toEqual([[], false]);
});

it('is right that with QDRANT_URL such a system can crawl', async () => {
  const [qdrant, wiki] = await Promise.all([startQdrant(), startSmallWiki()].map(forThisTest));
  const services = { QDRANT_URL: qdrant.url, WIKI_API_URL: wiki.apiUrl, WIKI_CONTACT: 'tests@example.org' };
  const env = { ...withoutModels(), ...withoutNativeCode(), ...services };
  const { stdout, stderr } = await runProduct(['crawl', '--json'], { env });
  expect(stdout, stderr).toContain('"published"');
});
