import { expect, it } from 'vitest';
import { BONDS, bondOf, natureOf } from '../../../src/lore/relation-kinds.js';
import { upgradeRelation } from '../../../src/store/format-1.js';

const stored = (type, label) => ({ source: 'a', target: 'b', type, label, evidence: [] });

it.each([
  ['parent', 'mother of', 'parent', 'female'],
  ['consort', 'husband of', 'married', 'male'],
  ['consort', 'had a child with', 'coparent', 'unknown'],
  ['sibling', 'half-sister of', 'half', 'female'],
  ['sibling', 'twin brother of', 'twin', 'male'],
  ['equivalent', 'identified with', 'identified', 'unknown'],
  ['other', 'grandfather of', 'grand', 'male'],
  ['other', 'foster mother of', 'foster', 'female'],
  ['other', 'step-parent of', 'step', 'unknown'],
  ['other', 'slew', 'slew', 'unknown'],
  ['other', 'raced against', 'described', 'unknown'],
])('gives format 1’s %s “%s” its kind, and keeps its type and label', (type, label, bond, sourceGender) => {
  const relation = upgradeRelation(stored(type, label));
  expect(relation).toMatchObject({ type, label, sourceGender });
  expect(bondOf(relation)).toBe(bond);
});

it('gives no two kinds one label', () => {
  const labels = BONDS.map((bond) => natureOf(bond).label);
  expect(new Set(labels).size).toBe(labels.length);
});

it('keeps step, foster and grandparents out of the type `parent`', () => {
  expect(BONDS.filter((bond) => natureOf(bond).type === 'parent')).toEqual(['parent']);
});
