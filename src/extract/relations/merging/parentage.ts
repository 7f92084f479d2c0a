import { groupBy } from '../../../base/group-by.js';
import type { Gender } from '../../../lore/entry.js';
import type { Statement } from '../claim.js';
import { weightOf } from './support.js';

/** One version of who a child's parents are: one parent, or two who were stated together. */
interface Account {
  parents: string[];
  /** One for each time that it was stated. */
  tellings: Statement[];
}

/** What the whole index says of people. */
export interface People {
  genderOf(id: string): Gender;
  areCouple(a: string, b: string): boolean;
}

/** What the child's own page says counts this many times over. */
const OWN_PAGE_WEIGHT = 3;

/** The accounts of one child's parents, the usual one first. */
export function rankParentage(child: string, stated: Statement[], people: People): string[][] {
  const weigh = (some: Statement[]): number =>
    some.reduce((sum, one) => sum + weightOf(one) * (one.pageId === child ? OWN_PAGE_WEIGHT : 1), 0);
  const of = (parent: string): Statement[] => stated.filter(({ source }) => source.id === parent);
  const isOwn = ({ parents }: Account): boolean =>
    parents.every((parent) => of(parent).some(({ pageId }) => pageId === child));
  // A couple is no better attested than the lesser known of the two.
  const score = ({ parents, tellings }: Account): number =>
    weigh(tellings) + Math.min(...parents.map((one) => weigh(of(one))));
  const ranked = accountsIn(stated).sort(
    (a, b) =>
      Number(isOwn(b)) - Number(isOwn(a)) || score(b) - score(a) || (a.parents.join() < b.parents.join() ? -1 : 1),
  );
  const [first] = ranked;
  if (!first) return [];
  const eligible = ranked.filter((one) => isOwn(one) || !isOwn(first) || isFlat(one));
  const usual = completed(first, eligible, people, child);
  const isPartOf = (part: string[], whole: string[]): boolean => part.every((parent) => whole.includes(parent));
  const rivals = ranked.filter(
    ({ parents }) =>
      !isPartOf(parents, usual) &&
      !ranked.some((other) => other.parents.length > parents.length && isPartOf(parents, other.parents)),
  );
  return [usual, ...rivals.map(({ parents }) => parents)];
}

function accountsIn(stated: Statement[]): Account[] {
  const tellings = [...groupBy(stated, (one) => one.account ?? one).values()].map((together) => ({
    parents: [...new Set(together.map(({ source }) => source.id))].sort(),
    tellings: together.slice(0, 1),
  }));
  return [...groupBy(tellings, ({ parents }) => parents.join('|')).values()].map((same) => ({
    parents: same[0]?.parents ?? [],
    tellings: same.flatMap((one) => one.tellings),
  }));
}

/**
 * Most sentences name one parent only. The other is one who was named with them, or their consort, or the one other
 * whom the child's page names, unless a source sets the two against each other.
 */
function completed(first: Account, ranked: Account[], people: People, child: string): string[] {
  const [parent, second] = first.parents;
  if (!parent || second) return first.parents;
  const isSetApart = ({ tellings }: Account): boolean =>
    tellings.every((one) =>
      first.tellings.some((own) => own.evidence.quote === one.evidence.quote && (own.tradition || one.tradition)),
    );
  const isOwnTelling = ({ tellings }: Account): boolean => tellings.some(({ pageId }) => pageId === child);
  const couples = ranked.filter(({ parents }) => parents.length > 1);
  const isPaired = (id: string): boolean =>
    couples.some((one) => (isFlat(one) || isOwnTelling(one)) && one.parents.includes(id));
  const mayJoin = (other: Account): boolean => {
    const [one = ''] = other.parents;
    if (other.parents.length > 1) return other.parents.includes(parent);
    if (one === parent || isPaired(one) || isPaired(parent)) return false;
    const [a, b] = [people.genderOf(parent), people.genderOf(one)];
    if (a !== 'unknown' && a === b) return false;
    const areStatedFlatly = isFlat(first) && isFlat(other);
    return people.areCouple(parent, one) || (areStatedFlatly && isOwnTelling(first) && isOwnTelling(other));
  };
  const isAlone = couples.some((one) => one.parents.includes(parent) && isSetApart(one));
  const options = isAlone ? [] : ranked.filter((other) => mayJoin(other) && !isSetApart(other));
  // Of several who are each only hedged, none is the usual one.
  const joined = options.find(isFlat) ?? (options.length === 1 || !isFlat(first) ? options[0] : undefined);
  return [...new Set([parent, ...(joined?.parents ?? [])])];
}

function isFlat({ tellings }: Account): boolean {
  return tellings.some(({ tradition }) => !tradition);
}
