import { expect, it } from 'vitest';
import { scoreClaims } from '../../bench/eval/claims.js';
import { scorePlayed } from '../../bench/eval/played.js';
import { scoreSentences } from '../../bench/eval/sentences.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { useSmallLore } from './researching.js';

const lore = useSmallLore();

const claim = { true: 'Thor has two goats.', swap: ['two', 'nine'] };
const row = { page: 'Thor', passage: 'His chariot is drawn by two goats.', claims: [claim] };

it.each([
  ['is met by a sound check', [row], [true, true]],
  [
    'takes a name with a hyphen whole',
    [
      {
        ...row,
        passage: 'Tanngrisnir is one of two goats.',
        claims: [{ ...claim, true: 'Tann-Grisnir is one of two.' }],
      },
    ],
    [true, true],
  ],
  ['notices a true sentence that is removed', [{ ...row, passage: 'He has a chariot.' }], [false, true]],
  ['notices a false one that passes', [{ ...row, claims: [{ ...claim, swap: ['has', 'fears'] }] }], [true, false]],
  ['is not met by an empty set', [], [false, false]],
])('the evaluation of the claim check %s', async (_, rows, expected) => {
  const library = await lore.researcher().openLibrary();
  expect((await scoreClaims(rows, library, 'test')).map(({ met }) => met)).toEqual(expected);
});

it('the evaluation of whole sentences tells a true one that is removed from a false one that passes', async () => {
  const library = await lore.researcher().openLibrary();
  const score = async (sentences) =>
    (await scoreSentences([{ page: 'Baldr', holds: 'dart', ...sentences }], library, 'test')).map(({ met }) => met);
  const [right, reversed] = [['Höðr slew Baldr.'], ['Baldr slew Höðr.']];
  expect(await score({ true: right, roles: reversed })).toEqual([true, true]);
  expect(await score({ true: reversed, roles: right })).toEqual([false, false]);
});

it('the replay of played replies notices a changed prompt, a fault and another picture', async () => {
  const parts = { store: lore.store, embedder: hashEmbedder() };
  const score = async (text, picture) => {
    const row = { question: 'Who is Thor’s father?', prompt: 'older', replies: [{ text }], picture };
    return (await scorePlayed([row], parts)).map(({ value }) => value);
  };
  expect(await score('Odin is the father of Thor.', ['Odin father of Thor'])).toEqual(['0/1', '1/1', '1/1']);
  expect(await score('Thor is the father of Odin.', [])).toEqual(['0/1', '0/1', '0/1']);
});
