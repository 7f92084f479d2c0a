import { type Relation, type RelationType, relationKey } from '../../../lore/relation.js';
import { type Directory, shareCulture } from '../naming/directory.js';

/** Below this, a couple is known only by a child whom one hedged sentence gives them. */
const FAINT = 0.25;
/** Below this, a relation rests on a passing sentence or two. */
const WEAK = 2;
/** From this on, an infobox or a lead bears it out. */
const FIRM = 3;

/**
 * Drops what is more likely a misreading than a tradition: a weak relation that a much stronger one rules out.
 * Myths do marry parents to children and brothers to sisters, so two well-attested relations stand together.
 */
export function dropContradicted(relations: Relation[], directory: Directory): Relation[] {
  const supports = new Map(relations.map((relation) => [relationKey(relation), relation.support ?? 0]));
  const supportOf = (type: RelationType, source: string, target: string, label = ''): number =>
    supports.get(relationKey({ type, source, target, label })) ?? 0;
  const byEnd = new Map<string, Relation[]>();
  for (const relation of relations) {
    for (const id of [relation.source, relation.target]) byEnd.set(id, [...(byEnd.get(id) ?? []), relation]);
  }
  const around = (id: string, type: RelationType): Relation[] =>
    (byEnd.get(id) ?? []).filter((relation) => relation.type === type);

  function rivalSupport({ type, label, source, target, support = 0 }: Relation): number {
    const descent = Math.max(supportOf('parent', source, target), supportOf('parent', target, source));
    const siblings = supportOf('sibling', source, target);
    const sameness = supportOf('equivalent', source, target);
    const rearing = around(target, 'other').find((other) => other.source === source && isRearing(other))?.support ?? 0;
    if (type === 'parent') return Math.max(supportOf('parent', target, source), sameness, rearing, siblings / 2);
    if (type === 'sibling') return Math.max(descent, sameness / 2);
    if (type === 'equivalent') return Math.max(descent, siblings, supportOf('consort', source, target));
    if (type === 'consort' && label.endsWith(' of')) return Math.max(sameness, siblings / 4, descent);
    if (type === 'consort') return Math.max(sameness, support < FAINT ? siblings / 2 : 0);
    return isRearing({ label }) ? descent : 3 * supportOf('other', target, source, label);
  }

  function isOutweighed(relation: Relation): boolean {
    const support = relation.support ?? 0;
    const isWeak = support < WEAK || (relation.type === 'sibling' && support <= FIRM + 1);
    return isWeak && rivalSupport(relation) >= (support < WEAK ? 3 : 1) * Math.max(support, 1);
  }

  /** A second mother or father, whom another page mentions once in passing as if everybody knew. */
  function isStrayParent({ type, label, target, evidence, support = 0 }: Relation): boolean {
    const child = directory.byId.get(target);
    if (type !== 'parent' || !child || support > 1) return false;
    if (evidence.some(({ page, tradition }) => tradition || page === child.title)) return false;
    return around(target, 'parent').some(
      (other) => other.target === target && other.label === label && (other.support ?? 0) >= 2 * FIRM,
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
  function isImplied({ label, source, target }: Relation): boolean {
    return (
      label.startsWith('grand') &&
      around(source, 'parent').some((link) => link.source === source && supportOf('parent', link.target, target) > 0)
    );
  }

  return relations.filter((relation) => ![isOutweighed, isStrayParent, isRetold, isImplied].some((is) => is(relation)));
}

function isRearing({ label }: Pick<Relation, 'label'>): boolean {
  return /^(?:step|foster)/.test(label);
}
