import { expect, it } from 'vitest';
import { entryId } from '../../src/lore/entry.js';
import { relationKey } from '../../src/lore/relation.js';
import { displayName, foldName } from '../../src/text/names.js';

it.each([
  ['Njörðr', 'njordr'],
  ['Baʿal', 'baal'],
  ['ḪEPAT', 'hepat'],
  ['Þórr', 'thorr'],
  ['Ζεύς', 'ζευσ'],
  [' Amun-Ra ', 'amun ra'],
])('folds %s as people would type it', (name, folded) => {
  expect(foldName(name)).toBe(folded);
});

it('drops a title’s qualifier from the name but not from the id', () => {
  expect([displayName('Mars (mythology)'), entryId('Mars (mythology)')]).toEqual(['Mars', 'mars-mythology']);
});

it('tells the direction of a parent, but not of a consort', () => {
  const keys = (type) => new Set(['ab', 'ba'].map(([source, target]) => relationKey({ source, target, type })));
  expect([keys('parent').size, keys('consort').size]).toEqual([2, 1]);
});
