import { formsOf, type NounForm } from './nouns.js';
import { type Bond, rowOf } from './relation-kinds.js';

// The nouns of the table of kinds, for the rules that look for them in running text.

const FAMILY: Bond[] = ['parent', 'sibling', 'twin', 'consort', 'married', 'lover'];

/** The nouns for either end of these bonds, in the singular and the plural. */
export function nounsOf(bonds: Bond[]): NounForm[] {
  return bonds.flatMap((bond) => [...formsOf(rowOf(bond).source), ...formsOf(rowOf(bond).target)]);
}

/** The source of a regular expression that matches any of the nouns. */
export function anyNoun(nouns: NounForm[]): string {
  const words = [...new Set(nouns.map(({ word }) => word))];
  return `(?:${words.sort((a, b) => b.length - a.length).join('|')})`;
}

export const FAMILY_NOUNS = nounsOf(FAMILY);
/** "son", "wives", "twin" */
export const ANY_KIN = anyNoun(FAMILY_NOUNS);
/** "daughter", "children" */
export const ANY_CHILD = anyNoun(formsOf(rowOf('parent').target));
/** Kin, and others who are known by their tie to someone: "servant", "counterpart". */
export const ANY_ASSOCIATE = anyNoun(nounsOf([...FAMILY, 'attendant', 'companion', 'enemy', 'equivalent']));
