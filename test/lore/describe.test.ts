import { expect, test } from 'vitest';
import { describeGroup } from '../../src/lore/describe.js';

test.each([
  ['war', 'goddesses of war'],
  ['sea', 'goddesses of the sea'],
  ['river', 'goddesses of rivers'],
  ['volcano', 'goddesses of volcanoes'],
])('words the role "%s" as English does', (role, words) => {
  expect(describeGroup({ roles: [role], gender: 'female' })).toBe(words);
});
