import type { Gender } from './entry.js';
import { formsOf, type NounForm, type Nouns, usualNoun } from './nouns.js';
import { BONDS, type Bond, type KinStep, kindOf, QUALIFIERS, type Qualifier, rowOf } from './relation-kinds.js';

export type { KinStep };

// Ways through a family, as questions ask for them. The word for a way of one relation is in the table of kinds.

/** One move through the family: to someone's parent, child and so on, perhaps of one gender or one sort. */
export interface Hop {
  link: KinStep;
  gender?: Exclude<Gender, 'unknown'>;
  qualifier?: Qualifier;
}

/** The longest way through a family that is followed. */
export const MOST_HOPS = 4;

interface Way {
  path: Hop[];
  nouns: Nouns;
  /** Every word that asks for it. */
  forms: NounForm[];
}

const INVERSES: Record<KinStep, KinStep> = {
  parent: 'child',
  child: 'parent',
  consort: 'consort',
  sibling: 'sibling',
  equivalent: 'equivalent',
};

const inLaw = (...nouns: [string, string, string]): Nouns =>
  nouns.map((noun) => `${usualNoun([noun])}-in-law/${usualNoun([noun], 'unknown', true)}-in-law`) as typeof nouns;

/** Kin who are no stored relation, only a way through several. */
export const DISTANT_KIN: [KinStep[], Nouns][] = [
  [
    ['parent', 'sibling'],
    ['aunt or uncle/aunts and uncles', 'uncle', 'aunt,auntie'],
  ],
  [
    ['sibling', 'child'],
    ['niece or nephew/nieces and nephews', 'nephew', 'niece'],
  ],
  [['parent', 'sibling', 'child'], ['cousin']],
  [
    ['parent', 'parent', 'parent'],
    ['great-grandparent', 'great-grandfather', 'great-grandmother'],
  ],
  [
    ['child', 'child', 'child'],
    ['great-grandchild/great-grandchildren', 'great-grandson', 'great-granddaughter'],
  ],
  [['consort', 'parent'], inLaw('parent', 'father', 'mother')],
  [['child', 'consort'], inLaw('child/children', 'son', 'daughter')],
  [['consort', 'sibling'], inLaw('sibling', 'brother', 'sister')],
  [['consort', 'parent'], ['in-law']],
];

/** The way to one end of a relation from the other; undefined for a kind that is no kinship. */
export function pathOfBond(bond: Bond, end: 'source' | 'target'): Hop[] | undefined {
  const link = kindOf(bond) as KinStep;
  if (!(link in INVERSES)) return undefined;
  const { via, isAssumed } = rowOf(bond);
  const qualifier = isAssumed ? undefined : QUALIFIERS.find((one) => one === bond);
  const toSource = via?.map((step): Hop => ({ link: step })) ?? [{ link, ...(qualifier && { qualifier }) }];
  return end === 'source' ? toSource : inverted(toSource);
}

function waysOf(bond: Bond): Way[] {
  const kind = kindOf(bond);
  const { informal, prefixes, ...ends } = rowOf(bond);
  return (['source', 'target'] as const).flatMap((end) => {
    const [nouns, path] = [ends[end], pathOfBond(bond, end)];
    if (!nouns || !path) return [];
    const plain = [rowOf(kind)[end], rowOf(kind).informal?.[end]];
    const prefixed = (prefixes?.split(',') ?? []).flatMap((prefix) =>
      [`${prefix} `, prefix].flatMap((joined) =>
        plain.flatMap(formsOf).map((form) => ({ ...form, word: joined + form.word })),
      ),
    );
    const forms = [...prefixed, ...formsOf(informal?.[end]), ...formsOf(nouns)];
    return { path, nouns, forms };
  });
}

const WAYS: Way[] = [
  ...BONDS.flatMap(waysOf),
  ...DISTANT_KIN.map(([links, nouns]) => ({ path: links.map((link) => ({ link })), nouns, forms: formsOf(nouns) })),
];

/** Each word for a relative, with the way that leads to one: an uncle is a parent's male sibling. */
export const KIN_WORDS: ReadonlyMap<string, Hop[]> = new Map(
  WAYS.flatMap(({ path, forms }) =>
    forms.map(({ word, gender }): [string, Hop[]] => [
      word.replaceAll('-', ' '),
      path.map((hop) => (hop === path.at(-1) && gender !== 'unknown' ? { ...hop, gender } : hop)),
    ]),
  ),
);

/** The usual word for where the path leads, if the language has one. */
export function kinWord(path: Hop[], gender: Gender = 'unknown', isPlural = false): string | undefined {
  const keyOf = (hops: Hop[]): string => hops.map(({ link, qualifier }) => `${link} ${qualifier}`).join();
  const ways = WAYS.filter((way) => keyOf(way.path) === keyOf(path));
  const way = ways.find(({ nouns }) => usualNoun(nouns, gender) !== usualNoun(nouns)) ?? ways[0];
  return way && usualNoun(way.nouns, gender, isPlural);
}

/** "mother", "uncles", or "father's wife" where no one word keeps all that was asked. */
export function nameOfPath(path: Hop[], isPlural = false): string {
  const last = path.at(-1);
  const word = path.slice(0, -1).every((hop) => !hop.gender) && kinWord(path, last?.gender, isPlural);
  return word || path.map((hop) => nameOfHop(hop, isPlural && hop === last)).join('’s ');
}

export function nameOfHop(hop: Hop, isPlural = false): string {
  return kinWord([hop], hop.gender, isPlural) ?? hop.link;
}

/** One has a mother, but may have many sisters. */
export function isOneOfAKind(path: Hop[]): boolean {
  return path.every(
    ({ link, gender, qualifier }) => qualifier === 'twin' || (link === 'parent' && gender !== undefined),
  );
}

/** The way back: from "whose son is X" to X's parents. */
export function inverted(path: Hop[]): Hop[] {
  return path.map(({ link, qualifier }): Hop => ({ link: INVERSES[link], ...(qualifier && { qualifier }) })).reverse();
}
