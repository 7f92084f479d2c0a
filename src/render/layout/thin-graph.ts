import type { DeityGraph, GraphEdge } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import { degreesOf } from '../measures.js';

const MAX_NODES = 60;
const IMPORTANCE = { parent: 4, consort: 4, equivalent: 4, other: 3, sibling: 2, role: 1 };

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
  const budget = Math.min(graph.nodes.length * 1.5 + 3, graph.nodes.length + 20);
  for (const edge of sortBy(kept, (edge) => worth(edge, focus))) {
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

function worth(edge: GraphEdge, focus: string[]): number {
  const isAskedAbout = focus.includes(edge.source) || focus.includes(edge.target);
  const support = Math.min(edge.evidence.length, 3) * 0.3 - (edge.disputed ? 2 : 0);
  return IMPORTANCE[edge.type] + (isAskedAbout ? 6 : 0) + support - (edge.distance ?? 1);
}
