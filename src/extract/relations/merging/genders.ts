import type { Gender } from '../../../lore/entry.js';
import { oppositeGender } from '../../../lore/gender-words.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';
import { isSure } from './support.js';

/** A deity's own gender, or else the one that the statements mostly give, or else the opposite of a fellow parent's. */
export function gendersFrom(statements: Statement[], directory: Directory): (id: string) => Gender {
  const sure = statements.filter(isSure);
  const stated = tally(sure.flatMap(({ source, target }) => [source, target]));
  const known = (id: string): Gender => {
    const own = directory.byId.get(id)?.gender ?? 'unknown';
    return own === 'unknown' ? stated(id) : own;
  };
  const implied = tally(
    couplesIn(sure).flatMap(([a, b]) => [
      { id: a, gender: oppositeGender(known(b)) },
      { id: b, gender: oppositeGender(known(a)) },
    ]),
  );
  return (id) => (known(id) === 'unknown' ? implied(id) : known(id));
}

function tally(votes: { id: string; gender: Gender }[]): (id: string) => Gender {
  const leaning = new Map<string, number>();
  for (const { id, gender } of votes) {
    if (gender !== 'unknown') leaning.set(id, (leaning.get(id) ?? 0) + (gender === 'female' ? 1 : -1));
  }
  return (id) => {
    const lead = leaning.get(id) ?? 0;
    return lead === 0 ? 'unknown' : lead > 0 ? 'female' : 'male';
  };
}

/** Two whom one quote flatly gives as the parents of one child. */
function couplesIn(statements: Statement[]): [string, string][] {
  const parents = new Map<string, Set<string>>();
  for (const { bond, tradition, source, target, evidence } of statements) {
    const key = `${target.id}|${evidence.quote}`;
    if (bond === 'parent' && !tradition) parents.set(key, (parents.get(key) ?? new Set<string>()).add(source.id));
  }
  return [...parents.values()].flatMap(([a, b, third]): [string, string][] => (a && b && !third ? [[a, b]] : []));
}
