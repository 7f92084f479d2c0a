import { truncateSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { deityPage } from '../support/wiki/small-pages.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';
import { smallCrawling } from './crawling.js';

describe('beside an index crawled from the API', () => {
  let api;
  let xml;
  beforeAll(async () => {
    api = crawlingOf(await startSmallWiki());
    await api.crawl();
    xml = api.wiki.dump();
  });
  afterAll(() => Promise.all([api.wiki.stop(), api.close()]));

  it.each([
    ['plain', (text) => text],
    ['gzipped', (text) => gzipSync(text)],
    ['UTF-16 with CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('a %s dump gives the same deities and relations, with no request', async (_, encode) => {
    const { crawl, save, contents, wiki } = await smallCrawling();
    await crawl({ dump: save('pages', encode(xml)) });
    expect(await contents()).toEqual(await api.contents());
    expect(wiki.requests).toEqual([]);
  });

  it.each([
    ['cut short', () => xml.slice(0, xml.lastIndexOf('<page>')), /cut short/],
    ['gzipped and cut short', () => gzipSync(xml).subarray(0, 900), /cut short/],
    ['with damaged gzip data', () => gzipSync(xml).fill(255, 10, 200), /damaged/],
    ['empty', () => '', /empty/],
    ['of JSON', () => '{"kind":"deity"}', /not a MediaWiki XML export/],
    ['of HTML', () => '<!DOCTYPE html><html></html>', /not a MediaWiki XML export/],
    ['in bzip2', () => 'BZh91AY&SY', /bzip2.*Unpack/],
    ['in an undeclared code page', () => Buffer.from(xml, 'latin1'), /not UTF-8/],
    ['with a stray tag', () => xml.replace('</title>', '</b>'), /broken at line 3/],
    ['with entities of its own', () => '<!DOCTYPE x [<!ENTITY a "b">]><mediawiki>&a;</mediawiki>', /broken/],
    ['nested too deep', () => `<mediawiki>${'<page>'.repeat(100_000)}`, /nests/],
    ['with one endless element', () => gzipSync(`<mediawiki><page>${'a'.repeat(9_000_000)}`), /over 8 MB/],
  ])('a dump %s is refused, and the index stays', async (_, content, message) => {
    const before = await api.store.info();
    await expect(api.crawl({ dump: api.save('bad.xml', content()) })).rejects.toThrow(message);
    expect(await api.store.info()).toEqual(before);
  });

  it('an oversized or missing file, or a folder, is refused unread', async () => {
    const dump = api.save('huge.xml', xml);
    truncateSync(dump, 2 ** 31);
    await expect(api.crawl({ dump })).rejects.toThrow('over 1 GB');
    await expect(api.crawl({ dump: `${dump}.gone` })).rejects.toThrow('no such file');
    await expect(api.crawl({ dump: api.dataDir })).rejects.toThrow('not a file');
  });

  it('a dump with no deity in it fails, even when forced', async () => {
    const report = await api.crawl({ dump: api.save('none.xml', '<mediawiki/>'), force: true });
    expect(report).toMatchObject({ outcome: 'failed', deities: 13, notes: [expect.stringContaining('No deity')] });
  });
});

const revision = (id, of, timestamp = '') =>
  `<revision><id>${id}</id>${timestamp && `<timestamp>${timestamp}</timestamp>`}` +
  `<text>${deityPage({ name: 'Perun', culture: 'Slavic', of })}</text></revision>`;
const exportOf = (revisions, site = '') =>
  `<mediawiki>${site}<page><title>Perun</title><id>1</id>${revisions.join('')}</page></mediawiki>`;

it.each([
  ['number', [revision(9, 'thunder'), revision(2, 'love')]],
  ['time', [revision(900, 'love', '2001-11-02T10:00:00Z'), revision(9, 'thunder', '2024-03-05T10:00:00Z')]],
])('reads an export of single pages with their history, at the newest revision by %s', async (_, revisions) => {
  const { crawl, save, entry } = await smallCrawling();
  await crawl({ dump: save('one.xml', exportOf(revisions)) });
  expect(await entry('Perun')).toMatchObject({
    revision: 9,
    summary: expect.stringContaining('thunder'),
    url: 'https://en.wikipedia.org/wiki/Perun',
  });
});

it('sees an edit that a dump gives no new number or length', async () => {
  const { crawl, save } = await smallCrawling();
  await crawl({ dump: save('one.xml', exportOf([revision(9, 'war')])) });
  expect((await crawl({ dump: save('one.xml', exportOf([revision(9, 'sky')])) })).changed).toEqual(['Perun']);
});

it("links and credits another wiki's text to that wiki, and shows no link between languages", async () => {
  const { crawl, save, entry, store, wiki } = await smallCrawling();
  const dumpOf = (base) =>
    save(
      'other.xml',
      exportOf([revision(9, 'thunder')], `<siteinfo><sitename>Fan Wiki</sitename><base>${base}</base></siteinfo>`),
    );
  await expect(crawl({ dump: dumpOf('not an address') })).rejects.toThrow('<base>');
  await crawl({ dump: dumpOf('http:///fans.example/wiki/Main') });
  expect([(await entry('Perun')).url, (await store.info()).otherWiki]).toEqual([
    'http://fans.example/wiki/Perun',
    'Fan Wiki',
  ]);

  const general = { server: '//myths.example', articlepath: '/$1', sitename: 'Myths' };
  wiki.fault = ({ params }) => params.meta && { body: JSON.stringify({ query: { general } }) };
  wiki.append('Thor', '\n[[simple:Thor]] [[zh-min-nan:Thor]] [[de:Thor]]');
  await crawl({ force: true });
  expect([(await entry('Thor')).url, (await store.info()).otherWiki]).toEqual(['http://myths.example/Thor', 'Myths']);
  expect(JSON.stringify(await store.passages('thor'))).not.toContain(':Thor');
});
