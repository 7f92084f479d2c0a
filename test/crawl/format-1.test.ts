import { expect, it } from 'vitest';
import { mythPage } from '../support/wiki/small-pages.js';
import { crawledOnce } from './crawling.js';

/** Rewrites the crawl's memory as format 1 had it: deities alone, with no type, and no categories or images. */
async function crawledAsFormat1() {
  const crawling = await crawledOnce();
  const { store, wiki } = crawling;
  wiki.move('Odin', 'Woden');
  await crawling.crawl();
  const oldFacts = ({ entry, categories: _, stamp, ...facts }) => {
    const { type: __, ...profile } = entry?.profile ?? {};
    return { ...facts, stamp: stamp.replace(/^\d+/, '1'), deity: entry && { ...entry, profile } };
  };
  const records = [];
  for (const kind of ['entry', 'passage', 'relation', 'article'])
    for await (const record of store.read(kind)) records.push(record);
  for await (const { key, data } of store.read('page')) {
    const rows = key.startsWith('facts') && JSON.parse(data).map(([title, facts]) => [title, oldFacts(facts)]);
    const old = key === 'head' ? { ...data, format: 1, digest: 'old' } : rows ? JSON.stringify(rows) : data;
    if (!/^(?:categories|images)/.test(key)) records.push({ kind: 'page', key, data: old });
  }
  await store.publish({ source: 'wikipedia', embeddingModel: 'hash' }, records);
  return crawling;
}

it('keeps the ids and vectors of a format 1 index, and adds the other entries', async () => {
  const { crawl, wiki, entry, embedder } = await crawledAsFormat1();
  wiki.edit('Perseus', mythPage('Perseus', 'a hero', 'Heroes in Norse mythology'));
  expect(await crawl()).toMatchObject({ outcome: 'published', added: [], removed: [], others: { added: ['Perseus'] } });
  expect((await entry('Woden')).id).toBe('odin');
  expect(new Set(embedder.embedded.map(({ title }) => title))).toEqual(new Set(['Perseus']));
});

it('keeps the rest of a format 1 index through a limited crawl', async () => {
  const { crawl, wiki } = await crawledAsFormat1();
  expect(await crawl({ deity: 'Thor' })).toMatchObject({ outcome: 'published', deities: 13, removed: [] });
  expect(wiki.textsAsked()).toEqual(['Thor']);
});
