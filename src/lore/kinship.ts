import type { Gender } from './entry.js';

export type KinStep = 'parent' | 'child' | 'consort' | 'sibling' | 'equivalent';

/** One move through the family: to someone's parent, child and so on, perhaps of one gender. */
export interface Hop {
  link: KinStep;
  gender?: Exclude<Gender, 'unknown'>;
  isTwin?: boolean;
}

/** The longest way through a family that is followed. */
export const MOST_HOPS = 4;

interface Kinship {
  links: KinStep[];
  /** The neutral, male and female words; in each, the usual singular and plural come first. */
  words: [neutral: string, male: string, female: string];
}

const KINSHIPS: Kinship[] = [
  {
    links: ['parent'],
    words: [
      'parent,parents,parentage,folks',
      'father,fathers,dad,dads,daddy,papa,sire',
      'mother,mothers,mum,mums,mom,moms,mommy,mama,mam,momma',
    ],
  },
  {
    links: ['child'],
    words: [
      'child,children,kid,kids,offspring,offsprings,progeny,childs,childrens,babies',
      'son,sons',
      'daughter,daughters',
    ],
  },
  {
    links: ['consort'],
    words: [
      'consort,consorts,spouse,spouses,partner,partners,lover,lovers,significant other,other half,love interest,affairs',
      'husband,husbands,hubby,boyfriend,boyfriends,bf',
      'wife,wives,wifes,wifey,girlfriend,girlfriends,gf,bride,missus,mistress,mistresses',
    ],
  },
  {
    links: ['sibling'],
    words: [
      'sibling,siblings,sibs,twin,twins,half sibling,half siblings,twin sibling',
      'brother,brothers,bro,bros,twin brother,half brother,half brothers',
      'sister,sisters,sis,twin sister,half sister,half sisters',
    ],
  },
  {
    links: ['equivalent'],
    words: ['equivalent,equivalents,counterpart,counterparts,analog,analogue,analogs,equiv', '', ''],
  },
  {
    links: ['parent', 'parent'],
    words: [
      'grandparent,grandparents,grand parents',
      'grandfather,grandfathers,grandpa,grandad,granddad,grand father',
      'grandmother,grandmothers,grandma,granny,gran,grand mother',
    ],
  },
  {
    links: ['child', 'child'],
    words: [
      'grandchild,grandchildren,grandkid,grandkids,grand children',
      'grandson,grandsons',
      'granddaughter,granddaughters',
    ],
  },
  { links: ['parent', 'sibling'], words: ['aunt or uncle,aunts and uncles', 'uncle,uncles', 'aunt,aunts,auntie'] },
  { links: ['sibling', 'child'], words: ['niece or nephew,nieces and nephews', 'nephew,nephews', 'niece,nieces'] },
  { links: ['parent', 'sibling', 'child'], words: ['cousin,cousins', '', ''] },
  {
    links: ['parent', 'parent', 'parent'],
    words: [
      'great-grandparent,great-grandparents',
      'great-grandfather,great-grandfathers',
      'great-grandmother,great-grandmothers',
    ],
  },
  {
    links: ['child', 'child', 'child'],
    words: [
      'great-grandchild,great-grandchildren',
      'great-grandson,great-grandsons',
      'great-granddaughter,great-granddaughters',
    ],
  },
  {
    links: ['consort', 'parent'],
    words: ['parent-in-law,parents-in-law,in-laws', 'father-in-law,fathers-in-law', 'mother-in-law,mothers-in-law'],
  },
  {
    links: ['child', 'consort'],
    words: ['child-in-law,children-in-law', 'son-in-law,sons-in-law', 'daughter-in-law,daughters-in-law'],
  },
  {
    links: ['consort', 'sibling'],
    words: ['sibling-in-law,siblings-in-law', 'brother-in-law,brothers-in-law', 'sister-in-law,sisters-in-law'],
  },
  {
    links: ['parent', 'consort'],
    words: [
      'step-parent,step-parents,stepparent',
      'stepfather,stepfathers,stepdad,step father,step dad',
      'stepmother,stepmothers,stepmum,stepmom,step mother,step mom,step mum',
    ],
  },
  {
    links: ['consort', 'child'],
    words: ['stepchild,stepchildren,stepkids', 'stepson,stepsons,step son', 'stepdaughter,stepdaughters,step daughter'],
  },
];

const GENDERS = [undefined, 'male', 'female'] as const;
const INVERSES: Record<KinStep, KinStep> = {
  parent: 'child',
  child: 'parent',
  consort: 'consort',
  sibling: 'sibling',
  equivalent: 'equivalent',
};

/** Each word for a relative, with the way that leads to one: an uncle is a parent's male sibling. */
export const KIN_WORDS: ReadonlyMap<string, Hop[]> = new Map(
  KINSHIPS.flatMap(({ links, words }) =>
    words.flatMap((synonyms, column) => {
      const hops = links.map(
        (link, at): Hop => ({ link, gender: at === links.length - 1 ? GENDERS[column] : undefined }),
      );
      const hopsFor = (word: string): Hop[] => hops.map((hop) => (/^twin/.test(word) ? { ...hop, isTwin: true } : hop));
      return synonyms
        ? synonyms.split(',').map((word): [string, Hop[]] => [word.replaceAll('-', ' '), hopsFor(word)])
        : [];
    }),
  ),
);

/** The usual word for where the links lead, if the language has one. */
export function kinWord(links: KinStep[], gender: Gender | undefined, isPlural = false): string | undefined {
  const words = KINSHIPS.find((kinship) => kinship.links.join() === links.join())?.words;
  const synonyms = words && ((gender === 'male' && words[1]) || (gender === 'female' && words[2]) || words[0]);
  return synonyms?.split(',')[isPlural ? 1 : 0];
}

/** "mother", "uncles", or "father's wife" where no one word keeps all that was asked. */
export function nameOfPath(path: Hop[], isPlural = false): string {
  const last = path.at(-1);
  const isPlain = path.slice(0, -1).every((hop) => !hop.gender) && !path.some((hop) => hop.isTwin);
  const word =
    isPlain &&
    kinWord(
      path.map((hop) => hop.link),
      last?.gender,
      isPlural,
    );
  return word || path.map((hop) => nameOfHop(hop, isPlural && hop === last)).join('’s ');
}

export function nameOfHop({ link, gender, isTwin }: Hop, isPlural = false): string {
  if (isTwin && !gender) return isPlural ? 'twins' : 'twin';
  return `${isTwin ? 'twin ' : ''}${kinWord([link], gender, isPlural)}`;
}

/** One has a mother, but may have many sisters. */
export function isOneOfAKind(path: Hop[]): boolean {
  return path.every(({ link, gender, isTwin }) => isTwin || (link === 'parent' && gender !== undefined));
}

/** The way back: from "whose son is X" to X's parents. */
export function inverted(path: Hop[]): Hop[] {
  return path.map((hop): Hop => ({ link: INVERSES[hop.link] })).reverse();
}
