import { groupBy } from '../../base/group-by.js';
import type { GraphEdge } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import { firmness } from '../measures.js';

/** The source's card must be in a higher row than the target's. */
export interface Stacking {
  source: string;
  target: string;
}

export function isUsualParent({ type, disputed }: GraphEdge): boolean {
  return type === 'parent' && !disputed;
}

/** The parent edges that can all point down. Of a cycle, the least attested edge that is not the subject's is left out. */
export function stackParents(edges: GraphEdge[], subject?: string): GraphEdge[] {
  const parents = sortBy(
    edges.filter(({ kind }) => kind === 'parent'),
    (edge) => -firmness(edge),
  );
  const rank = (edge: GraphEdge): number =>
    !isUsualParent(edge) ? 2 : edge.source === subject || edge.target === subject ? 0 : 1;
  return withoutCycles([], sortBy(parents, rank));
}

/** The settled stackings, and each wanted one that closes no cycle. */
export function withoutCycles<Kind extends Stacking>(settled: Kind[], wanted: Kind[]): Kind[] {
  const stacked = [...settled];
  for (const next of wanted) if (!allBelow([next.target], stacked).has(next.source)) stacked.push(next);
  return stacked;
}

/** These ids, and all that the stackings put under them. */
export function allBelow(ids: string[], stackings: Stacking[]): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) for (const { source, target } of stackings) if (source === id) reached.add(target);
  return reached;
}

export function allAbove(ids: string[], stackings: Stacking[]): Set<string> {
  return allBelow(ids, upsideDown(stackings));
}

export function upsideDown(stackings: Stacking[]): Stacking[] {
  return stackings.map(({ source, target }) => ({ source: target, target: source }));
}

export function stackingsAmong(ids: string[], stackings: Stacking[]): Stacking[] {
  const among = new Set(ids);
  return stackings.filter(({ source, target }) => among.has(source) && among.has(target));
}

/** How many rows each id needs for itself and those under it. The stackings must have no cycle. */
export function rowsNeeded(stackings: Stacking[]): (id: string) => number {
  const under = groupBy(stackings, ({ source }) => source);
  const known = new Map<string, number>();
  const rowsOf = (id: string): number => {
    const rows = known.get(id) ?? 1 + Math.max(0, ...(under.get(id) ?? []).map(({ target }) => rowsOf(target)));
    known.set(id, rows);
    return rows;
  };
  return rowsOf;
}
