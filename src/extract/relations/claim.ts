import type { AncientSource } from '../../lore/ancient-source.js';
import type { Gender } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import { oppositeGender } from '../../lore/gender-words.js';
import { type Bond, kindOf } from '../../lore/relation-kinds.js';
import type { Tie } from './language/ties.js';
import type { Person } from './naming/person.js';

/** One thing that a sentence or an infobox field says of two people. */
export interface Claim {
  bond: Bond;
  source: Person;
  target: Person;
  tradition?: string;
  ancientSources?: AncientSource[];
  /** Scales its support, where a page ranks the versions that it gives. */
  share?: number;
  /** The words suggest the bond without naming it, so a plainer statement decides the label. */
  isOblique?: boolean;
  /** The parents who were named together: one array, shared by their claims. */
  account?: Person[];
  /** Of a member, the list that names them: 0 is the usual one, which is closed if it is given in full. */
  list?: { rank: number; isClosed: boolean };
}

export interface Quoted {
  claim: Claim;
  quote: string;
}

export interface Placed extends Quoted {
  heading: string;
  place: Statement['place'];
}

/** A claim with the place where it was made. */
export interface Statement extends Claim {
  place: 'infobox' | 'lead' | 'body';
  evidence: Evidence;
  /** The entry whose page says it. */
  pageId: string;
  /** Whether the page is about one of the two. */
  isFirstHand: boolean;
  /** It gives a parent whom the child's own page never names. */
  isOneSided?: boolean;
}

/** A person as one of a list, with what the list says of them alone. */
export interface Member extends Person {
  tradition?: string;
  /** Joined to a neighbour by "or". */
  isAlternative?: boolean;
  /** Parted from the one before by "or" or a comma, so that the two are no couple. */
  isApart?: boolean;
  /** The other parent, as in "A (by B)". */
  partners?: Person[];
}

export function fits(person: Person, gender: Gender): boolean {
  return gender === 'unknown' || person.gender === 'unknown' || person.gender === gender;
}

export function doubted<P extends Person>(people: P[]): P[] {
  return people.map((person) => ({ ...person, isSure: false }));
}

export function claimsBetween(bond: Bond, sources: Member[], targets: Member[]): Claim[] {
  const isSeveral = (people: Member[]): boolean => people.length > 1 && !people.some((one) => one.isAlternative);
  // "A and B married C and D" pairs them off, as does "A and B, the equivalents of C and D".
  if (isSeveral(sources) && isSeveral(targets) && ['consort', 'equivalent'].includes(kindOf(bond))) {
    if (sources.length !== targets.length) return [];
    return sources.flatMap((source, at) => claimsBetween(bond, [source], targets.slice(at, at + 1)));
  }
  return sources.flatMap((source) =>
    targets.map((target) => ({ bond, source, target, tradition: source.tradition ?? target.tradition })),
  );
}

/** One culture's name put for another's: "calls A by the name of B". */
export function claimsOfTranslation(sources: Member[], targets: Member[]): Claim[] {
  return claimsBetween('identified', sources, targets).map((claim) => ({ ...claim, isOblique: true }));
}

/** What follows from the holders being, say, sons of the owners (by the partners). */
export function claimsOfTie(tie: Tie, holders: Member[], owners: Member[], partners: Member[] = []): Claim[] {
  if (!tie.bond) return [];
  const fitting = holders
    .filter((holder) => fits(holder, tie.gender))
    // One of a group, in the singular, may bear a name very like the group's.
    .map((holder) =>
      holder.isGroup && holder.spelledId && !tie.isPlural && tie.gender !== 'unknown' ? alone(holder) : holder,
    )
    .map((holder) => (tie.gender === 'unknown' ? holder : { ...holder, gender: tie.gender }));
  const [sources, targets] = tie.holderIsSource ? [fitting, owners] : [owners, fitting];
  return tie.bond === 'parent' ? claimsOfBirth(sources, targets, partners) : claimsBetween(tie.bond, sources, targets);
}

function alone({ spelledId = '', isSure, tradition }: Member): Member {
  return { id: spelledId, gender: 'unknown', isSure, tradition };
}

export function claimsOfBirth(parents: Member[], children: Member[], partners: Member[] = []): Claim[] {
  const claims: Claim[] = [];
  for (const child of children) {
    const [partner, ...others] = child.partners ?? partners;
    const all = [...parents, ...(partner ? [{ ...partner, isApart: false }] : []), ...others];
    const couple = asCouple(all);
    for (const account of accountsAmong(couple ?? all)) {
      claims.push(...claimsBetween('parent', account, [child]).map((claim) => ({ ...claim, account })));
    }
    if (couple) claims.push(...claimsBetween('coparent', [couple[0]], [couple[1]]));
  }
  return claims;
}

/** "A and B, or C" are a couple and a single parent. */
export function accountsAmong(parents: Member[]): Member[][] {
  const accounts: Member[][] = [];
  for (const parent of parents) {
    const [first, second] = accounts.at(-1) ?? [];
    const isFellow =
      first && !second && !parent.isApart && (parent.gender === 'unknown' || parent.gender !== first.gender);
    if (isFellow) accounts.at(-1)?.push(parent);
    else accounts.push([parent]);
  }
  return accounts;
}

/** Two parents named together are a mother and a father, so that the gender of one tells the other's. */
function asCouple(parents: Member[]): [Member, Member] | undefined {
  const [a, b, third] = parents;
  if (!a || !b || third || a.tradition !== b.tradition || a.isAlternative || b.isAlternative) return undefined;
  if (a.gender !== 'unknown' && a.gender === b.gender) return undefined;
  const beside = (one: Member, other: Member): Member =>
    one.gender === 'unknown' ? { ...one, gender: oppositeGender(other.gender) } : one;
  return [beside(a, b), beside(b, a)];
}
