import { expect, it } from 'vitest';
import { stemsOf } from '../../src/search/reading/stems.js';
import { supportAmong } from '../../src/search/reading/support.js';

const query = { text: 'How did the giant fall?', keywords: 'giant fall', wanted: 'account' };
const excerpt = (passage, sentence, ...picked) => ({ passage, sentence, spans: picked.map((text) => ({ text })) });

it('counts the words that were picked in other passages, and not in the same one', () => {
  const [own, second, third] = [{}, {}, {}];
  const told = excerpt(own, 'He tripped on a rope in the rain.', 'in the rain');
  const others = [excerpt(second, 'A rope felled him.', 'A rope'), excerpt(third, 'Ropes did it.', 'Ropes')];
  const { pickedElsewhere } = supportAmong(query, [], [told, ...others]);
  expect(['rope', 'rain'].map((word) => pickedElsewhere(stemsOf(word), told))).toEqual([1, 0]);
});
