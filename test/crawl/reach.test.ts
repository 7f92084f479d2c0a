import { expect, it, onTestFinished } from 'vitest';
import { crawlingOf } from '../support/wiki/crawling-of.js';
import { deityPage, listPage, mythPage, smallPages } from '../support/wiki/small-pages.js';
import { startSmallWiki } from '../support/wiki/small-wiki.js';
import { crawledOnce, smallCrawling, WITH_WORDNET } from './crawling.js';

const norseGod = (name, more = {}) => deityPage({ name, culture: 'Norse', of: 'hail', ...more });
const filedUnder = (category, page) => page.replace(/\[\[Category:.*/, `[[Category:${category}]]`);
const categoriesListed = ({ requests }) => requests.flatMap(({ params }) => params.cmtitle ?? []);

/** Each is reached only from the one before: by a link, another link, a category and its subcategory. */
const TRAIL = {
  Odin: deityPage({ name: 'Odin', culture: 'Norse', of: 'wisdom', fields: { children: '[[Thor]], [[Hadvar]]' } }),
  Hadvar: mythPage('Hadvar', 'a hero who slew the monster [[Grimorm]]', 'Heroes in Norse mythology'),
  Grimorm: mythPage('Grimorm', 'a serpent', 'Creatures in Norse mythology'),
  Snarfax: mythPage('Snarfax', 'a horse', 'Creatures in Norse mythology'),
  'Category:Dragons in Norse mythology': '[[Category:Creatures in Norse mythology]]',
  Eldvang: mythPage('Eldvang', 'a dragon', 'Dragons in Norse mythology'),
  'Category:Monsters in fiction': '[[Category:Creatures in Norse mythology]]',
  Zorblax: mythPage('Zorblax', 'a monster', 'Monsters in fiction'),
};

it('reaches entries of other types through links, categories and subcategories, from the API and a dump alike', async () => {
  const [api, dump] = [await smallCrawling(TRAIL), await smallCrawling(TRAIL)];
  const report = await api.crawl();
  expect(report).toMatchObject({ deities: 13, entries: 17, notes: [] });
  expect(report.others.added).toEqual(['Eldvang', 'Grimorm', 'Hadvar', 'Snarfax']);
  expect(report.added).not.toContain('Hadvar');
  expect([(await api.entry('Hadvar')).type, (await api.entry('Eldvang')).type]).toEqual(['figure', 'creature']);
  expect(await api.store.relations(['hadvar'])).toContainEqual(expect.objectContaining({ source: 'odin' }));
  expect(categoriesListed(api.wiki)).not.toContain('Category:Heroes in Norse mythology');

  await dump.crawl({ dump: dump.save('all.xml', dump.wiki.dump()) });
  expect(await dump.contents()).toEqual(await api.contents());
});

it('lists a category again only when its size has changed, and keeps its members when it cannot', async () => {
  const { crawl, wiki } = await crawledOnce(TRAIL);
  expect((await crawl()).outcome).toBe('unchanged');
  expect(categoriesListed(wiki)).toEqual([]);

  wiki.edit('Vindfax', mythPage('Vindfax', 'a horse', 'Creatures in Norse mythology'));
  wiki.fault = ({ params }) => params.cmtitle && { status: 500, body: '' };
  expect(await crawl()).toMatchObject({ entries: 17, failed: [{ title: 'Category:Creatures in Norse mythology' }] });
  wiki.fault = undefined;
  expect((await crawl()).others).toEqual({ added: ['Vindfax'], changed: [], removed: [] });
});

it('finds whom the starter set names, behind a disambiguation page too', async () => {
  const { titles } = await crawledOnce(
    {
      Marduk: "'''Marduk''' may refer to:\n* [[Marduk of Babylon]], a god\n{{disambiguation}}",
      'Marduk of Babylon': deityPage({ name: 'Marduk', culture: 'Babylonian', of: 'storms' }),
    },
    WITH_WORDNET,
  );
  expect(await titles()).toContain('Marduk of Babylon');
});

const CHAIN = Object.fromEntries(
  ['Ulfa', 'Ulfb', 'Ulfc', 'Ulfd'].map((name, at, all) => [
    name,
    filedUnder('Stubs', norseGod(name, { fields: { children: `[[${all[at + 1] ?? 'Thor'}]]` } })),
  ]),
);

it.each([
  [{ portals: 4 }, /limit of 4 lists left out \d lists: .*List of/],
  [{ portalDepth: 1 }, /limit of 1 steps .* left out 1 list: List of Sami deities/],
  [{ candidates: 5 }, /limit of 5 pages considered left out \d+ pages/],
  [{ hops: 2 }, /limit of 2 links in a row left out 1 link: Ulfd/],
  [{ entries: 5 }, /limit of 5 entries left out \d+ links: .*Hebe/],
  [{ categories: 0 }, /limit of 0 categories left out 1 category: Creatures in Norse mythology/],
  [{ categorySize: 1 }, /limit of 1 pages in a category left out .*Creatures in Norse mythology/],
  [{ categoryDepth: 0 }, /limit of 0 levels .* 1 category: Dragons in Norse mythology/],
])('names the bound %o when it meets it', async (bounds, note) => {
  const { crawl } = await smallCrawling({
    ...TRAIL,
    ...CHAIN,
    'List of Norse deities':
      listPage('Gods', ['Odin', 'Thor', 'Ulfa']) + listPage('See also', ['List of Sami deities']),
    'List of Sami deities': listPage('Gods', ['Thor']),
  });
  expect((await crawl({}, { bounds })).notes).toContainEqual(expect.stringMatching(note));
});

it.each([
  ['nowhere', () => []],
  ['to pages that are not about myth', (title) => [[title, `'''${title}''' is a kind of boat.`]]],
])('stops looking up lesser links once they lead %s, and says so', async (_, pagesFor) => {
  const gods = ['Ulfa', 'Ulfb', 'Ulfc'];
  const children = (god) => Array.from({ length: 90 }, (_, at) => `${god}son${at}`);
  const page = (god) => norseGod(god, { fields: { children: `[[${children(god).join(']], [[')}]]` } });
  const { crawl } = await smallCrawling({
    'List of Norse deities': listPage('Gods', gods),
    ...Object.fromEntries([...gods.map((god) => [god, page(god)]), ...gods.flatMap(children).flatMap(pagesFor)]),
  });
  expect((await crawl()).notes).toEqual([expect.stringMatching(/for each new entry left out 16\d lesser links/)]);
});

it('keeps an entry that only a lesser link leads to, once a bound leaves that link out', async () => {
  const { crawl } = await crawledOnce({
    Thor: norseGod('Thor', { fields: { children: '[[Ulfa]], [[Ulfb]], [[Ulfc]], [[Ulfd]]' } }),
    Ulfd: filedUnder('Stubs', norseGod('Ulfd')),
  });
  const bounded = () => crawl({}, { bounds: { lesserLinks: 0 } });
  expect(await bounded()).toMatchObject({ deities: 14, removed: [], notes: [expect.stringContaining('Ulfc')] });
  expect((await bounded()).outcome).toBe('unchanged');
});

it('names a page that was read only in part, in later crawls too', async () => {
  const { crawl } = await smallCrawling({
    Thor: `${norseGod('Thor')}\n<!-- ${'A long comment. '.repeat(200_000)} -->`,
  });
  const cut = [{ title: 'Thor', reason: expect.stringContaining('only') }];
  expect([(await crawl()).cut, (await crawl()).cut]).toEqual([cut, cut]);
});

const PICTURED = {
  Thor: norseGod('Thor', { fields: { image: 'Thor in a storm.jpg' } }),
  Odin: norseGod('Odin', { fields: { image: 'An unfree poster.jpg' } }),
};

it('gives an entry its lead image if that is free, at no further request, and keeps it through a dump', async () => {
  const { crawl, entry, wiki, save } = await crawledOnce(PICTURED);
  const image = {
    url: 'https://upload.wikimedia.org/thumb/330px-Thor_in_a_storm.jpg',
    pageUrl: 'https://en.wikipedia.org/wiki/File:Thor_in_a_storm.jpg',
  };
  expect([(await entry('Thor')).image, (await entry('Odin')).image]).toEqual([image, undefined]);
  expect(wiki.requests.filter(({ params, wantsText }) => params.piprop && !wantsText)).toEqual([]);

  await crawl({ dump: save('all.xml', wiki.dump()) });
  expect((await entry('Thor')).image).toEqual(image);
  wiki.edit('Thor', norseGod('Thor'));
  await crawl();
  expect((await entry('Thor')).image).toBeUndefined();
});

it('has no images from a wiki without PageImages', async () => {
  const crawling = crawlingOf(await startSmallWiki({ ...smallPages(), ...PICTURED }, { hasPageImages: false }));
  onTestFinished(() => Promise.all([crawling.wiki.stop(), crawling.close()]));
  expect(await crawling.crawl()).toMatchObject({ outcome: 'published', failed: [] });
  expect((await crawling.entry('Thor')).image).toBeUndefined();
});
