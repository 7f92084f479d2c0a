import type { AttributeKind } from './attribute.js';
import type { EntryType, Gender } from './entry.js';
import { type Nouns, usualNoun } from './nouns.js';
import type { Relation, RelationType } from './relation.js';

export type KinStep = 'parent' | 'child' | 'consort' | 'sibling' | 'equivalent';

/** The types of entry that have kin and do deeds, as a group may too. */
export const BEINGS: EntryType[] = ['deity', 'figure', 'creature'];

/** How one kind of relation, or one qualified form of it, is stated, asked about and worded. */
export interface BondRow {
  /** `other` by default; a qualifier's is its kind's by default. */
  type?: RelationType;
  /** What the source is to the target. */
  source?: Nouns;
  /** What the target is to the source, where that differs and has a name. */
  target?: Nouns;
  /** More nouns, which mean this in a question but not on a page. */
  informal?: { source?: Nouns; target?: Nouns };
  /** Reads from source to target. By default the source's noun and "of". */
  label?: string;
  /** Verbs that lead from the source to the target, and from the target to the source. */
  active?: string;
  passive?: string;
  /** It befalls its target once, so further doers are rival accounts. */
  isDoneOnce?: boolean;
  /** The types that the target may have, where it is no being. */
  targetTypes?: EntryType[];
  /** The attribute that states it, and the end whose attribute that is. */
  attribute?: [AttributeKind, 'source' | 'target'];
}

export interface QualifierRow extends BondRow {
  kind: RelationKind;
  /** Words that make it of a noun of its kind. */
  prefixes?: string;
  /** The way through the family that it stands for, from the target. */
  via?: KinStep[];
  /** Pages often leave it unsaid, so a question that uses its noun asks for the whole kind. */
  isAssumed?: boolean;
}

const KINDS = {
  parent: {
    type: 'parent',
    source: ['parent', 'father,sire', 'mother'],
    target: ['child/children,offspring/offspring,progeny/progeny,firstborn,first-born', 'son', 'daughter'],
    informal: {
      source: ['parentage,folks', 'dad,daddy,papa', 'mum,mom,mommy,mama,mam,momma'],
      target: ['kid,babies,childs,childrens,offsprings'],
    },
    passive:
      'born from the union of,born of the union of,born to,born of,born from,fathered by,begotten by,sired by,borne by',
  },
  sibling: { type: 'sibling', source: ['sibling', 'brother', 'sister'], informal: { source: ['sibs', 'bro', 'sis'] } },
  consort: {
    type: 'consort',
    source: ['consort'],
    informal: { source: ['partner,significant other,other half', 'boyfriend,bf', 'girlfriend,gf'] },
  },
  equivalent: {
    type: 'equivalent',
    source: ['equivalent,counterpart,analogue,analog'],
    informal: { source: ['equiv'] },
    label: 'counterpart of',
    active: 'corresponds to,corresponded to,corresponding to',
    passive: 'equivalent to',
  },
  /** Made when a question is answered; its label is the shared role. */
  role: { type: 'role', label: 'shares a role with' },
  member: { source: ['member'], active: 'belongs to,belonged to', targetTypes: ['group', 'creature'] },
  avatar: { source: ['avatar,avatara,incarnation'] },
  form: { source: ['form,aspect,manifestation'] },
  attendant: { source: ['attendant,servant,handmaiden,handmaid'] },
  companion: { source: ['companion'] },
  messenger: { source: ['messenger,herald'] },
  charioteer: { source: ['charioteer'] },
  vizier: { source: ['vizier,sukkal'] },
  nurse: { source: ['nurse'] },
  mount: { source: ['mount,vahana,steed'], attribute: ['mount', 'target'] },
  enemy: { source: ['enemy/enemies,archenemy/archenemies,adversary/adversaries'] },
  slew: {
    source: ['slayer,murderer,killer'],
    label: 'slew',
    isDoneOnce: true,
    active: 'slew,slays,slay,killed,kills,kill,murdered,murders,beheaded',
    passive: 'slain by,killed by,murdered by,beheaded by',
  },
  overthrew: {
    label: 'overthrew',
    isDoneOnce: true,
    active: 'overthrew,overthrows,dethroned,deposed',
    passive: 'overthrown by,dethroned by,deposed by',
  },
  defeated: { label: 'defeated', active: 'defeated,defeats,vanquished', passive: 'defeated by,vanquished by' },
  abducted: {
    label: 'abducted',
    active: 'abducted,abducts,kidnapped,kidnaps,carried off',
    passive: 'abducted by,kidnapped by,carried off by',
  },
  captured: { label: 'captured', active: 'captured,captures,capture', passive: 'captured by' },
  stole: { label: 'stole', active: 'steal', targetTypes: ['object', 'creature'] },
  made: {
    label: 'made',
    isDoneOnce: true,
    active: 'forged,crafted,fashioned,created,built',
    passive: 'made by,forged by,crafted by,fashioned by,created by,built by',
    targetTypes: ['object', 'place', 'creature', 'figure'],
  },
  wields: {
    label: 'wields',
    active: 'wields,wielded,wielding',
    passive: 'wielded by',
    targetTypes: ['object'],
    attribute: ['weapon', 'source'],
  },
  dwells: {
    label: 'dwells in',
    active:
      'dwells in,dwelt in,dwelled in,dwell in,lives in,lived in,live in,resides in,resided in,reside in,lives on,lived on,dwells on,dwelt on',
    passive: 'inhabited by',
    targetTypes: ['place'],
    attribute: ['abode', 'source'],
  },
  /** A tie that a model put in its own words, which are its label. */
  described: { label: 'tied to' },
} satisfies Record<string, BondRow>;

