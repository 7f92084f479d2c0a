import { expect, it } from 'vitest';
import { factLines } from '../../src/crawl/fact-lines.js';
import { deityPage } from '../support/wiki/small-pages.js';
import { crawledOnce, smallCrawling } from './crawling.js';
import { expectVandalismUndone } from './on-either-store.js';

it('reports the ties and roles that a re-crawl changed, the best known first, with their quotes', async () => {
  const { crawl, wiki } = await smallCrawling();
  expect((await crawl()).facts).toEqual([]);
  wiki.edit('Hebe', deityPage({ name: 'Hebe', culture: 'Greek', kind: 'goddess', of: 'the sea' }));
  wiki.edit('Zeus', (text) => text.replace('[[Hera]]', '[[Bob]]'));
  const lines = factLines((await crawl()).facts).map((line) => line.replace(/ https:.*\/wiki\//, ' @'));
  expect(lines).toEqual([
    'Zeus',
    '  - Hera, consort of Zeus',
    '    "Consort: Hera" @Zeus',
    '  + Hera, had a child with Zeus',
    '    "Parents: Zeus and Hera" @Ares',
    '  + Zeus, consort of Bob',
    '    "Consort: Bob" @Zeus',
    'Hebe',
    '  - Hebe: goddess of youth',
    expect.stringContaining('youth'),
    '  + Hebe: goddess of the sea',
    expect.stringContaining('the sea'),
  ]);
});

it('has nothing to undo after a first crawl', async () => {
  const { crawler } = await crawledOnce();
  await expect(crawler().undo()).rejects.toThrow('no crawl to undo');
});

it('shows a vandalised page and undoes its crawl, also when killed on the way', async () => {
  await expectVandalismUndone(await smallCrawling());
});

it('gives a limited crawl none of the notes of the whole one before it', async () => {
  const { crawl, wiki } = await smallCrawling();
  const parts = { bounds: { hops: 0 } };
  wiki.append('Thor', `<!-- ${'A long comment. '.repeat(200_000)} -->`);
  expect(await crawl({}, parts)).toMatchObject({
    notes: [expect.stringContaining('left out')],
    cut: [{ title: 'Thor' }],
  });
  expect(await crawl({ deity: 'Zeus' }, parts)).toMatchObject({ notes: [], cut: [] });
});
