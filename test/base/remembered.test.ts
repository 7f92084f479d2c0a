import { expect, test } from 'vitest';
import { remembered } from '../../src/base/remembered.js';

test('works each word out once, also when the result is false', () => {
  const asked = [];
  const isLong = remembered((word) => asked.push(word) > 0 && word.length > 3);
  expect(['sea', 'river', 'sea', 'river'].map(isLong)).toEqual([false, true, false, true]);
  expect(asked).toEqual(['sea', 'river']);
});

test('forgets early words rather than grow without end', () => {
  let calls = 0;
  const count = remembered(() => ++calls);
  count('first');
  for (let word = 0; word < 100_000; word++) count(`${word}`);
  expect(count('first')).toBe(100_002);
});
