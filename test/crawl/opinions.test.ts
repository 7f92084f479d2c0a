import { expect, it, onTestFinished } from 'vitest';
import { createGeminiModel } from '../../src/models/chat/gemini-model.js';
import { startGemini } from '../support/gemini/index.js';
import { listPage, SMALL_DEITIES } from '../support/wiki/small-pages.js';
import { smallCrawling } from './crawling.js';

const doubtful = (name) => `'''${name}''' is a spirit to whom herders leave milk at dusk.\n[[Category:Herding]]`;
const pages = {
  'List of deities by classification': listPage('Others', ['The Nine Ones']),
  'The Nine Ones': listPage('Members', ['Ulma', 'Ketta']),
  Ulma: doubtful('Ulma'),
  Ketta: doubtful('Ketta'),
};
const tags = { text: JSON.stringify({ pages: [{ number: 1, cultures: ['Finnish', '<b>'], roles: [] }] }) };
const verdicts = {
  text: JSON.stringify({ pages: [1, 2, 77].map((number) => ({ number, isDeity: number !== 2 })) }),
};

async function withGemini(script) {
  const gemini = await startGemini({ script });
  onTestFinished(gemini.stop);
  return {
    gemini,
    model: createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'gemini-3.8-flash' }),
  };
}

it('has a model tag portals and settle doubtful pages, one call for each, and never asks twice', async () => {
  const { crawl, entry } = await smallCrawling(pages);
  const { model } = await withGemini([tags, verdicts]);
  expect(await crawl({}, { model })).toMatchObject({
    modelCalls: 2,
    added: [...SMALL_DEITIES, 'Ulma'].sort(),
    notes: [],
  });
  expect((await entry('Ulma')).cultures[0]).toMatch(/^finn/);
  expect(await crawl({}, { model })).toMatchObject({ outcome: 'unchanged', modelCalls: 0 });
  expect(await crawl({ full: true })).toMatchObject({ changed: [], removed: [] });
});

it('stays within its budget, and asks about the rest next time', async () => {
  const { crawl } = await smallCrawling(pages);
  const { model, gemini } = await withGemini([tags, verdicts]);
  const first = await crawl({}, { model, modelBudget: 1 });
  expect(first).toMatchObject({ added: SMALL_DEITIES, modelCalls: 1, notes: [expect.stringContaining('budget')] });
  expect(gemini.requests).toHaveLength(1);
  expect(await crawl({}, { model, modelBudget: 1 })).toMatchObject({ added: ['Ulma'], modelCalls: 1 });
});

it('goes on without a model whose quota has ended, or whose replies fit no schema', async () => {
  const { crawl } = await smallCrawling(pages);
  const notes = [expect.stringContaining('without the model')];
  const spent = await withGemini([]);
  spent.gemini.failModel('gemini-3.8-flash', 'per-day');
  expect(await crawl({}, { model: spent.model })).toMatchObject({ outcome: 'published', added: SMALL_DEITIES, notes });
  const rambling = await withGemini(() => ({ text: '{"pages":"all of them"}' }));
  expect(await crawl({}, { model: rambling.model })).toMatchObject({ outcome: 'unchanged', modelCalls: 2, notes });
});
