import { expect, it, onTestFinished } from 'vitest';
import { createGeminiModel } from '../../src/models/chat/gemini-model.js';
import { startGemini } from '../support/gemini/index.js';
import { deityPage } from '../support/wiki/small-pages.js';
import { smallCrawling } from './crawling.js';

const thor = (story) => deityPage({ name: 'Thor', culture: 'Norse', of: 'thunder', fields: { mother: 'Jord' }, story });
const STORY = 'Thor slew [[Hrungnir]]. Thor had a son, Ulmo.';

it('lets a model strike out a weak tie of an unchanged wiki, and keeps its verdict until the quote changes', async () => {
  const { crawl, store, wiki } = await smallCrawling({ Thor: thor(STORY) });
  const ties = async () => (await store.relations(['thor'])).flatMap(({ source, target }) => [source, target]);
  await crawl();
  expect(await ties()).toEqual(expect.arrayContaining(['~Hrungnir', '~Ulmo', '~Jord']));

  const shown = [];
  const gemini = await startGemini({
    script: () => {
      const items = JSON.parse(gemini.requests.at(-1).body.contents[0].parts[0].text);
      shown.push(...items);
      const pages = items.map(({ number, title }) => ({ number, isMisread: /Ulmo|Jord/.test(title) }));
      return { text: JSON.stringify({ pages: [...pages, { number: 99, isMisread: true }] }) };
    },
  });
  onTestFinished(gemini.stop);
  const model = createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'gemini-3.8-flash' });
  expect(await crawl({}, { model, modelBudget: 0 })).toMatchObject({ outcome: 'unchanged', modelCalls: 0 });
  expect(await crawl({}, { model })).toMatchObject({
    outcome: 'published',
    modelCalls: 1,
    notes: [expect.stringContaining('misread: 1')],
  });
  expect(shown).toContainEqual(
    expect.objectContaining({ title: 'Thor: father of Ulmo', quotes: ['Thor had a son, Ulmo.'] }),
  );
  // An infobox's tie is never put to it.
  expect(await ties()).toEqual(expect.arrayContaining(['~Hrungnir', '~Jord']));
  expect(await ties()).not.toContain('~Ulmo');

  expect(await crawl({}, { model })).toMatchObject({ outcome: 'unchanged', modelCalls: 0 });
  await crawl({ full: true });
  expect(await ties()).not.toContain('~Ulmo');
  wiki.edit('Thor', thor('Thor was the father of Ulmo.'));
  await crawl();
  expect(await ties()).toContain('~Ulmo');
});

it('indexes the overview that an entry’s opening links to, with passages and no ties', async () => {
  const survey = 'The Norse told how Odin is the father of Ulmo, and how the world will end in fire. '.repeat(9);
  const { crawl, store, entry } = await smallCrawling({ 'Norse mythology': survey });
  await crawl();
  const overview = await entry('Norse mythology');
  expect(overview).toMatchObject({
    type: 'story',
    isOverview: true,
    cultures: expect.arrayContaining(['norse']),
    prominence: 0,
  });
  expect((await store.passages(overview.id)).length).toBeGreaterThan(0);
  expect(JSON.stringify(await store.relations(['odin', overview.id]))).not.toContain('Ulmo');
});
