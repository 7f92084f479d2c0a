import type { Gender } from '../../lore/entry.js';
import type { RelationType } from '../../lore/relation.js';
import { natureOf, type Qualifier, type RelationKind, type RelationNature } from '../../lore/relation-kinds.js';

/** The ways in which a text joins two people, each as a kind of relation with its qualifiers. */
const BONDS = {
  parent: ['parent'],
  sibling: ['sibling'],
  halfSibling: ['sibling', 'half'],
  twin: ['sibling', 'twin'],
  spouse: ['consort', 'married'],
  consort: ['consort'],
  lover: ['consort', 'lover'],
  liaison: ['consort', 'lover'],
  coparent: ['consort', 'coparent'],
  equivalent: ['equivalent'],
  identified: ['equivalent', 'identified'],
  /** One culture's name put for another's: "calls A by the name of B". */
  translated: ['equivalent', 'identified'],
  stepParent: ['parent', 'step'],
  fosterParent: ['parent', 'foster'],
  grandparent: ['parent', 'grand'],
  avatar: ['avatar'],
  form: ['form'],
  attendant: ['attendant'],
  companion: ['companion'],
  messenger: ['messenger'],
  charioteer: ['charioteer'],
  vizier: ['vizier'],
  nurse: ['nurse'],
  mount: ['mount'],
  enemy: ['enemy'],
  slew: ['slew'],
  overthrew: ['overthrew'],
  defeated: ['defeated'],
  abducted: ['abducted'],
} satisfies Record<string, [RelationKind, ...Qualifier[]]>;

export type Bond = keyof typeof BONDS;

export function natureOfBond(bond: Bond, sourceGender?: Gender): RelationNature {
  const [kind, ...qualifiers] = BONDS[bond];
  return natureOf(kind, qualifiers, sourceGender);
}

export function typeOf(bond: Bond): RelationType {
  return natureOfBond(bond).type;
}

export function isFamily(bond: Bond): boolean {
  return ['parent', 'consort', 'sibling'].includes(typeOf(bond)) || bond === 'stepParent' || bond === 'fosterParent';
}
