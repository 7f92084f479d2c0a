import { expect, it } from 'vitest';
import { scoreClaims } from '../../bench/eval/claims.js';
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
