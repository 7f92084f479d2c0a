import type { Entry, Gender } from '../../lore/entry.js';
import type { Hop, KinStep } from '../../lore/kinship.js';
import { otherEnd, pagelessName, type Relation } from '../../lore/relation.js';
import type { Library } from '../library/library.js';

export interface Relative {
  id: string;
  name: string;
  /** Missing for a relative with no page. */
  deity?: Entry;
  gender: Gender;
  /** The relations that lead to it, in order. */
  chain: Relation[];
  /** The support of the chain's weakest link. */
  support: number;
}

/** The relatives at the end of one path. */
export interface Kin {
  path: Hop[];
  relatives: Relative[];
}

const CLOSE_LINKS: KinStep[] = ['parent', 'consort', 'sibling', 'child', 'equivalent'];
const FEMALE_LABEL = /\b(?:mother|wife|sister)\b/;
const MALE_LABEL = /\b(?:father|husband|brother)\b/;
/** A relative reached through a far weaker tradition than the best is left out of the next hop. */
const WEAK_SHARE = 0.34;

/** Follows a path such as "parent, then sister". The best supported and best known come first. */
export async function findRelatives(library: Library, id: string, path: Hop[]): Promise<Relative[]> {
  let reached: Relative[] = [relativeOf(library, id, [])];
  for (const [step, hop] of path.entries()) {
    if (step > 0 && path[step - 1]?.link === 'parent') reached = withoutWeakRivals(reached);
    reached = (await follow(library, reached, hop.link)).filter(
      (relative) => relative.id !== id && mayBe(relative, hop),
    );
  }
  return path[0]?.gender ? reached : withoutOwnKin(library, id, path, reached);
}

export function closeKin(library: Library, id: string): Promise<Kin[]> {
  return Promise.all(
    CLOSE_LINKS.map(async (link) => ({ path: [{ link }], relatives: await findRelatives(library, id, [{ link }]) })),
  );
}

/** Deeds and ties that are no kinship, the best attested first. */
export async function otherTies(library: Library, id: string): Promise<Relation[]> {
  const relations = await library.store.relations([id]);
  return relations.filter(({ type }) => type === 'other').sort((a, b) => supportOf(b) - supportOf(a));
}

/** What `relation` makes the other end to `id`; undefined for a deed or a shared role. */
export function linkFrom(relation: Relation, id: string): KinStep | undefined {
  if (relation.type === 'parent') return relation.target === id ? 'parent' : 'child';
  return relation.type === 'other' || relation.type === 'role' ? undefined : relation.type;
}

export function supportOf(relation: Relation): number {
  return relation.support ?? relation.evidence.length;
}

export function nameOf(library: Library, id: string): string {
  return library.entry(id)?.name ?? pagelessName(id) ?? id;
}

/** A relative with no page has a gender only where the relation's label shows it. */
export function genderIn(library: Library, id: string, relation: Relation | undefined): Gender {
  const known = library.entry(id)?.gender ?? 'unknown';
  if (known !== 'unknown' || !relation) return known;
  const stated = FEMALE_LABEL.test(relation.label) ? 'female' : MALE_LABEL.test(relation.label) ? 'male' : 'unknown';
  return relation.source === id ? stated : 'unknown';
}

export function relativeOf(library: Library, id: string, chain: Relation[]): Relative {
  return {
    id,
    name: nameOf(library, id),
    deity: library.entry(id),
    gender: genderIn(library, id, chain.at(-1)),
    chain,
    support: Math.min(...chain.map(supportOf)),
  };
}

export function byStanding(a: Relative, b: Relative): number {
  const standing = ({ support, deity }: Relative): number =>
    Math.log2(1 + support) + (deity ? 0.5 + deity.prominence : 0);
  return standing(b) - standing(a) || a.name.localeCompare(b.name);
}

async function follow(library: Library, from: Relative[], link: KinStep): Promise<Relative[]> {
  if (from.length === 0) return [];
  const relations = await library.store.relations(from.map(({ id }) => id));
  const next = from.flatMap(({ id, chain }) =>
    relations
      .filter((relation) => (relation.source === id || relation.target === id) && linkFrom(relation, id) === link)
      .map((relation) => relativeOf(library, otherEnd(relation, id), [...chain, relation])),
  );
  const ranked = [...next.sort(byStanding), ...(link === 'sibling' ? await throughBothParents(library, from) : [])];
  return ranked.filter(({ id }, at) => ranked.findIndex((other) => other.id === id) === at);
}

/** Pages seldom list every sibling, but they do name each child's parents. */
async function throughBothParents(library: Library, from: Relative[]): Promise<Relative[]> {
  const siblings = from.map(async (relative) => {
    const parents = withoutWeakRivals(await follow(library, [relative], 'parent')).slice(0, 2);
    const [first = [], second = first] = await Promise.all(parents.map((parent) => follow(library, [parent], 'child')));
    return first.filter(({ id }) => id !== relative.id && second.some((child) => child.id === id));
  });
  return (await Promise.all(siblings)).flat();
}

function withoutWeakRivals(relatives: Relative[]): Relative[] {
  const best = Math.max(...relatives.map(({ support }) => support));
  return relatives.filter(({ support }) => support >= best * WEAK_SHARE);
}

/** Someone of unknown gender is kept, as a list must not be silently short. */
function mayBe({ gender, chain }: Relative, hop: Hop): boolean {
  if (hop.isTwin && !chain.at(-1)?.label.includes('twin')) return false;
  return !hop.gender || gender === hop.gender || gender === 'unknown';
}

/** A parent's consort who is one's own parent is no step-parent, and likewise for children. */
async function withoutOwnKin(library: Library, id: string, path: Hop[], reached: Relative[]): Promise<Relative[]> {
  const links = path.map((hop) => hop.link).join();
  const own = links === 'parent,consort' ? 'parent' : links === 'consort,child' ? 'child' : undefined;
  const kin = own ? await findRelatives(library, id, [{ link: own }]) : [];
  return reached.filter((relative) => !kin.some((other) => other.id === relative.id));
}
