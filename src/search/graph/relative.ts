import { groupBy } from '../../base/group-by.js';
import type { Entry, Gender } from '../../lore/entry.js';
import { type Hop, pathOfBond } from '../../lore/kinship.js';
import { pagelessName, type Relation } from '../../lore/relation.js';
import { bondOf, type KinStep } from '../../lore/relation-kinds.js';
import { doublesAmong } from '../../lore/same-figure.js';
import { displayName } from '../../text/names.js';
import type { Library } from '../library/library.js';

/** Someone reached from an entry by one relation or more. */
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
  /** Reached only by a version that is not the usual account. */
  isRival: boolean;
}

/** A page counts for half a doubling of support, and being the best known for one more. */
const PAGE_BONUS = 0.5;

export function relativeOf(library: Library, id: string, chain: Relation[], isRival = false): Relative {
  return {
    id,
    name: nameOf(library, id),
    deity: library.entry(id),
    gender: genderIn(library, id, chain.at(-1)),
    chain,
    support: Math.min(...chain.map(supportOf)),
    isRival,
  };
}

/** Of two pages on one figure, only the one that fits the subject's culture, in the place of the better attested. */
export function oncePerFigure(relatives: Relative[], subject: Entry | undefined): Relative[] {
  const doubles = doublesAmong(
    relatives.flatMap(({ deity }) => deity ?? []),
    subject,
  );
  if (!relatives.some(({ id }) => doubles.has(id))) return relatives;
  const figures = groupBy(relatives, ({ id }) => doubles.get(id) ?? id);
  return [...figures].flatMap(([id, pages]) => {
    const apt = pages.find((page) => page.id === id);
    // A tie that is only inferred does not stand for one that a page states.
    const fitting = apt && (pages.find(({ chain }) => chain.length < apt.chain.length) ?? apt);
    return fitting ? { ...fitting, isRival: pages.every(({ isRival }) => isRival) } : [];
  });
}

/** The usual account first, then the best attested and best known. */
export function byStanding(a: Relative, b: Relative): number {
  const standing = ({ support, deity }: Relative): number =>
    Math.log2(1 + support) + (deity ? PAGE_BONUS + deity.prominence : 0);
  return Number(a.isRival) - Number(b.isRival) || standing(b) - standing(a) || a.name.localeCompare(b.name);
}

/** The way from `id` to the relation's other end; undefined for what is no kinship. */
export function pathFrom(relation: Relation, id: string): Hop[] | undefined {
  return pathOfBond(bondOf(relation), relation.target === id ? 'source' : 'target');
}

/** What `relation` makes the other end to `id`, where that is close kin or an equivalent. */
export function linkFrom(relation: Relation, id: string): KinStep | undefined {
  if (relation.type === 'parent') return relation.target === id ? 'parent' : 'child';
  return relation.type === 'other' || relation.type === 'role' ? undefined : relation.type;
}

export function supportOf(relation: Relation): number {
  return relation.support ?? relation.evidence.length;
}

export function nameOf(library: Library, id: string): string {
  const entry = library.entry(id);
  if (!entry) return displayName(pagelessName(id) ?? id);
  return entry.type === 'group' ? pluralName(entry) : entry.name;
}

/** "Titans", though the page is called "Titan". */
export function pluralName({ name, aliases }: Entry): string {
  const plurals = [`${name}s`, `${name}es`, name.replace(/y$/, 'ies'), name.replace(/s$/, 'es')];
  return aliases.find((alias) => plurals.includes(alias)) ?? name;
}

/** A relative with no page has a gender only where the sources' words show it. */
export function genderIn(library: Library, id: string, relation: Relation | undefined): Gender {
  const known = library.entry(id)?.gender ?? 'unknown';
  if (known !== 'unknown' || !relation) return known;
  return relation.source === id ? relation.sourceGender : (relation.targetGender ?? 'unknown');
}
