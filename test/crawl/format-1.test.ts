import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { upgradeReport } from '../../src/crawl/report.js';
import { reportMessages } from '../../src/discord/views/crawl.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { mythPage } from '../support/wiki/small-pages.js';
import { smallCrawling, WITH_WORDNET } from './crawling.js';

// The fixture is the data folder that release 61a4d2f made of the small wiki, in which Odin's page was then moved.
// Users have data like this: never regenerate it.

async function crawledByRelease() {
  const crawling = await smallCrawling(
    {},
    {
      ...WITH_WORDNET,
      openStore(folder) {
        cpSync(fileURLToPath(new URL('fixtures/format-1', import.meta.url)), folder, { recursive: true });
        return openEmbeddedStore(folder);
      },
    },
  );
  crawling.wiki.move('Odin', 'Woden');
  return crawling;
}

it('keeps the ids and vectors of a format 1 index, and adds the other entries', async () => {
  const { crawl, wiki, entry, embedder, store } = await crawledByRelease();
  wiki.edit('Perseus', mythPage('Perseus', 'a hero', 'Heroes in Norse mythology'));
  expect(await crawl()).toMatchObject({ outcome: 'published', added: [], removed: [], others: { added: ['Perseus'] } });
  expect((await entry('Woden')).id).toBe('odin');
  expect(new Set(embedder.embedded.map(({ title }) => title))).toEqual(new Set(['Perseus']));
  expect(await store.info()).toMatchObject({ formatVersion: 3, embeddingModel: 'hash' });
  expect((await crawl()).outcome).toBe('unchanged');
});

it('keeps the rest of a format 1 index through a limited crawl', async () => {
  const { crawl, wiki } = await crawledByRelease();
  expect(await crawl({ deity: 'Thor' })).toMatchObject({ outcome: 'published', deities: 13, removed: [] });
  // The release knew the overview only as a list, so it is read once as a page.
  expect(wiki.textsAsked()).toEqual(['Thor', 'Canaanite religion']);
});

it('shows a report that the release stored in a job', () => {
  const changes = { added: ['Thor'], changed: [], removed: [], failed: [], notes: [] };
  const counts = {
    deities: 13,
    relations: 9,
    passages: 39,
    requests: 4,
    pagesRead: 1,
    passagesEmbedded: 3,
    modelCalls: 0,
  };
  const [{ content }] = reportMessages('Re-crawl', upgradeReport({ outcome: 'published', ...changes, ...counts }));
  expect(content).toMatch(/1 added.*Thor.*Deities: 13 .* Relations: 9/s);
});
