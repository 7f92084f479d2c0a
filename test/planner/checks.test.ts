import { expect, it } from 'vitest';
import { passes } from '../../bench/eval/open.js';
import { scoresOf } from '../../bench/eval/real.js';
import evaluateRetrieval from '../../bench/eval/retrieval.js';
import { faultsOf as triviaFaultsOf } from '../../bench/eval/trivia.js';
import { faultsOf } from '../../bench/judge-answer.js';
import { fitWeights, likeliest } from '../../bench/support/fit.js';
import { costVerdict, countingCalls, neverWaitsVerdict, queueVerdict } from '../../bench/support/reader-verdicts.js';
import { useSmallLore } from '../research/researching.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { withoutShared } from '../support/shared.js';

// The evaluation and the benchmark of answers must be able to fail.

const { ask, researcher, store } = useSmallLore();
const verdictsOn = (...results) => scoresOf('set', results).map(({ met }) => met);
const right = { question: 'q', accept: ['Hod'], text: '**Höðr** [1].', confidence: 'sure' };

it('passes an answer that is right and sure', () => {
  expect(verdictsOn(right)).toEqual([true, true, true]);
});

it.each([
  ['comes too late', { text: `${'word '.repeat(40)}Höðr` }, [false, true, false]],
  ['only ends a word', { text: 'Method' }, [false, true, false]],
  ['is unsure', { confidence: 'unsure' }, [true, false, false]],
])('notices an answer that %s', (_, change, verdicts) => {
  expect(verdictsOn({ ...right, ...change })).toEqual(verdicts);
});

it('counts a sure answer to a question that has none as wrong', () => {
  expect(verdictsOn(right, { ...right, accept: [] })).toEqual([true, true, false]);
});

it.each([
  [{ first: ['Odin'] }, { first: ['ravens'] }],
  [{ never: ['ravens'] }, { never: ['Odin'] }],
  [{ all: ['Odin', 'ravens'] }, { all: ['Odin', 'wolves'] }],
  [{ absent: ['wolves'] }, { absent: ['ravens'] }],
  [{ accept: ['wolves', 'ravens'] }, { goesOn: true }],
])('passes a whole question with %j, and not with %j', (met, missed) => {
  const text = `**Odin**.\n> Two ravens bring him news${', and more news'.repeat(6)}.`;
  expect([met, missed].map((row) => passes(row, { text, before: text }))).toEqual([true, false]);
});

it('notices a missing node, a reversed edge and scraps of markup', async () => {
  const answer = await ask('Who is Thor’s father?');
  expect(faultsOf({ include: ['Odin'], edges: [['Odin', 'parent', 'Thor']] }, answer)).toEqual([]);
  expect(
    faultsOf({ include: ['Loki'], edges: [['Thor', 'parent', 'Odin']] }, { ...answer, text: 'He is {{lang' }),
  ).toEqual(['lacks Loki', 'lacks Thor parent Odin', 'scraps in the text']);
});

it('notices a reply that neither cites a source nor admits to having none', async () => {
  const answer = await ask('Who is Thor’s father?');
  expect([triviaFaultsOf(answer), triviaFaultsOf({ ...answer, sources: [] })]).toEqual([[], ['no source']]);
});

it.skipIf(withoutShared)('notices a search that finds nothing', async () => {
  const blind = {
    ...store,
    info: () => store.info(),
    entries: (...args) => store.entries(...args),
    search: async () => [],
  };
  const parts = { embedder: hashEmbedder(), openLibrary: researcher({ store: blind }).openLibrary };
  const [trivia] = await evaluateRetrieval({ store, parts });
  expect(trivia.met).toBe(false);
});

it('notices a question that waits for the reader, or gets no answer', async () => {
  const reader = countingCalls({ rank: async (_, texts) => texts.map(() => 9), spot: async () => [] });
  const isMet = async (question) => (await neverWaitsVerdict([question], researcher({ reader }), reader)).met;
  expect([await isMet('Thor’s father'), await isMet('Who stole fire?'), await isMet('Aztec gods')]).toEqual([
    true,
    false,
    false,
  ]);
});

it('notices slow reading, a late acknowledgement, a lost lock and a lost answer', () => {
  const costs = [120, 130].map((oursMs) => costVerdict({ questions: 1, oursMs, baselineMs: 100 }).met);
  const fine = { ackMs: 50, isAnswered: true };
  const queues = [
    queueVerdict([fine], 0),
    queueVerdict([{ ...fine, ackMs: 2000 }], 0),
    queueVerdict([{ ...fine, ackMs: undefined }], 0),
    queueVerdict([fine], 1),
    queueVerdict([{ ...fine, isAnswered: false }], 0),
  ];
  expect([costs, queues.map(({ met }) => met)]).toEqual([
    [true, false],
    [true, false, false, false, false],
  ]);
});

it('fits a weight to the sign that tells right guesses, and doubts where none is right', () => {
  const guess = (key, isGood) => ({ key, isRight: isGood, signs: { base: 1, isGood } });
  const [answerable, hopeless] = [[guess('a', false), guess('b', true)], [guess('a', false)]];
  const weights = fitWeights(
    Array.from({ length: 40 }, (_, at) => (at % 2 ? answerable : hopeless)),
    ['base', 'isGood'],
  );
  expect(likeliest(answerable, weights)).toMatchObject({
    isRight: true,
    chance: expect.toSatisfy((chance) => chance > 0.8),
  });
  expect(likeliest(hopeless, weights).chance).toBeLessThan(0.2);
});
