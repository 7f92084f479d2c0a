import { groupBy } from '../../../base/group-by.js';
import { otherEnd, type Relation, type RelationType, relationKey } from '../../../lore/relation.js';
import { bondOf } from '../../../lore/relation-kinds.js';
import { type Directory, shareCulture } from '../naming/directory.js';
import { FIRM } from './support.js';

/** Below this, a couple is known only by a child whom one hedged sentence gives them. */
const FAINT = 0.25;
/** Below this, a relation rests on a passing sentence or two. */
const WEAK = 2;
/** A weak relation stands unless its rival has this many times its support. */
const OUTWEIGHING = 3;
/** A rival counts for less where myths often have both: a sibling may be a parent, and more often a consort. */
const SHARE_OF_RIVAL = { sometimesBoth: 0.5, oftenBoth: 0.25 };

/**
 * Drops what is more likely a misreading than a tradition: a weak relation that a much stronger one rules out.
 * Myths do marry parents to children and brothers to sisters, so two well-attested relations stand together.
 */
export function dropContradicted(relations: Relation[], directory: Directory): Relation[] {
  const supports = new Map(relations.map((relation) => [relationKey(relation), relation.support ?? 0]));
  const supportOf = (type: RelationType, source: string, target: string, label = ''): number =>
    supports.get(relationKey({ type, source, target, label })) ?? 0;
  const [bySource, byTarget] = [groupBy(relations, ({ source }) => source), groupBy(relations, ({ target }) => target)];
  const around = (id: string, type: RelationType): Relation[] =>
    [...(bySource.get(id) ?? []), ...(byTarget.get(id) ?? [])].filter((relation) => relation.type === type);

  function rivalSupport(relation: Relation): number {
    const { type, label, source, target, support = 0 } = relation;
    const descent = Math.max(supportOf('parent', source, target), supportOf('parent', target, source));
    const siblings = supportOf('sibling', source, target);
    const sameness = supportOf('equivalent', source, target);
    const isForm = (other: Relation): boolean =>
      (other.kind === 'avatar' || other.kind === 'form') && otherEnd(other, source) === target;
    const form = around(source, 'other').find(isForm)?.support ?? 0;
    const rearing = byTarget.get(target)?.find((other) => other.source === source && isRearing(other))?.support ?? 0;
    const { sometimesBoth, oftenBoth } = SHARE_OF_RIVAL;
    if (type === 'parent')
      return Math.max(supportOf('parent', target, source), sameness, rearing, siblings * sometimesBoth);
    if (type === 'sibling') return Math.max(descent, sameness * sometimesBoth, form * OUTWEIGHING);
    if (type === 'equivalent') return Math.max(descent, siblings, form, supportOf('consort', source, target));
    if (bondOf(relation) === 'coparent') return Math.max(sameness, support < FAINT ? siblings * sometimesBoth : 0);
    if (type === 'consort') return Math.max(sameness, siblings * oftenBoth, descent);
    // A deed goes one way, so its reverse needs only equal support to rule it out.
    return isRearing(relation) ? descent : OUTWEIGHING * supportOf('other', target, source, label);
  }

  function isOutweighed(relation: Relation): boolean {
    const support = relation.support ?? 0;
    const isWeak = support < WEAK || (relation.type === 'sibling' && support <= FIRM + 1);
    return isWeak && rivalSupport(relation) >= (support < WEAK ? OUTWEIGHING : 1) * Math.max(support, 1);
  }

  /** A second mother or father, whom other pages mention in passing as if everybody knew. */
  function isStrayParent({ type, sourceGender, target, evidence, support = 0 }: Relation): boolean {
    const child = directory.byId.get(target);
    if (type !== 'parent' || !child || support > WEAK) return false;
    if (evidence.some(({ page, tradition }) => tradition || page === child.title)) return false;
    return around(target, 'parent').some(
      (other) => other.target === target && other.sourceGender === sourceGender && (other.support ?? 0) > FIRM,
    );
  }

  /** A writer who mixes two cultures' names retells a tie that stands already under the counterpart's name. */
  function isRetold({ type, source, target, support = 0 }: Relation): boolean {
    const [a, b] = [directory.byId.get(source), directory.byId.get(target)];
    if (!a || !b || shareCulture(a, b) || support >= FIRM || type === 'equivalent' || type === 'other') return false;
    const counterparts = (id: string): string[] =>
      around(id, 'equivalent').map((relation) => (relation.source === id ? relation.target : relation.source));
    return (
      counterparts(source).some((other) => supportOf(type, other, target) > support) ||
      counterparts(target).some((other) => supportOf(type, source, other) > support)
    );
  }

  /** A grandparent is worth an edge only when the generation between is missing. */
  function isImplied({ qualifiers, source, target }: Relation): boolean {
    return (
      qualifiers.includes('grand') &&
      around(source, 'parent').some((link) => link.source === source && supportOf('parent', link.target, target) > 0)
    );
  }

  /** A name after "one of the" is a group only if several belong to it. */
  function isLoneMember({ kind, target }: Relation): boolean {
    return (
      kind === 'member' &&
      !directory.byId.get(target) &&
      byTarget.get(target)?.filter((one) => one.kind === kind).length === 1
    );
  }

  const faults = [isOutweighed, isStrayParent, isRetold, isImplied, isLoneMember];
  return relations.filter((relation) => !faults.some((is) => is(relation)));
}

function isRearing({ qualifiers }: Relation): boolean {
  return qualifiers.includes('step') || qualifiers.includes('foster');
}
