import { groupBy } from '../../../base/group-by.js';
import type { Gender } from '../../../lore/entry.js';
import { type Evidence, SOME_ACCOUNTS } from '../../../lore/evidence.js';
import { pagelessName, type Relation, relationKey } from '../../../lore/relation.js';
import type { Statement } from '../claim.js';
import { rankParentage } from './parentage.js';
import { FIRM, isSure } from './support.js';

/** For a rival that belongs to no ranked account. */
const LAST_RANK = 99;

/** Gives each parent and each member the ranks of the accounts that name them. */
export function withAccounts(
  relations: Relation[],
  statements: Statement[],
  genderOf: (id: string) => Gender,
): Relation[] {
  // A doubtful name still shows who was named together with a sure one.
  const sureAccounts = new Set(statements.filter(isSure).flatMap(({ account }) => (account ? [account] : [])));
  const counted = statements.filter((one) => isSure(one) || (one.account && sureAccounts.has(one.account)));
  const told = groupBy(counted, ({ bond, target }) => `${bond}|${target.id}`);
  const kept = groupBy(
    relations.filter(({ type }) => type === 'parent'),
    ({ target }) => target,
  );
  const keys = new Set(relations.map(relationKey));
  const areCouple = (source: string, target: string): boolean =>
    keys.has(relationKey({ type: 'consort', source, target, label: '' }));
  const parentages = new Map(
    [...kept].map(([child, parents]) => {
      const stated = (told.get(`parent|${child}`) ?? []).filter((one) =>
        parents.some(({ source }) => source === one.source.id),
      );
      return [child, rankParentage(child, stated, { genderOf, areCouple })];
    }),
  );
  const ranked = relations.map((relation) => {
    const { type, kind, source, target } = relation;
    if (kind === 'member') return { ...relation, accounts: listsOf(source, told.get(`member|${target}`) ?? []) };
    if (type !== 'parent') return relation;
    const accounts = (parentages.get(target) ?? []).flatMap((parents, rank) => (parents.includes(source) ? rank : []));
    const couple = parentages.get(target)?.[accounts[0] ?? 0] ?? [];
    const partner = kept.get(target)?.find((other) => other !== relation && couple.includes(other.source));
    return { ...relation, accounts, evidence: sharedFirst(relation.evidence, partner?.evidence ?? []) };
  });
  return withRivalSiblings(withoutCycles(ranked));
}

/** A quote that names both parents shows that they are a pair, and serves the two at once. */
function sharedFirst(own: Evidence[], partners: Evidence[]): Evidence[] {
  const isShared = ({ quote, tradition }: Evidence): boolean =>
    (!tradition || own[0]?.tradition !== undefined) && partners.some((other) => other.quote === quote);
  return [...own.filter(isShared), ...own.filter((one) => !isShared(one))];
}

const isUsualParent = ({ type, accounts }: Relation): boolean => type === 'parent' && accounts?.[0] === 0;

/** Nobody is their own ancestor in one account, so the least attested step of such a ring is a rival. */
function withoutCycles(relations: Relation[]): Relation[] {
  const parentsOf = new Map<string, string[]>();
  const closing = new Set<Relation>();
  for (const relation of relations.filter(isUsualParent).sort((a, b) => (b.support ?? 0) - (a.support ?? 0))) {
    const { source, target } = relation;
    const ancestors = new Set([source]);
    for (const id of ancestors) for (const parent of parentsOf.get(id) ?? []) ancestors.add(parent);
    // Two relatives with no page may only share a name.
    if (ancestors.has(target)) closing.add(relation);
    else if (!pagelessName(target)) parentsOf.set(target, [...(parentsOf.get(target) ?? []), source]);
  }
  return relations.map((one) => (closing.has(one) ? { ...one, accounts: [LAST_RANK] } : one));
}

/** Two whose usual parents are different couples are siblings only in some other account, unless that is firm. */
function withRivalSiblings(relations: Relation[]): Relation[] {
  const parents = groupBy(relations.filter(isUsualParent), ({ target }) => target);
  return relations.map((relation) => {
    const [a = [], b = []] = [parents.get(relation.source), parents.get(relation.target)];
    const isApart = a.length === 2 && b.length === 2 && !a.some((one) => b.some(({ source }) => source === one.source));
    return relation.type === 'sibling' && isApart && (relation.support ?? 0) < FIRM
      ? { ...relation, accounts: [LAST_RANK] }
      : relation;
  });
}

/** A member's own page adds them to the usual list, unless the group's page gives that list in full. */
function listsOf(member: string, stated: Statement[]): number[] {
  const own = stated.filter(({ source }) => source.id === member);
  const ranks = own.flatMap(({ list }) => list?.rank ?? []);
  const isPlain = ({ list, tradition }: Statement): boolean => !list && tradition !== SOME_ACCOUNTS;
  const isAdded = !stated.some(({ list }) => list?.isClosed) && own.some(isPlain);
  return [...new Set(isAdded ? [0, ...ranks] : ranks.length > 0 ? ranks : [LAST_RANK])].sort((a, b) => a - b);
}
