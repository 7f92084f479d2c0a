import { expect, it } from 'vitest';
import { openQdrantStore } from '../../src/store/qdrant/qdrant-store.js';
import { startQdrant } from '../support/qdrant.js';
import { forThisTest } from '../support/test-folder.js';
import { gatedEmbedder, smallCrawling, WITH_WORDNET } from './crawling.js';

it('publishes its stages on Qdrant too, searchable before their vectors', { timeout: 180_000 }, async () => {
  const qdrant = await forThisTest(startQdrant());
  const { crawl, store } = await smallCrawling(
    {},
    { ...WITH_WORDNET, openStore: () => openQdrantStore({ url: qdrant.url }) },
  );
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
  expect(qdrant.rejections).toEqual([]);
});
