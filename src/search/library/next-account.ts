import type { Gender } from '../../lore/entry.js';
import { otherEnd, type Relation } from '../../lore/relation.js';

/**
 * New ranks for the parents of a child who has lost a usual one. The first account that fills the empty place becomes
 * the usual one. The other usual parent stays only if that account names them, or names their consort alone: otherwise
 * two would seem a couple who never were one.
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

  const usualRankBecomes = keepsTheOther(next) ? 0 : next;
  const reranked = (rank: number): number => (rank === next ? 0 : rank === 0 ? usualRankBecomes : rank);
  return new Map(
    parents.map((birth) => [birth, [...new Set((birth.accounts ?? []).map(reranked))].sort((a, b) => a - b)]),
  );
}
