import { remembered } from '../../../base/remembered.js';
import type { Gender } from '../../../lore/entry.js';
import { DISTANT_KIN } from '../../../lore/kinship.js';
import { formsOf, type Nouns } from '../../../lore/nouns.js';
import { BONDS, type Bond, kindOf, QUALIFIERS, rowOf } from '../../../lore/relation-kinds.js';

/** What a noun such as "daughter" says of its holder, towards the owner in "the daughter of …" or "her daughter". */
export interface Tie {
  /** Absent for kin that we read past but do not record: a niece, a ceremonial sister. */
  bond: Bond | undefined;
  holderIsSource: boolean;
  gender: Gender;
  isPlural: boolean;
}

const TIES = new Map<string, Tie>();
function addTies(bond: Bond | undefined, holderIsSource: boolean, nouns: Nouns | undefined): void {
  for (const { word, gender, isPlural } of formsOf(nouns)) TIES.set(word, { bond, holderIsSource, gender, isPlural });
}
for (const nouns of [...DISTANT_KIN.map(([, nouns]) => nouns), ['ancestor,descendant,heir'] as const]) {
  addTies(undefined, true, nouns);
}
for (const bond of BONDS) {
  addTies(bond, true, rowOf(bond).source);
  addTies(bond, false, rowOf(bond).target);
}

const BY_PREFIX = new Map(
  QUALIFIERS.flatMap((qualifier) => (rowOf(qualifier).prefixes?.split(',') ?? []).map((word) => [word, qualifier])),
);
const PREFIX = new RegExp(`^(${[...BY_PREFIX.keys(), 'great'].join('|')})-?(.+)$`);
const FIGURATIVE =
  /^(?:ceremonial|spiritual|symbolic|metaphorical|honorary|sworn|blood|surrogate|would-be|intended|prospective|promised|potential|false|pretended|great(?:-.+)?|grand|feminine|masculine|female|male)$/;

export const namesTie = remembered((word: string): boolean => tiesOf(word).length > 0);

/** The ties that a word names, given the words that modify it: one, two for "sister-wife", or none. */
export function tiesOf(word: string, modifiers: string[] = []): Tie[] {
  const plain = TIES.get(word);
  if (plain) return [modifiers.reduce(qualify, plain)];

  const [, prefix = '', noun = ''] = PREFIX.exec(word) ?? [];
  const prefixed = TIES.get(noun);
  if (prefixed) return [[prefix, ...modifiers].reduce(qualify, prefixed)];
  if (!/[-/]/.test(word)) return [];

  const parts = word.split(/[-/]/).map((part) => TIES.get(part));
  return parts.every((part) => part !== undefined) ? parts : [];
}

function qualify(tie: Tie, modifier: string): Tie {
  const qualifier = BY_PREFIX.get(modifier);
  if (qualifier && kindOf(qualifier) === tie.bond) return { ...tie, bond: qualifier };
  // Twin sons are sons, but a foster brother is no brother.
  const isOtherKin = qualifier !== undefined && qualifier !== 'twin';
  // "Queen consort of" leads to a kingdom.
  const isTitle = tie.bond === 'consort' && /^(?:queen|king|princess|prince)$/.test(modifier);
  return isOtherKin || isTitle || FIGURATIVE.test(modifier) ? { ...tie, bond: undefined } : tie;
}
