import { expect, it, vi } from 'vitest';
import * as run from '../../src/crawl/survey/run.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { deityPage, listPage, SMALL_DEITIES } from '../support/wiki/small-pages.js';
import { crawledOnce, smallCrawling } from './crawling.js';

const addTale = (text) =>
  text.replace(
    '[[Category',
    '== Later tales ==\nFishermen told a new story about a storm and a lost boat.\n\n[[Category',
  );

it('fetches no text, embeds nothing and publishes nothing when nothing changed', async () => {
  const { crawl, store, wiki } = await crawledOnce();
  const before = await store.info();
  expect(await crawl()).toMatchObject({ outcome: 'unchanged', pagesRead: 0, passagesEmbedded: 0, deities: 13 });
  expect(wiki.textsAsked()).toEqual([]);
  const after = await store.info();
  expect(after.version).toBe(before.version);
  expect(after.checkedAt > before.checkedAt).toBe(true);
});

it('after one edit fetches that page and embeds its new passage', async () => {
  const { crawl, wiki, embedder } = await crawledOnce();
  wiki.edit('Thor', addTale);
  expect(await crawl()).toMatchObject({ outcome: 'published', added: [], changed: ['Thor'], removed: [] });
  expect(wiki.textsAsked()).toEqual(['Thor']);
  expect(embedder.embedded.map(({ text }) => text)).toEqual([expect.stringContaining('lost boat')]);
});

it('follows a rename with the same id, a deletion, a new entry and a new redirect', async () => {
  const { crawl, wiki, entry, store } = await crawledOnce();
  wiki.move('Odin', 'Woden');
  wiki.remove('Anat');
  wiki.edit('Sigalos', deityPage({ name: 'Sigalos', culture: 'Greek', of: 'silence' }));
  wiki.edit('Donar', '#REDIRECT [[Thor]]');
  expect(await crawl()).toMatchObject({ added: ['Sigalos'], changed: ['Thor', 'Woden'], removed: ['Anat'] });
  expect(await entry('Woden')).toMatchObject({ id: 'odin', aliases: ['Odin'] });
  expect(await store.relations(['odin'])).toContainEqual(expect.objectContaining({ source: 'odin', target: 'thor' }));
  expect((await crawl()).outcome).toBe('unchanged');
});

it('keeps the id of a page whose old title becomes a disambiguation page', async () => {
  const { crawl, wiki, entry } = await crawledOnce();
  wiki.move('Thor', 'Thor (thunderer)');
  wiki.edit('Thor', "'''Thor''' may refer to:\n* [[Thor (thunderer)]], a god\n{{disambiguation}}");
  expect((await crawl()).removed).toEqual([]);
  expect((await entry('Thor (thunderer)')).id).toBe('thor');
});

it('retags a deity that a portal newly lists, without fetching it', async () => {
  const { crawl, wiki, entry } = await crawledOnce();
  wiki.edit('List of war deities', (text) => `${text}== Norse ==\n* [[Odin]], god of war`);
  expect((await crawl()).changed).toEqual(['Odin']);
  expect((await entry('Odin')).roles).toContain('war');
  expect(wiki.textsAsked()).toEqual(['List of war deities']);
});

it('refuses a result that lost much of the index, unless forced', async () => {
  const { crawl, wiki, titles } = await crawledOnce();
  for (const title of SMALL_DEITIES.slice(0, 10)) wiki.edit(title, 'Blanked.');
  expect(await crawl()).toMatchObject({
    outcome: 'refused',
    notes: [expect.stringMatching(/lose 10 of the index's 13 deities.*--force/)],
  });
  expect(await titles()).toEqual(SMALL_DEITIES);
  expect(await crawl({ force: true })).toMatchObject({ outcome: 'published', deities: 3 });
});

it('reads every page again on a full crawl, and still embeds nothing', async () => {
  const { crawl, wiki } = await crawledOnce();
  expect(await crawl({ full: true })).toMatchObject({ outcome: 'published', changed: [], passagesEmbedded: 0 });
  expect(wiki.textsAsked()).toEqual(expect.arrayContaining(SMALL_DEITIES));
});

it('reads again what an older extractor read', async () => {
  const { crawl, wiki } = await smallCrawling();
  const { stampOf } = run;
  const older = vi.spyOn(run, 'stampOf').mockImplementation((page) => stampOf(page).replace(/^\d+/, '0'));
  await crawl();
  older.mockRestore();
  await crawl();
  expect(wiki.textsAsked()).toEqual(expect.arrayContaining(SMALL_DEITIES));
});

it('embeds everything again for another model, without fetching', async () => {
  const { crawl, store } = await crawledOnce();
  const report = await crawl({}, { embedder: hashEmbedder({ model: 'other', dimensions: 32 }) });
  expect(report).toMatchObject({ outcome: 'published', pagesRead: 0, passagesEmbedded: report.passages });
  expect((await store.vectors(['thor'])).get('thor')).toHaveLength(32);
});

it('refreshes one portal or one deity and keeps the rest', async () => {
  const { crawl, wiki, titles } = await crawledOnce();
  for (const title of ['Thor', 'Zeus', 'Anat']) wiki.edit(title, addTale);
  expect((await crawl({ portal: 'list of norse deities' })).changed).toEqual(['Thor']);
  expect((await crawl({ deity: 'dias' })).changed).toEqual(['Zeus']);
  expect(wiki.textsAsked()).toEqual(['Zeus']);
  expect(await titles()).toEqual(SMALL_DEITIES);
  expect((await crawl()).changed).toEqual(['Anat']);
});

it('follows a move when asked for the deity by its new title, and a deletion', async () => {
  const { crawl, wiki, entry } = await crawledOnce();
  wiki.move('Odin', 'Woden');
  expect(await crawl({ deity: 'Woden' })).toMatchObject({ added: [], changed: ['Woden'], removed: [] });
  expect((await entry('Woden')).id).toBe('odin');
  wiki.remove('Athena');
  expect((await crawl({ deity: 'Athena' })).removed).toEqual(['Athena']);
});

it('keeps a deity and a portal that were asked for, though no list leads to them', async () => {
  const { crawl } = await crawledOnce({
    Perun: deityPage({ name: 'Perun', culture: 'Slavic', of: 'thunder' }),
    Lugh: deityPage({ name: 'Lugh', culture: 'Irish', of: 'crafts' }),
    'Irish lore': listPage('Gods', ['Lugh']),
  });
  expect((await crawl({ deity: 'Perun' })).added).toEqual(['Perun']);
  expect((await crawl({ portal: 'Irish lore' })).added).toEqual(['Lugh']);
  expect((await crawl()).outcome).toBe('unchanged');
});

it('says what is wrong with a portal or deity that it cannot crawl', async () => {
  const { crawl } = await crawledOnce();
  await expect(crawl({ portal: 'Norse deit' })).rejects.toThrow('Did you mean "List of Norse deities"?');
  await expect(crawl({ portal: 'List of fictional deities' })).rejects.toThrow('left out on purpose');
  await expect(crawl({ portal: 'Zeus' })).rejects.toThrow('lists no deities');
  await expect(crawl({ deity: 'El (letter)' })).rejects.toThrow('not about one deity');
  await expect(crawl({ deity: 'A|B' })).rejects.toThrow('not the title');
});
