import type { Gender } from './entry.js';
import type { Relation, RelationType } from './relation.js';

export const QUALIFIERS = [
  'step',
  'foster',
  'grand',
  'half',
  'twin',
  'married',
  'lover',
  'coparent',
  'identified',
] as const;
export type Qualifier = (typeof QUALIFIERS)[number];

type Wording = string | Record<Gender, string>;

interface KindRow {
  type: RelationType;
  /** Reads from source to target. */
  label: Wording;
  /** The qualifiers that it takes, each with the label and perhaps the type that it then has. */
  qualified?: Partial<Record<Qualifier, { label: Wording; type?: RelationType }>>;
}

const of = (female: string, male: string, unknown: string): Wording => ({
  female: `${female} of`,
  male: `${male} of`,
  unknown: `${unknown} of`,
});

const KINDS = {
  parent: {
    type: 'parent',
    label: of('mother', 'father', 'parent'),
    qualified: {
      step: { type: 'other', label: of('stepmother', 'stepfather', 'step-parent') },
      foster: { type: 'other', label: of('foster mother', 'foster father', 'foster parent') },
      grand: { type: 'other', label: of('grandmother', 'grandfather', 'grandparent') },
    },
  },
  sibling: {
    type: 'sibling',
    label: of('sister', 'brother', 'sibling'),
    qualified: {
      half: { label: of('half-sister', 'half-brother', 'half-sibling') },
      twin: { label: of('twin sister', 'twin brother', 'twin') },
    },
  },
  consort: {
    type: 'consort',
    label: 'consort of',
    qualified: {
      married: { label: of('wife', 'husband', 'spouse') },
      lover: { label: 'lover of' },
      coparent: { label: 'had a child with' },
    },
  },
  equivalent: { type: 'equivalent', label: 'counterpart of', qualified: { identified: { label: 'identified with' } } },
  /** Made when a question is answered; its label is the shared role. */
  role: { type: 'role', label: 'shares a role with' },
  /** The target is a group. Its evidence's `tradition` tells rival lists apart. */
  member: { type: 'other', label: 'member of' },
  avatar: { type: 'other', label: 'avatar of' },
  form: { type: 'other', label: 'form of' },
  attendant: { type: 'other', label: 'attendant of' },
  companion: { type: 'other', label: 'companion of' },
  messenger: { type: 'other', label: 'messenger of' },
  charioteer: { type: 'other', label: 'charioteer of' },
  vizier: { type: 'other', label: 'vizier of' },
  nurse: { type: 'other', label: 'nurse of' },
  mount: { type: 'other', label: 'mount of' },
  enemy: { type: 'other', label: 'enemy of' },
  slew: { type: 'other', label: 'slew' },
  overthrew: { type: 'other', label: 'overthrew' },
  defeated: { type: 'other', label: 'defeated' },
  abducted: { type: 'other', label: 'abducted' },
  made: { type: 'other', label: 'made' },
  wields: { type: 'other', label: 'wields' },
  dwells: { type: 'other', label: 'dwells in' },
  /** A tie that a model put in its own words, which are its label. */
  described: { type: 'other', label: 'tied to' },
} satisfies Record<string, KindRow>;

export type RelationKind = keyof typeof KINDS;
export const RELATION_KINDS = Object.keys(KINDS) as RelationKind[];

export type RelationNature = Pick<Relation, 'kind' | 'qualifiers' | 'sourceGender' | 'type' | 'label'>;

/** The fields of a relation that the table decides. */
export function natureOf(
  kind: RelationKind,
  qualifiers: Qualifier[] = [],
  sourceGender: Gender = 'unknown',
): RelationNature {
  const row: KindRow = KINDS[kind];
  const qualified = qualifiers.map((qualifier) => row.qualified?.[qualifier]).find(Boolean);
  const { type, label } = { ...row, ...qualified };
  return { kind, qualifiers, sourceGender, type, label: typeof label === 'string' ? label : label[sourceGender] };
}
