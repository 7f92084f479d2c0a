import type { EntryGraph, GraphEdge } from '../lore/graph.js';

export function degreesOf({ nodes, edges }: EntryGraph): Map<string, number> {
  const degrees = new Map(nodes.map((node) => [node.id, 0]));
  for (const id of edges.flatMap((edge) => [edge.source, edge.target])) degrees.set(id, (degrees.get(id) ?? 0) + 1);
  return degrees;
}

const UNKNOWN_CLOSENESS = 0.25;
/** Distances nearer to each other than this are not stretched into a difference that isn't there. */
const LEAST_SPREAD = 0.08;

/** From 0 to 1 over the distances of these edges, so that differences show however narrow their range is. */
export function closenessScale(edges: GraphEdge[]): (edge: GraphEdge) => number {
  const distances = edges.flatMap(({ distance }) => distance ?? []);
  const [nearest, farthest] = [Math.min(...distances), Math.max(...distances)];
  const spread = Math.max(farthest - nearest, LEAST_SPREAD);
  return ({ distance }) =>
    distance === null ? UNKNOWN_CLOSENESS : 0.5 + ((nearest + farthest) / 2 - distance) / spread;
}

/** Sets `firmness` so that three times the statements add about 1. */
const FIRMNESS_PER_DOUBLING = 0.6;

/** True where the sources give it less than one plain statement: a hedge, or an entry in a long table. */
export function isSlight({ support = 1 }: GraphEdge): boolean {
  return support < 1;
}

/** How well the sources back an edge: 0.6 for one statement, about 2 for ten. */
export function firmness({ support, evidence }: GraphEdge): number {
  return Math.log2(1 + (support ?? evidence.length)) * FIRMNESS_PER_DOUBLING;
}
