import { groupBy } from '../../../base/group-by.js';
import { pagelessId, pagelessName } from '../../../lore/relation.js';
import { kindOf } from '../../../lore/relation-kinds.js';
import { displayName } from '../../../text/names.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';
import { singularKey } from '../naming/spelling.js';
import { isFirm, totalWeight } from './support.js';

/** Two people of one name who would otherwise be one node. Each gets a qualifier that says who they are. */
export function partHomonyms(statements: Statement[], directory: Directory): Statement[] {
  const parted = new Map([...childrenOfTwoFathers(statements, directory), ...strangersInRolls(statements, directory)]);
  return statements.map((statement) => parted.get(statement) ?? statement);
}

/** A name with no page, given flatly to two fathers by pages that do not link it to one title, is two children's. */
function childrenOfTwoFathers(statements: Statement[], { byId }: Directory): [Statement, Statement][] {
  const births = statements.filter(({ bond, target }) => bond === 'parent' && pagelessName(target.id));
  return [...groupBy(births, ({ target }) => target.id)].flatMap(([id, told]) => {
    const fathered = told.filter(({ source }) => byId.get(source.id)?.gender === 'male');
    const [best = [], ...others] = [...groupBy(fathered, ({ source }) => source.id)]
      .sort(([a, many], [b, more]) => totalWeight(more) - totalWeight(many) || (a < b ? -1 : 1))
      .map(([, ofOne]) => ofOne);
    const pages = new Set(best.map(({ pageId }) => pageId));
    const links = new Set(best.map(({ target }) => target.linkedTitle));
    const isRival = ({ pageId, target, tradition }: Statement): boolean =>
      pages.has(pageId) || (target.linkedTitle ? links.has(target.linkedTitle) : tradition !== undefined);
    return others
      .filter((ofOne) => !ofOne.some(isRival))
      .flatMap((ofOne) => {
        const father = byId.get(ofOne[0]?.source.id ?? '')?.name;
        const own = pagelessId(`${displayName(pagelessName(id) ?? '')} (child of ${father})`);
        // The mother who is named with him goes with him.
        const quotes = new Set(ofOne.map(({ evidence }) => evidence.quote));
        return told
          .filter(({ evidence }) => quotes.has(evidence.quote))
          .map((one): [Statement, Statement] => [one, { ...one, target: { ...one.target, id: own } }]);
      });
  });
}

/**
 * A name in one roll of a group is a namesake's where the entry's own page does not claim the group, and the two have other
 * parents, or the entry belongs elsewhere and calls this group its siblings.
 */
function strangersInRolls(statements: Statement[], { byId }: Directory): [Statement, Statement][] {
  const pairOf = ({ source, target }: Statement): string => [source.id, target.id].sort().join(' ');
  const firm = statements.filter(isFirm);
  const siblings = new Set(firm.filter(({ bond }) => kindOf(bond) === 'sibling').map(pairOf));
  const births = groupBy(
    firm.filter(({ bond }) => bond === 'parent'),
    ({ target }) => target.id,
  );
  const parentsOf = (id: string): string[] => births.get(id)?.map(({ source }) => source.id) ?? [];
  const memberships = statements.filter(({ bond }) => bond === 'member');
  const byMember = groupBy(memberships, ({ source }) => source.id);

  return [...groupBy(memberships, pairOf)].flatMap(([pair, told]): [Statement, Statement][] => {
    const [entry, group] = [byId.get(told[0]?.source.id ?? ''), byId.get(told[0]?.target.id ?? '')];
    if (!entry || !group || told.length > 1 || told[0]?.pageId === entry.id) return [];
    if (entry.summary.toLowerCase().includes(singularKey(group.name))) return [];
    const [own, theirs] = [parentsOf(entry.id), parentsOf(group.id)];
    const isOfOtherParents = own.length > 1 && theirs.length > 1 && !own.some((id) => theirs.includes(id));
    const isGuessed = !told.some(({ source }) => source.isResolved);
    const belongsElsewhere = (byMember.get(entry.id)?.length ?? 0) > told.length;
    if (!(isOfOtherParents && isGuessed) && !(siblings.has(pair) && belongsElsewhere)) return [];
    const source = { id: pagelessId(`${entry.name} (${group.name})`), gender: 'unknown', isSure: true } as const;
    return told.map((one) => [one, { ...one, source }]);
  });
}
