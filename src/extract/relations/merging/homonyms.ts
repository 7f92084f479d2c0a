import { groupBy } from '../../../base/group-by.js';
import { pagelessId, pagelessName } from '../../../lore/relation.js';
import { displayName } from '../../../text/names.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';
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

/** A bare name in a group's roll is not the entry of that name whose own page opens with some other group. */
function strangersInRolls(statements: Statement[], { byId }: Directory): [Statement, Statement][] {
  const memberships = statements.filter(({ bond, source }) => bond === 'member' && byId.get(source.id));
  return [...groupBy(memberships, ({ source }) => source.id)].flatMap(([id, told]) => {
    const isCertain = ({ source, pageId }: Statement): boolean => source.isLinked === true || pageId === id;
    const groups = groupBy(told, ({ target }) => target.id);
    if (!told.some((one) => isFirm(one) && isCertain(one))) return [];
    return [...groups].flatMap(([group, ofOne]) => {
      if (ofOne.some((one) => isFirm(one) || isCertain(one)) || ofOne.length > 1) return [];
      const stranger = pagelessId(`${byId.get(id)?.name} (${byId.get(group)?.name ?? pagelessName(group)})`);
      return ofOne.map((one): [Statement, Statement] => [
        one,
        { ...one, source: { id: stranger, gender: 'unknown', isSure: one.source.isSure } },
      ]);
    });
  });
}