const QUALIFIED = {
  step: {
    kind: 'parent',
    type: 'other',
    source: ['step-parent', 'stepfather', 'stepmother'],
    target: ['stepchild/stepchildren', 'stepson', 'stepdaughter'],
    prefixes: 'step',
    via: ['parent', 'consort'],
  },
  foster: {
    kind: 'parent',
    type: 'other',
    source: ['foster parent', 'foster father', 'foster mother'],
    target: ['foster child/foster children', 'foster son', 'foster daughter'],
    prefixes: 'foster,adoptive,adopted',
    active: 'fostered',
    passive: 'fostered by',
  },
  grand: {
    kind: 'parent',
    type: 'other',
    source: ['grandparent', 'grandfather', 'grandmother'],
    target: ['grandchild/grandchildren', 'grandson', 'granddaughter'],
    informal: { source: ['', 'grandpa,grandad', 'grandma,granny,gran'] },
    prefixes: 'grand',
    via: ['parent', 'parent'],
  },
  half: { kind: 'sibling', source: ['half-sibling', 'half-brother', 'half-sister'], prefixes: 'half' },
  twin: { kind: 'sibling', source: ['twin', 'twin brother', 'twin sister'], prefixes: 'twin' },
  married: {
    kind: 'consort',
    source: ['spouse', 'husband', 'wife/wives,bride,widow'],
    informal: { source: ['', 'hubby', 'wifes,wifey,missus'] },
    active: 'married,marries,wed,weds,wedded',
    passive: 'married to,married off to,wedded to,wed to',
    isAssumed: true,
  },
  lover: {
    kind: 'consort',
    source: ['lover,paramour,concubine'],
    informal: { source: ['love interest,affairs', '', 'mistress/mistresses'] },
    active: 'lay with,slept with,mated with,coupled with,consorted with,had an affair with',
  },
  coparent: { kind: 'consort', label: 'had a child with' },
  identified: {
    kind: 'equivalent',
    label: 'identified with',
    passive: 'identified with,equated with,equated to,syncretized with,syncretised with,conflated with,assimilated to',
  },
} satisfies Record<string, QualifierRow>;

export type RelationKind = keyof typeof KINDS;
export type Qualifier = keyof typeof QUALIFIED;
/** A row of the table: a kind, or a qualifier, which implies its kind. */
export type Bond = RelationKind | Qualifier;

export const RELATION_KINDS = Object.keys(KINDS) as RelationKind[];
export const QUALIFIERS = Object.keys(QUALIFIED) as Qualifier[];
export const BONDS: Bond[] = [...RELATION_KINDS, ...QUALIFIERS];

const ROWS: Record<Bond, BondRow & Partial<QualifierRow>> = { ...KINDS, ...QUALIFIED };

export function rowOf(bond: Bond): BondRow & Partial<QualifierRow> {
  return ROWS[bond];
}

export function kindOf(bond: Bond): RelationKind {
  return ROWS[bond].kind ?? (bond as RelationKind);
}

export function typeOf(bond: Bond): RelationType {
  return ROWS[bond].type ?? ROWS[kindOf(bond)].type ?? 'other';
}

export function bondOf({ kind, qualifiers }: Pick<Relation, 'kind' | 'qualifiers'>): Bond {
  return qualifiers.find((qualifier) => kindOf(qualifier) === kind) ?? kind;
}

export function isFamily(bond: Bond): boolean {
  return ['parent', 'consort', 'sibling'].includes(kindOf(bond));
}

export type RelationNature = Pick<Relation, 'kind' | 'qualifiers' | 'sourceGender' | 'type' | 'label'>;

/** The fields of a relation that the table decides. */
export function natureOf(bond: Bond, sourceGender: Gender = 'unknown'): RelationNature {
  const { source = [''], label = `${usualNoun(source, sourceGender)} of` } = ROWS[bond];
  const qualifiers = QUALIFIERS.filter((qualifier) => qualifier === bond);
  return { kind: kindOf(bond), qualifiers, sourceGender, type: typeOf(bond), label };
}
