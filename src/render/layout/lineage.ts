import { groupBy } from '../../base/group-by.js';
import type { GraphEdge } from '../../lore/graph.js';
import { otherEnd } from '../../lore/relation.js';
import { natureOf } from '../../lore/relation-kinds.js';
import { isUsualParent } from './stacking.js';

/** The usual parents, and the unions that their children can hang from. */
export function lineageAmong(edges: GraphEdge[]): GraphEdge[] {
  const parents = edges.filter(isUsualParent);
  const births = [...groupBy(parents, ({ target }) => target).values()].map((own) => own.map(({ source }) => source));
  const unions = edges.filter(
    ({ type, source, target, disputed }) =>
      type === 'consort' && !disputed && births.some((both) => both.includes(source) && both.includes(target)),
  );
  return [...parents, ...unions];
}

/** True of siblings to whom these edges give a usual parent in common. */
export function isImplied(edge: GraphEdge, edges: GraphEdge[]): boolean {
  if (edge.type !== 'sibling') return false;
  const parentsOf = (id: string): string[] =>
    edges.filter((it) => isUsualParent(it) && it.target === id).map(({ source }) => source);
  const parents = parentsOf(edge.source);
  return parentsOf(edge.target).some((parent) => parents.includes(parent));
}

/** True of siblings who are both joined to a third. */
export function sharesSibling(edge: GraphEdge, edges: GraphEdge[]): boolean {
  if (edge.type !== 'sibling') return false;
  const [first = [], second = []] = [edge.source, edge.target].map((id) =>
    edges.filter((it) => it.type === 'sibling' && (it.source === id || it.target === id)).map((it) => otherEnd(it, id)),
  );
  return first.some((id) => second.includes(id));
}

/** Joins two parents of several children where no edge does, so that one trunk serves for both. */
export function withCoparents(edges: GraphEdge[]): GraphEdge[] {
  const births = [...groupBy(edges.filter(isUsualParent), ({ target }) => target).values()];
  const couples = groupBy(
    births.filter(({ length }) => length === 2),
    (parents) => JSON.stringify(parents.map(({ source }) => source).sort()),
  );
  const unions = [...couples.values()].flatMap((children): GraphEdge[] => {
    const [first, second] = children.flat();
    if (!first || !second || children.length === 1) return [];
    const union = { ...first, ...natureOf('coparent'), target: second.source, distance: null };
    return edges.some((edge) => edge.type === 'consort' && joinsSamePair(edge, union)) ? [] : [union];
  });
  return [...edges, ...unions];
}

export function joinsSamePair(a: GraphEdge, b: GraphEdge): boolean {
  return (a.source === b.source && a.target === b.target) || (a.source === b.target && a.target === b.source);
}
