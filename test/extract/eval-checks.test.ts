import { describe, expect, it } from 'vitest';
import evaluateAttributes from '../../bench/eval/attributes.js';
import { scoreOtherPantheons, scoreTypes } from '../../bench/eval/entries.js';
import evaluatePages from '../../bench/eval/pages.js';
import { attributeRows } from '../../bench/support/attribute-rows.js';
import { readSharedRows, withoutShared } from '../support/shared.js';

const verdicts = (measures) => measures.flatMap(({ met }) => met ?? []);

describe('the check of attributes', () => {
  const said = 'His symbol is the net.';
  const owner = (quote) => ({
    title: 'Veln',
    attributes: [{ kind: 'symbol', value: 'net', evidence: [{ page: 'Veln', quote }] }],
  });
  const page = { key: 'Veln', data: { infobox: [], sections: [{ paragraphs: [{ text: `${said} He has a net.` }] }] } };

  it.each([
    ['passes a sound index', [owner(said)], true, [true, true, true]],
    ['fails an empty one', [], true, [false, false, false]],
    ['fails a verdict whose quote has changed', [owner('He has a net.')], true, [true, false, false]],
    ['fails a quote that is not on its page', [owner('He is a net.')], true, [false, false, false]],
    ['fails a row that was judged wrong', [owner(said)], false, [true, true, false]],
  ])('%s', async (_, entries, right, expected) => {
    const judged = attributeRows([owner(said)]).map((row) => ({ ...row, right }));
    const store = { entries: async () => entries, read: () => [page] };
    expect(verdicts(await evaluateAttributes({ store }, judged))).toEqual(expected);
  });
});

describe.skipIf(withoutShared)('the checks of types', () => {
  it('fail an index that takes every page for a figure', () => {
    const entries = readSharedRows('gold/entries.jsonl').map(({ title }) => ({ title, type: 'figure' }));
    expect(verdicts(scoreTypes(entries))).toEqual([false, false]);
  });

  it('fail other pantheons of which only a made-up god is indexed', () => {
    expect(verdicts(scoreOtherPantheons([{ title: 'Khaine', type: 'deity' }]))).toEqual([false, false, false]);
  });

  it('fail an index that holds only a planet', async () => {
    const planet = { title: 'Mars', name: 'Mars', type: 'deity', aliases: [], cultures: ['roman'], roles: [] };
    const measures = await evaluatePages({ store: { entries: async () => [planet] } });
    expect(verdicts(measures)).toEqual([false, false, false, false, false]);
  });
});
