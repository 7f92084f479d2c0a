import { groupBy } from '../../../base/group-by.js';
import type { Gender } from '../../../lore/entry.js';
import { pagelessName } from '../../../lore/relation.js';
import { typeOf } from '../../../lore/relation-kinds.js';
import { displayName } from '../../../text/names.js';
import { slipsBetween } from '../../../text/spelling.js';
import { fits, type Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';
import type { Person } from '../naming/person.js';
import { consonantsOf, nameKey, spellingKey } from '../naming/spelling.js';
import { gendersFrom } from './genders.js';
import { isSure, weightOf } from './support.js';

/** One of somebody's children, parents, consorts or members, with all that says so. */
interface Relative {
  person: Person;
  name: string;
  /** The names that the pages give as theirs too, as keys. */
  otherNames: Set<string>;
  statements: Statement[];
}

/** Shorter names differ by one letter without being the same. */
const SHORTEST_MISSPELT = 6;
/** Among more relatives than this, two names have the same consonants by chance. */
const SMALL_FAMILY = 8;

/** Where somebody has one relative under two names, the name with no page gives way to the better attested. */
export function joinDoubles(statements: Statement[], directory: Directory): Statement[] {
  const circles = new Map<string, { person: Person; statement: Statement }[]>();
  for (const statement of statements) {
    const { bond, source, target } = statement;
    const type = typeOf(bond);
    if (type === 'equivalent' || !isSure(statement)) continue;
    const isMutual = type === 'consort' || type === 'sibling';
    for (const [holder, person, end] of [[source, target, 'of'] as const, [target, source, 'to'] as const]) {
      const key = `${holder.id}\n${isMutual ? type : bond + end}`;
      const circle = circles.get(key) ?? [];
      circle.push({ person, statement });
      circles.set(key, circle);
    }
  }

  const genderOf = gendersFrom(statements, directory);
  const weights = new Map<string, number>();
  for (const one of statements)
    for (const { id } of [one.source, one.target]) weights.set(id, (weights.get(id) ?? 0) + weightOf(one));
  const renamed = new Map<string, Person>();
  for (const [key, circle] of circles) {
    if (!circle.some(({ person }) => pagelessName(person.id))) continue;
    const relatives = [...groupBy(circle, ({ person }) => person.id).values()].flatMap(
      (namings) => toRelative(namings, genderOf, directory) ?? [],
    );
    for (const [double, kept] of doublesIn(relatives, weights))
      renamed.set(`${key.split('\n')[0]}\n${double.person.id}`, kept.person);
  }
  const meant = (person: Person, holder: Person): Person => {
    const kept = renamed.get(`${holder.id}\n${person.id}`);
    return kept ? { ...person, id: kept.id, type: kept.type } : person;
  };
  return statements.map((one) => {
    const [source, target] = [meant(one.source, one.target), meant(one.target, one.source)];
    return source === one.source && target === one.target ? one : { ...one, source, target };
  });
}

function toRelative(
  namings: { person: Person; statement: Statement }[],
  genderOf: (id: string) => Gender,
  { byId }: Directory,
): Relative | undefined {
  const people = namings.map(({ person }) => person);
  const person = people[0];
  if (!person) return undefined;
  const entry = byId.get(person.id);
  const otherNames = [...(entry?.aliases ?? []), ...people.flatMap((one) => one.otherNames ?? [])];
  return {
    person: { ...person, gender: genderOf(person.id) },
    name: entry?.name ?? displayName(pagelessName(person.id) ?? ''),
    otherNames: new Set(otherNames.map(nameKey)),
    statements: namings.map(({ statement }) => statement),
  };
}

/** Names are weighed over the whole index, so that a father and a mother keep the same one for their child. */
function doublesIn(relatives: Relative[], weights: Map<string, number>): [double: Relative, kept: Relative][] {
  const standing = ({ person: { id } }: Relative): number =>
    pagelessName(id) ? (weights.get(id) ?? 0) : Number.MAX_SAFE_INTEGER;
  const isOwn = ({ statements }: Relative): number => Number(statements.some(({ isFirstHand }) => isFirstHand));
  const ranked = relatives.toSorted(
    (a, b) => standing(b) - standing(a) || isOwn(b) - isOwn(a) || (a.person.id < b.person.id ? -1 : 1),
  );
  const kept: Relative[] = [];
  return ranked.flatMap((one): [Relative, Relative][] => {
    const isSmallFamily = relatives.length <= SMALL_FAMILY;
    const same = pagelessName(one.person.id) && kept.find((other) => areOne(one, other, isSmallFamily));
    if (!same) kept.push(one);
    return same ? [[one, same]] : [];
  });
}

function areOne(a: Relative, b: Relative, isSmallFamily: boolean): boolean {
  if (!fits(a.person, b.person.gender)) return false;
  const isOtherName = a.otherNames.has(nameKey(b.name)) || b.otherNames.has(nameKey(a.name));
  // A sentence may give both names of one person, but a roll counts them as two.
  if (isOtherName && !a.statements.some(({ list }) => list)) return true;
  return (isOtherName || areSpelledAlike(a, b, isSmallFamily)) && !areToldApart(a, b);
}

function areSpelledAlike(a: Relative, b: Relative, isSmallFamily: boolean): boolean {
  // "Name of Place" is often plain "Name" too.
  const [plainA = '', plainB = ''] = [a.name, b.name].map((name) => name.split(' of ')[0]);
  if (plainA === b.name || plainB === a.name) return true;
  const [first, second] = [spellingKey(a.name), spellingKey(b.name)];
  if (first[0] !== second[0]) return false;
  if (first === second || (isSmallFamily && consonantsOf(a.name) === consonantsOf(b.name))) return true;
  if (Math.min(a.name.length, b.name.length) < SHORTEST_MISSPELT || slipsBetween(first, second) > 1) return false;
  const stem = Math.max(first.length, second.length) - 1;
  // In a large family one letter does make another name, unless it is a vowel or the last.
  return (
    isSmallFamily || consonantsOf(a.name) === consonantsOf(b.name) || first.slice(0, stem) === second.slice(0, stem)
  );
}

/** One sentence or list names both, or each has a title of their own. */
function areToldApart(a: Relative, b: Relative): boolean {
  const isTitled = ({ person }: Relative): boolean => /\(\p{Ll}+ of /u.test(person.id);
  const placeOf = ({ evidence, list }: Statement): string => (list ? `${evidence.url} ${list.rank}` : evidence.quote);
  const places = new Set(a.statements.map(placeOf));
  return (isTitled(a) && isTitled(b)) || b.statements.some((one) => places.has(placeOf(one)));
}
