import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importIndex } from '../../src/store/import.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { smallCrawling } from './crawling.js';
import { AS_FORMAT_2, expectFormat2Upgraded, format2 } from './on-either-store.js';

const copyIndex = ({ dataDir }) => cpSync(format2('index'), join(dataDir, 'index'), { recursive: true });

it.each([
  ['an embedded index', copyIndex],
  ['an export', ({ store }) => importIndex(store, format2('export.jsonl'))],
])('opens %s of format 2 whole, and the next crawl reads its pages again and embeds nothing', async (_, restore) => {
  const crawling = await smallCrawling({}, AS_FORMAT_2);
  await restore(crawling);
  await expectFormat2Upgraded(crawling);
});

it('keeps the rest of a format 2 index through a limited crawl, and reads it again in the next whole one', async () => {
  const crawling = await smallCrawling({}, AS_FORMAT_2);
  const { crawl, wiki } = crawling;
  const parts = { embedder: hashEmbedder({ dimensions: 16 }) };
  copyIndex(crawling);
  expect(await crawl({ deity: 'Thor' }, parts)).toMatchObject({ entries: 14, passages: 40, passagesEmbedded: 0 });
  await crawl({}, parts);
  expect(['Thor', 'Zeus'].map((title) => wiki.textsAsked().includes(title))).toEqual([false, true]);
});

it('finds a format 2 index whose pointer is lost, though not which model made its vectors', async () => {
  const crawling = await smallCrawling({}, AS_FORMAT_2);
  copyIndex(crawling);
  const { version, counts } = await crawling.store.info();
  rmSync(join(crawling.dataDir, 'index/current.json'));
  const found = await crawling.store.info();
  expect(found).toMatchObject({ version, counts, formatVersion: 2, source: 'wikipedia', embeddingModel: 'unknown' });
  expect(found.partial).toBeUndefined();
});
