import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { deityPage, listPage, SMALL_DEITIES } from '../support/wiki/small-pages.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';
import { crawledOnce, smallCrawling, unavailableEmbedder } from './crawling.js';

describe('a first crawl of a wiki whose root only points on to other indexes', () => {
  let crawling;
  let report;
  const stages = new Set();
  beforeAll(async () => {
    crawling = crawlingOf(await startSmallWiki());
    report = await crawling.crawl({ onProgress: ({ stage }) => stages.add(stage) });
  });
  afterAll(() => Promise.all([crawling.wiki.stop(), crawling.close()]));

  it('finds every deity: behind a disambiguation page, a planet, a portal that is no list, and an infobox', async () => {
    expect(await crawling.titles()).toEqual(SMALL_DEITIES);
    expect(report).toMatchObject({ outcome: 'published', added: SMALL_DEITIES, failed: [], notes: [] });
    expect(stages).toEqual(new Set(['walking', 'checking', 'reading', 'relating', 'embedding', 'publishing']));
  });

  it('never opens fiction, deified people, or a page that its description rules out', () => {
    const texts = crawling.wiki.textsAsked();
    expect(texts).toContain('Zeus');
    expect(texts.filter((title) => /fictional|considered|Vorlag|Tamsa|^Mars$|letter/.test(title))).toEqual([]);
  });

  it('makes one deity of several names, and two of two namesakes', async () => {
    expect((await crawling.entry('Athena')).aliases).toEqual(['Pallas Athene']);
    expect(await crawling.store.relations(['athena'])).toContainEqual(
      expect.objectContaining({ source: 'zeus', target: 'athena' }),
    );
    expect((await crawling.entry('Sol (Roman mythology)')).cultures[0]).toBe('roman');
    expect((await crawling.entry('Sól (Norse mythology)')).cultures[0]).toBe('norse');
  });

  it('takes no alias from a topic or from a redirect into a section', async () => {
    expect((await crawling.entry('Zeus')).aliases).toEqual(['Dias']);
    expect((await crawling.entry('Thor')).aliases).toEqual([]);
  });

  it('lists its portals, and leaves no journal behind', async () => {
    expect(await crawling.crawler().portals()).toEqual(
      expect.arrayContaining(['Canaanite religion', 'List of Norse deities']),
    );
    expect(readdirSync(join(crawling.dataDir, 'crawl'))).toEqual(['lock']);
  });
});

it('merges two pages about one deity, and keeps apart namesakes of one culture', async () => {
  const { titles, entry } = await crawledOnce({
    'List of Norse deities': listPage('Gods', ['Thor', 'Thor (god)', 'Vali (son of Odin)', 'Vali (son of Loki)']),
    'Thor (god)': deityPage({ name: 'Thor', culture: 'Norse', of: 'thunder', story: 'An older page.' }),
    'Vali (son of Odin)': deityPage({ name: 'Vali', culture: 'Norse', of: 'vengeance' }),
    'Vali (son of Loki)': deityPage({ name: 'Vali', culture: 'Norse', of: 'wolves' }),
  });
  expect((await titles()).filter((title) => /Thor|Vali/.test(title))).toEqual([
    'Thor',
    'Vali (son of Loki)',
    'Vali (son of Odin)',
  ]);
  expect((await entry('Thor')).id).toBe('thor');
});

it('gives a listing only to the option of a disambiguation page that shares its culture', async () => {
  const { entry } = await crawledOnce({
    El: "'''El''' may refer to:\n* [[El (Norse god)]], a god\n* [[El (deity)]], a god\n{{disambiguation}}",
    'El (Norse god)': deityPage({ name: 'El', culture: 'Norse', of: 'hail' }),
  });
  expect((await entry('El (deity)')).cultures).toContain('canaanite');
  expect((await entry('El (Norse god)')).cultures).not.toContain('canaanite');
});

it('gives two ids to titles that fold alike', async () => {
  const { entry } = await crawledOnce({
    'List of Norse deities': listPage('Gods', ['Ran', 'Rán']),
    Ran: deityPage({ name: 'Ran', culture: 'Norse', of: 'theft' }),
    Rán: deityPage({ name: 'Rán', culture: 'Norse', kind: 'goddess', of: 'the sea' }),
  });
  expect([(await entry('Ran')).id, (await entry('Rán')).id]).toEqual(['ran', 'ran-2']);
});

it('opens whatever an index lists, under any title and after any numbering', async () => {
  const { titles } = await crawledOnce({
    'List of deities by classification': '* A311. [[Soul guide|Guides of the dead]]',
    'Soul guide': listPage('Egypt', ['Anubis']),
    Anubis: deityPage({ name: 'Anubis', culture: 'Egyptian', of: 'embalming' }),
  });
  expect(await titles()).toContain('Anubis');
});

it('stops in an endless chain of lists', async () => {
  const list = (number) => `List of gods of valley ${number}`;
  const chain = Array.from({ length: 20 }, (_, at) => [
    list(at),
    listPage('See also', [list(at + 1), 'Lists of deities']),
  ]);
  const { wiki } = await crawledOnce({
    ...Object.fromEntries(chain),
    'List of deities by classification': listPage('More', [list(0)]),
  });
  expect(wiki.textsAsked().filter((title) => title.includes('valley'))).toEqual([0, 1, 2].map(list));
});

it('gives a keyword index when the embedding model is unavailable, and adds the vectors later', async () => {
  const { crawl, store, wiki } = await smallCrawling();
  const first = await crawl({}, { embedder: unavailableEmbedder() });
  expect(first).toMatchObject({ outcome: 'published', notes: [expect.stringMatching(/name and keyword.*downloaded/)] });
  expect((await store.search({ by: { keywords: 'goats' }, limit: 1 }))[0].passage.entryId).toBe('thor');
  expect((await crawl({}, { embedder: unavailableEmbedder() })).outcome).toBe('unchanged');

  expect(await crawl()).toMatchObject({ outcome: 'published', changed: [], passagesEmbedded: first.passages });
  expect((await store.info()).embeddingModel).toBe('hash');
  expect(wiki.textsAsked()).toEqual([]);
});

it('names the setting when the wiki is not Wikipedia', async () => {
  const { crawl, wiki } = await smallCrawling();
  wiki.remove('Lists of deities');
  await expect(crawl()).rejects.toThrow(/no page "Lists of deities".*WIKI_API_URL/);
});
