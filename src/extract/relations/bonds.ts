import type { Gender } from '../../lore/entry.js';
import type { RelationType } from '../../lore/relation.js';

interface BondKind {
  type: RelationType;
  /** One label, or one for each gender of the source. */
  label: string | Record<Gender, string>;
}

function gendered(type: RelationType, female: string, male: string, unknown: string): BondKind {
  return { type, label: { female: `${female} of`, male: `${male} of`, unknown: `${unknown} of` } };
}

/** The ways in which a text joins two people: finer than the types of relation, and each with its own label. */
const BONDS = {
  parent: gendered('parent', 'mother', 'father', 'parent'),
  sibling: gendered('sibling', 'sister', 'brother', 'sibling'),
  halfSibling: gendered('sibling', 'half-sister', 'half-brother', 'half-sibling'),
  twin: gendered('sibling', 'twin sister', 'twin brother', 'twin'),
  spouse: gendered('consort', 'wife', 'husband', 'spouse'),
  consort: { type: 'consort', label: 'consort of' },
  lover: { type: 'consort', label: 'lover of' },
  liaison: { type: 'consort', label: 'lover of' },
  coparent: { type: 'consort', label: 'had a child with' },
  equivalent: { type: 'equivalent', label: 'counterpart of' },
  identified: { type: 'equivalent', label: 'identified with' },
  /** One culture's name put for another's: "calls A by the name of B". */
  translated: { type: 'equivalent', label: 'identified with' },
  stepParent: gendered('other', 'stepmother', 'stepfather', 'step-parent'),
  fosterParent: gendered('other', 'foster mother', 'foster father', 'foster parent'),
  grandparent: gendered('other', 'grandmother', 'grandfather', 'grandparent'),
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
} satisfies Record<string, BondKind>;

export type Bond = keyof typeof BONDS;

export function typeOf(bond: Bond): RelationType {
  return BONDS[bond].type;
}

export function labelOf(bond: Bond, sourceGender: Gender): string {
  const { label }: BondKind = BONDS[bond];
  return typeof label === 'string' ? label : label[sourceGender];
}

export function isFamily(bond: Bond): boolean {
  return ['parent', 'consort', 'sibling'].includes(typeOf(bond)) || bond === 'stepParent' || bond === 'fosterParent';
}
