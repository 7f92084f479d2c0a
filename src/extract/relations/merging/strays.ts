import { byEitherEnd, otherEnd, type Relation } from '../../../lore/relation.js';
import { bondOf, isFamily, natureOf, rowOf } from '../../../lore/relation-kinds.js';
import type { Statement } from '../claim.js';
import type { Directory } from '../naming/directory.js';
import { FIRM, isFirm, isSure } from './support.js';

/** A relation with the statements that make it. */
interface Weighed {
  relation: Relation;
  statements: Statement[];
}

/** The most support of a tie that no infobox or opening states, however often it is said in passing. */
const MOST_IN_PASSING = FIRM - 0.25;
/** A tie with less rests on one hedged sentence. */
const SLIGHT = 1;

/**
 * Most false ties rest on one sentence in the body of a page. Such a tie is dropped where the rest of the graph speaks
 * against it, and never outranks one that an infobox or an opening states.
 */
export function weighStrays(facts: Weighed[], directory: Directory): Relation[] {
  const weighed = new Map(facts.map((fact) => [fact.relation, fact]));
  const byEnd = byEitherEnd([...weighed.keys()]);
  const around = (id: string): Weighed[] => (byEnd.get(id) ?? []).flatMap((relation) => weighed.get(relation) ?? []);
  const parentsOf = (id: string): Weighed[] =>
    around(id).filter(({ relation }) => relation.type === 'parent' && relation.target === id);
  const childrenOf = (id: string): string[] =>
    around(id).flatMap(({ relation }) => (relation.type === 'parent' && relation.source === id ? relation.target : []));
  const strongBetween = ({ source, target }: Relation): Relation[] =>
    around(target)
      .map(({ relation }) => relation)
      .filter((other) => otherEnd(other, target) === source && (other.support ?? 0) >= FIRM);

  /** The child's parents are known, and their page has never heard of this one. */
  function isUnknownParent({ relation, statements }: Weighed): boolean {
    if (relation.type !== 'parent' || !statements.every((one) => one.isOneSided && !one.tradition)) return false;
    const own = parentsOf(relation.target).filter(
      (other) =>
        (other.relation.support ?? 0) >= FIRM || other.statements.some(({ pageId }) => pageId === relation.target),
    );
    return own.length > 1 || own.some((other) => other.relation.sourceGender === relation.sourceGender);
  }

  /** A misread "his mother" or "the daughter of" slips a generation, and makes one of a couple the other's parent. */
  function slipsGeneration({ relation: { type, source, target } }: Weighed): boolean {
    if (type !== 'parent') return false;
    const shared = new Set(childrenOf(source));
    const isOneAccount = (child: string): boolean =>
      parentsOf(child).some(({ statements }) =>
        statements.some(({ account = [] }) => [source, target].every((id) => account.some((one) => one.id === id))),
      );
    return childrenOf(target).some((child) => shared.has(child) && isOneAccount(child));
  }

  /** Both parents' own parents are known, and this grandparent is none of them. */
  function isSpareGrandparent({ relation }: Weighed): boolean {
    const parents = bondOf(relation) === 'grand' ? parentsOf(relation.target) : [];
    return parents.length > 1 && parents.every((parent) => parentsOf(parent.relation.source).length > 0);
  }

  /** A pronoun falls on the wrong one of two who are often named together, and so tied already. */
  function crossesStrongTie({ relation }: Weighed): boolean {
    const strong = strongBetween(relation);
    if (relation.type === 'parent') return strong.some(({ kind }) => kind === 'slew');
    const isToldDeed = rowOf(relation.kind).active !== undefined && relation.evidence.some((one) => one.ancientSources);
    return (
      relation.type === 'other' &&
      !isToldDeed &&
      (relation.support ?? 0) < SLIGHT &&
      strong.some((one) => isFamily(bondOf(one)))
    );
  }

  /** That a well-known god is a mere form of another is one sect's view, unless the god's own page says so. */
  function demotesFromAfar({ relation: { kind, source }, statements }: Weighed): boolean {
    const isOwn = ({ pageId, isFirstHand }: Statement): boolean =>
      kind === 'avatar' ? isFirstHand : pageId === source;
    return (kind === 'form' || kind === 'avatar') && directory.isWellKnown(source) && !statements.some(isOwn);
  }

  const faults = [isUnknownParent, slipsGeneration, isSpareGrandparent, crossesStrongTie];
  const dropped = new Set(
    facts.filter(
      (fact) => !hasFirm(fact) && (demotesFromAfar(fact) || (isLone(fact) && faults.some((is) => is(fact)))),
    ),
  );
  // Whoever is given unknown parents is a namesake, of whom the rest of that sentence speaks too.
  for (const fact of [...dropped].filter(isUnknownParent)) {
    const { target, evidence } = fact.relation;
    for (const other of around(target))
      if (!hasFirm(other) && isLone(other) && other.relation.evidence[0]?.quote === evidence[0]?.quote)
        dropped.add(other);
  }
  const misread = new Set([...dropped].flatMap(({ relation }) => relation.evidence.map(({ quote }) => quote)));

  /** A couple who are known only by a child that one of them does not have. */
  function isChildless({ relation, statements }: Weighed): boolean {
    if (bondOf(relation) !== 'coparent' || !statements.every(({ evidence }) => misread.has(evidence.quote)))
      return false;
    const isKept = (fact: Weighed): boolean => !dropped.has(fact);
    const isShared = (child: string): boolean =>
      [relation.source, relation.target].every((id) =>
        parentsOf(child).some((fact) => fact.relation.source === id && isKept(fact)),
      );
    return ![relation.source, relation.target].flatMap(childrenOf).some(isShared);
  }

  /** One sentence on a third page does not give a further wife to someone whose marriages are known. */
  function isLooseMarriage({ relation, statements }: Weighed): boolean {
    const weddings = statements.filter(({ bond }) => bond === 'married');
    if (
      bondOf(relation) !== 'married' ||
      weddings.length > 1 ||
      weddings.some((one) => one.isFirstHand || one.tradition)
    )
      return false;
    const isWed = (fact: Weighed): boolean => bondOf(fact.relation) === 'married' && hasFirm(fact);
    return [relation.source, relation.target].some((id) => around(id).some(isWed));
  }

  return facts.flatMap((fact) => {
    const { relation } = fact;
    if (dropped.has(fact) || isChildless(fact)) return [];
    if (hasFirm(fact)) return relation;
    const nature = isLooseMarriage(fact) && natureOf('consort', relation.sourceGender);
    return { ...relation, ...nature, support: Math.min(relation.support ?? 0, MOST_IN_PASSING) };
  });
}

function hasFirm({ statements }: Weighed): boolean {
  return statements.some((one) => isSure(one) && isFirm(one));
}

function isLone({ relation }: Weighed): boolean {
  return relation.evidence.length === 1;
}
