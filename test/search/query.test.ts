import { describe, expect, it } from 'vitest';
import { kindCheckFor } from '../../src/search/reading/kinds.js';
import { queryOf } from '../../src/search/reading/query.js';
import { readTerms } from '../../src/search/terms/read-terms.js';
import { useSmallLore } from '../research/researching.js';

const { researcher } = useSmallLore({ Helios: 'His friends were Heliot and Poseidos.' });
const termsIn = async (question) => readTerms(await researcher().openLibrary(), question);
const read = async (question) => queryOf(await termsIn(question));

describe('the question as the reader gets it', () => {
  it.each([
    ['This god drives two goats.', 'Which god drives two goats?'],
    ['These birds bring Odin news.', 'Which birds bring Odin news?'],
    ['He swallowed his children.', 'Who swallowed his children?'],
    ['Freyja’s chariot is pulled by...', "Freyja's chariot is pulled by what?"],
    ['norse god who makes trouble', 'Who is the Norse god who makes trouble?'],
    ['In Greek mythology, who stole fire?', 'Who stole fire?'],
    ['my teacher asked who swallowed his children', 'Who swallowed his children?'],
    ['Who defeated Poseidon, one of the greatest gods?', 'Who defeated Poseidon?'],
    ['Thor, the god of thunder, drives which animals?', 'Thor drives which animals?'],
    ['Poseidon rules the sea. What does he carry?', 'What does Poseidon carry?'],
    ['what does posiedon carry', 'What does Poseidon carry?'],
  ])('%s', async (question, text) => {
    expect((await read(question)).text).toBe(text);
  });

  it('keeps the story where the question means nothing without it', async () => {
    const { text } = await read('Zeus once wronged a queen. What was her name?');
    expect(text).toBe('Zeus once wronged a queen. What was her name?');
  });
});

it.each([
  ['Who stole fire?', 'someone', undefined],
  ['Which Greek sea god carries a fork?', 'someone', 'god'],
  ['On which island was Zeus born?', 'something', 'island'],
  ['What is the name of the monstrous wolf that chases the sun?', 'something', 'wolf'],
  ['How many ravens has Odin?', 'something', undefined],
  ['Why did Cronus swallow his children?', 'account', undefined],
  ['Did Athena defeat Poseidon?', 'verdict', undefined],
])('knows what “%s” asks for', async (question, wanted, noun) => {
  const query = await read(question);
  expect([query.wanted, query.noun?.text]).toEqual([wanted, noun]);
});

it.each([
  ['Which bird does Odin keep?', 'two ravens', 'a wolf'],
  ['What tree is sacred to Zeus?', 'the oak', 'an eagle'],
  ['Where was Zeus born?', 'Crete', 'a thunderbolt'],
  ['How many ravens has Odin?', 'two', 'black'],
])('tells an answer of the kind that “%s” asks for from one of another', async (question, fitting, other) => {
  const namesKind = await kindCheckFor(await read(question));
  expect([fitting, other, 'Qwxyzzy'].map(namesKind)).toEqual([true, false, undefined]);
});

it('mends a slip, but never a name that the sources spell so', async () => {
  const kindOf = async (name) => (await termsIn(`Who is ${name}?`)).at(-1);
  expect(await kindOf('Heliox')).toMatchObject({ kind: 'name', isGuess: true });
  expect(await kindOf('Heliot')).toMatchObject({ kind: 'stranger', isInSources: true });
  expect(await kindOf('Poseidos')).toMatchObject({ kind: 'stranger', isInSources: true });
});
