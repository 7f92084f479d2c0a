import { type Relation, type RelationType, relationKey } from '../../lore/relation.js';

/** Below this, a relation rests on a passing sentence or two. */
const WEAK = 2;

/**
 * Drops what is more likely a misreading than a tradition: a weak relation that a much stronger one rules out.
 * Myths do marry parents to children and brothers to sisters, so two well-attested relations always stand together.
 */
export function dropContradicted(relations: Relation[]): Relation[] {
  const supports = new Map(relations.map((relation) => [relationKey(relation), relation.support ?? 0]));
  const supportOf = (type: RelationType, source: string, target: string): number =>
    supports.get(relationKey({ type, source, target, label: '' })) ?? 0;
  const children = new Map<string, string[]>();
  for (const { type, source, target } of relations) {
    if (type === 'parent') children.set(source, [...(children.get(source) ?? []), target]);
  }

  function rivalSupport({ type, source, target }: Relation): number {
    const descent = Math.max(supportOf('parent', source, target), supportOf('parent', target, source));
    const siblings = supportOf('sibling', source, target);
    const sameness = supportOf('equivalent', source, target);
    if (type === 'parent') return Math.max(supportOf('parent', target, source), sameness);
    if (type === 'sibling') return Math.max(descent, sameness);
    if (type === 'equivalent') return Math.max(descent, siblings, supportOf('consort', source, target));
    return type === 'consort' ? sameness : 0;
  }

  /** A grandparent is worth an edge only when the generation between is missing. */
  function isImplied({ label, source, target }: Relation): boolean {
    return (
      label.startsWith('grand') && (children.get(source) ?? []).some((child) => supportOf('parent', child, target) > 0)
    );
  }

  return relations.filter((relation) => {
    const support = relation.support ?? 0;
    return !(support < WEAK && rivalSupport(relation) >= 3 * Math.max(support, 1)) && !isImplied(relation);
  });
}
