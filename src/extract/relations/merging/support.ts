import { groupBy } from '../../../base/group-by.js';
import { SOME_ACCOUNTS } from '../../../lore/evidence.js';
import { typeOf } from '../../../lore/relation-kinds.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';

/** The support of one statement in an infobox or a lead, which editors check far more than the rest of a page. */
export const FIRM = 3;
const PLACE_WEIGHT = { infobox: FIRM, lead: FIRM, body: 1 };
const HEDGED_SHARE = 0.5;
/** For a couple known only by a child, and for a child or a counterpart whose own page disagrees. */
const FAINT_SHARE = 0.25;

export function isSure({ source, target }: Statement): boolean {
  return source.isSure && target.isSure;
}

/** Whether it is in the infobox or the opening of a page about one of the two. */
export function isFirm({ isFirstHand, place }: Statement): boolean {
  return isFirstHand && place !== 'body';
}

export function totalWeight(statements: Statement[]): number {
  return statements.reduce((sum, statement) => sum + weightOf(statement), 0);
}

/** What one statement adds to a relation's support. Multiples of a power of two, so that sums are exact in any order. */
export function weightOf(statement: Statement): number {
  const place = statement.isFirstHand ? PLACE_WEIGHT[statement.place] : 1;
  // A writer who equates two gods contradicts nobody.
  const isVouched = typeOf(statement.bond) === 'equivalent' && statement.evidence.ancientSources !== undefined;
  const doubt = (statement.tradition && !isVouched) || !isSure(statement) ? HEDGED_SHARE : 1;
  return place * doubt * (statement.bond === 'coparent' ? FAINT_SHARE : 1) * (statement.share ?? 1);
}

/**
 * An entry's own infobox has the last word on its parents. A parent's list of children takes in every tradition
 * without saying so, and counts for little where the child's page hedges that parent or names others.
 */
export function deferToChildren(statements: Statement[]): Statement[] {
  const isListed = ({ bond, place }: Statement): boolean => bond === 'parent' && place === 'infobox';
  const own = statements.filter((one) => isListed(one) && one.pageId === one.target.id);
  const children = new Set(own.map(({ target }) => target.id));
  const agreed = new Set(own.filter((one) => !one.tradition).map(({ source, target }) => `${source.id}|${target.id}`));
  const told = groupBy(
    statements.filter(({ bond, pageId, target }) => bond === 'parent' && pageId === target.id),
    ({ source, target }) => `${source.id}|${target.id}`,
  );
  return statements.map((one) => {
    const { source, target, pageId } = one;
    const isHedged = told.get(`${source.id}|${target.id}`)?.every(({ tradition }) => tradition);
    if (isListed(one) && pageId === source.id && isHedged && !children.has(target.id))
      return { ...one, tradition: one.tradition ?? SOME_ACCOUNTS };
    const isOverruled = pageId === source.id && children.has(target.id) && !agreed.has(`${source.id}|${target.id}`);
    return isListed(one) && isOverruled
      ? { ...one, tradition: one.tradition ?? SOME_ACCOUNTS, share: FAINT_SHARE }
      : one;
  });
}

/** A's page calls B its counterpart, but B's page names only someone else in A's culture. */
export function deferToCounterparts(statements: Statement[], { byId }: Directory): Statement[] {
  const isOwn = (one: Statement): boolean => typeOf(one.bond) === 'equivalent' && one.isFirstHand && isSure(one);
  const otherOf = ({ source, target, pageId }: Statement): string => (source.id === pageId ? target.id : source.id);
  const cultureOf = (id: string): string | undefined => byId.get(id)?.cultures[0];
  const named = groupBy(statements.filter(isOwn), (one) => `${one.pageId} ${cultureOf(otherOf(one))}`);
  return statements.map((one) => {
    const theirs = isOwn(one) ? named.get(`${otherOf(one)} ${cultureOf(one.pageId)}`) : undefined;
    const isOverruled = theirs !== undefined && !theirs.some((other) => otherOf(other) === one.pageId);
    return isOverruled ? { ...one, tradition: one.tradition ?? SOME_ACCOUNTS, share: FAINT_SHARE } : one;
  });
}
