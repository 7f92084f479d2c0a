import { usualNoun } from '../lore/nouns.js';
import type { Relation, RelationType } from '../lore/relation.js';
import { bondOf, rowOf } from '../lore/relation-kinds.js';

/** Every style is unbroken but for the dots of a shared role, so that dashes can mean one thing: a rarer account. */
export interface LineStyle {
  /** What the legend calls it. */
  name: string;
  arrows: 'none' | 'target' | 'both';
  stroke: 'single' | 'double' | 'dotted';
  /** For the least alike pair in a picture. */
  width: number;
}

/** By the type that the table of relation kinds gives each kind. No two differ in colour alone. */
export const LINE_STYLES: Record<RelationType, LineStyle> = {
  parent: { name: 'parent of', arrows: 'target', stroke: 'single', width: 3.5 },
  consort: { name: 'partners', arrows: 'none', stroke: 'double', width: 8.5 },
  sibling: { name: 'siblings', arrows: 'none', stroke: 'single', width: 3 },
  equivalent: { name: 'counterparts', arrows: 'both', stroke: 'single', width: 3 },
  role: { name: 'same role', arrows: 'none', stroke: 'dotted', width: 4.5 },
  other: { name: '', arrows: 'target', stroke: 'single', width: 3.5 },
};

/** A line with no one direction is read from either end, so it says "twins" where the label says "twin sister of". */
export function wordsOnLine(relation: Relation): string {
  const { type, qualifiers, label } = relation;
  const { name, arrows } = LINE_STYLES[type];
  if (arrows === 'target' || type === 'role') return label || name;
  if (qualifiers.length === 0) return name;
  const { source } = rowOf(bondOf(relation));
  return source ? usualNoun(source, 'unknown', true) : label;
}
