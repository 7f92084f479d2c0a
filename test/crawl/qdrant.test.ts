import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import * as native from '../../src/base/native.js';
import { openQdrantStore } from '../../src/store/qdrant/qdrant-store.js';
import { startQdrant } from '../support/qdrant.js';
import { readRows } from '../support/shared.js';
import { gatedEmbedder, smallCrawling, WITH_WORDNET } from './crawling.js';
import { AS_FORMAT_2, expectFormat2Upgraded, expectVandalismUndone, format2 } from './on-either-store.js';

let qdrant;
beforeAll(async () => {
  qdrant = await startQdrant();
});
afterAll(() => qdrant?.stop());
afterEach(() => expect(qdrant.rejections.splice(0)).toEqual([]));

const crawlingInto = (name, options = {}) =>
  smallCrawling({}, { ...options, openStore: () => openQdrantStore({ url: qdrant.url, name }) });

it('publishes its stages on Qdrant too, searchable before their vectors', { timeout: 180_000 }, async () => {
  const { crawl, store } = await crawlingInto('staged', WITH_WORDNET);
  const embedder = gatedEmbedder();
  const ending = crawl({}, { embedder });
  await expect
    .poll(async () => (await store.info())?.partial?.lacks, { timeout: 150_000, interval: 500 })
    .toBe('vectors');
  const best = async (by) => (await store.search({ by, limit: 1 }))[0].passage.entryId;
  expect([await best({ keywords: 'goats chariot clouds' }), await best({ keywords: 'Jocasta' })]).toEqual([
    'thor',
    expect.stringMatching(/jocasta|oedipus/),
  ]);

  embedder.open();
  expect(await ending).toMatchObject({ outcome: 'published', entries: 13, stages: 1 });
  expect(await best({ vector: await embedder.embedQuery('Two goats pull the chariot across the clouds') })).toBe(
    'thor',
  );
  expect((await crawl()).outcome).toBe('unchanged');
});

it('opens a collection of format 2 whole, and the next crawl reads its pages again and embeds nothing', async () => {
  for (const { method, path, body } of readRows(format2('qdrant-requests.jsonl')))
    await fetch(qdrant.url + path, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  await expectFormat2Upgraded(await crawlingInto('promptheon', AS_FORMAT_2));
});

it('shows a vandalised page and undoes its crawl, also when killed on the way', async () => {
  function killAt(moment, child) {
    const fatal = { 'before the swap': 'update_aliases', 'after the swap': 'get_collections' }[moment];
    qdrant.intercept = (operation) => {
      if (operation !== fatal) return undefined;
      qdrant.intercept = undefined;
      child.kill('SIGKILL');
      return 'away';
    };
  }
  await expectVandalismUndone(await crawlingInto('undone'), { qdrant: { url: qdrant.url, name: 'undone' }, killAt });
});

it('crawls, one at a time, on a system where SQLite cannot load', async () => {
  const loading = vi.spyOn(native, 'loadNative').mockImplementation(() => {
    throw new Error('no build');
  });
  onTestFinished(() => loading.mockRestore());
  const { crawl, dataDir } = await crawlingInto('plain');
  mkdirSync(join(dataDir, 'crawl'));
  const deadProcess = 2 ** 31 - 1;
  writeFileSync(join(dataDir, 'crawl/lock.pid'), `${deadProcess}`);
  const first = crawl();
  await expect(crawl()).rejects.toThrow('Another crawl is running');
  expect((await first).outcome).toBe('published');
  expect(loading).toHaveBeenCalled();
});
