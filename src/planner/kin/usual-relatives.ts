import type { Hop } from '../../lore/kinship.js';
import type { Relative } from '../../search/graph/relative.js';

/** A consort or an equivalent with this share of the best one's support is named beside them. */
const LEADING_SHARE = 0.6;
/** People who ask for a consort mean the spouse, though a page may say more of an affair. */
const MARRIAGE_WEIGHT = 2;

/** Those whom people mean, and the others: rival accounts, and consorts or equivalents who are seldom named. */
export function splitUsual(path: Hop[], relatives: Relative[]): [usual: Relative[], others: Relative[]] {
  const hop = path.at(-1);
  const agreed = relatives.some((one) => !one.isRival) ? relatives.filter((one) => !one.isRival) : relatives;
  const isOfFew = (hop?.link === 'consort' || hop?.link === 'equivalent') && !hop.qualifier;
  const usual = isOfFew ? leading(agreed) : agreed;
  return [usual, relatives.filter((one) => !usual.includes(one))];
}

/** Those whom the sources keep naming. */
export function leading(relatives: Relative[]): Relative[] {
  const qualifiersOf = ({ chain }: Relative): string[] => chain.at(-1)?.qualifiers ?? [];
  const isAffair = (one: Relative): boolean =>
    qualifiersOf(one).some((sort) => sort === 'lover' || sort === 'coparent');
  const wedded = relatives.every(isAffair) ? relatives : relatives.filter((one) => !isAffair(one));
  const standing = (one: Relative): number =>
    one.support * (qualifiersOf(one).includes('married') ? MARRIAGE_WEIGHT : 1);
  const best = Math.max(...wedded.map(standing));
  return wedded.filter((one) => standing(one) >= best * LEADING_SHARE);
}

/** Rival parents by the account that gives them, the better known first. A parent in several is in each. */
export function rivalAccounts(parents: Relative[]): Relative[][] {
  const ranksOf = ({ chain }: Relative): number[] => chain.at(-1)?.accounts ?? [];
  const ranks = [...new Set(parents.filter((one) => one.isRival).flatMap(ranksOf))].sort((a, b) => a - b);
  return [
    ...ranks.map((rank) => parents.filter((one) => ranksOf(one).includes(rank))),
    ...parents.filter((one) => one.isRival && ranksOf(one).length === 0).map((one) => [one]),
  ];
}
