import type { Gender } from '../../lore/entry.js';
import { otherEnd, type Relation } from '../../lore/relation.js';

/**
 * New ranks for the parents of a child who has lost a usual one. The first account that fills the empty place becomes
 * the usual one, those that fit the remaining parent before the others. That parent gives way only to an account that
 * does not fit them and is as well attested: a stray sentence must not oust someone whom nobody hid.
 */
export function nextAccount(
  parents: Relation[],
  marriages: Relation[],
  genderOf: (birth: Relation) => Gender,
): Map<Relation, number[]> {
  const inAccount = (rank: number): Relation[] => parents.filter(({ accounts }) => accounts?.includes(rank));
  const [kept] = inAccount(0);
  const fillsThePlace = (birth: Relation): boolean =>
    !kept || (birth !== kept && (genderOf(birth) === 'unknown' || genderOf(birth) !== genderOf(kept)));
  const ranks = [...new Set(parents.flatMap(({ accounts = [] }) => accounts))]
    .filter((rank) => rank > 0 && inAccount(rank).some(fillsThePlace))
    .sort((a, b) => a - b);
  const isConsortOfKept = ({ source }: Relation): boolean =>
    marriages.some((tie) => [tie.source, tie.target].includes(source) && otherEnd(tie, source) === kept?.source);
  const keepsTheOther = (rank: number): boolean => {
    const named = inAccount(rank);
    return named.some((birth) => birth === kept) || (named.length === 1 && named.every(isConsortOfKept));
  };
  const next = ranks.find(keepsTheOther) ?? ranks[0];
  if (next === undefined) return new Map();

  const isOutweighed = inAccount(next).every((birth) => (birth.support ?? 1) >= (kept?.support ?? 1));
  const isTakenOver = !kept || (isOutweighed && !keepsTheOther(next));
  const promoted = isTakenOver ? inAccount(next) : inAccount(next).filter(fillsThePlace).slice(0, 1);
  const ranksOf = (birth: Relation): number[] => {
    const { accounts = [] } = birth;
    if (promoted.includes(birth)) return [0, ...accounts.filter((rank) => rank !== next)];
    return birth === kept && isTakenOver
      ? [next, ...accounts.filter((rank) => rank > 0)].sort((a, b) => a - b)
      : accounts;
  };
  return new Map(parents.map((birth) => [birth, ranksOf(birth)]));
}
