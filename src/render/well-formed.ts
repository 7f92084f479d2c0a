import type { EntryGraph } from '../lore/graph.js';
import { relationKey } from '../lore/relation.js';

/** Each node and each fact once, and only edges that join two different nodes of the graph. */
export function wellFormed(graph: EntryGraph): EntryGraph {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const edges = graph.edges
    .filter(({ source, target }) => source !== target && nodes.has(source) && nodes.has(target))
    .map((edge) => [relationKey(edge), edge] as const);
  return { nodes: [...nodes.values()], edges: [...new Map(edges).values()] };
}
