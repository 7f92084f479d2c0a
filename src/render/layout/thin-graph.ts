import type { DeityGraph, GraphEdge } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import { degreesOf } from '../measures.js';

const MAX_NODES = 60;
const IMPORTANCE = { equivalent: 5, parent: 4.5, consort: 4, other: 3, sibling: 2.5, role: 2 };

/** Past what one picture can hold, the deities asked about and the best known stay. */
export function thinNodes({ nodes, edges }: DeityGraph, focus: string[]): DeityGraph {
  const ranked = sortBy(nodes, (node) => (focus.includes(node.id) ? -2 : -node.prominence));
  const kept = new Set(ranked.slice(0, Math.max(MAX_NODES, focus.length)).map(({ id }) => id));
  return {
    nodes: nodes.filter(({ id }) => kept.has(id)),
    edges: edges.filter(({ source, target }) => kept.has(source) && kept.has(target)),
  };
}

/** Siblings that a drawn parent implies go first; then the weakest edges, but never a deity's last. */
export function thinEdges(graph: DeityGraph, focus: string[]): GraphEdge[] {
  const isSparse = graph.edges.length <= 3;
  const kept = new Set(graph.edges.filter((edge) => isSparse || !isImplied(edge, graph.edges)));
  const degrees = degreesOf({ nodes: graph.nodes, edges: [...kept] });
  const budget = Math.min(graph.nodes.length * 1.3 + 2, graph.nodes.length + 14);
  for (const edge of sortBy(kept, (edge) => worth(edge, [...kept], focus))) {
    const ends = [edge.source, edge.target];
    if (kept.size <= budget) break;
    if (ends.some((id) => degrees.get(id) === 1)) continue;
    kept.delete(edge);
    for (const id of ends) degrees.set(id, (degrees.get(id) ?? 0) - 1);
  }
  return [...kept];
}

export function isImplied(edge: GraphEdge, edges: GraphEdge[]): boolean {
  if (edge.type !== 'sibling') return false;
  const parentsOf = (id: string): string[] =>
    edges.filter(({ type, target }) => type === 'parent' && target === id).map(({ source }) => source);
  const parents = parentsOf(edge.source);
  return parentsOf(edge.target).some((parent) => parents.includes(parent));
}

/** How well the sources back an edge. */
export function firmness({ support, evidence, disputed }: GraphEdge): number {
  return Math.log2(1 + (support ?? evidence.length)) * 0.6 - (disputed ? 2.5 : 0);
}

function worth(edge: GraphEdge, edges: GraphEdge[], focus: string[]): number {
  const ends = [edge.source, edge.target];
  const own = (it: GraphEdge): number => IMPORTANCE[it.type] + firmness(it) - (it.distance ?? 1);
  const isSecond = edges.some((it) => ends.includes(it.source) && ends.includes(it.target) && own(it) > own(edge));
  return own(edge) + 6 * ends.filter((id) => focus.includes(id)).length - (isSecond ? 3 : 0);
}
