import type { GraphNode } from '../lore/graph.js';
import { cultureLabel, pantheonOf } from '../lore/vocabulary.js';
import { groupBy } from './collections.js';

/** Empty for a node of no known culture. */
export function pantheonName(node: GraphNode): string {
  const tag = node.cultures.length > 0 ? pantheonOf(node.cultures) : undefined;
  return tag ? cultureLabel(tag) : '';
}

/** The names of the known pantheons among these nodes, in order of appearance. */
export function pantheonsAmong(nodes: GraphNode[]): string[] {
  return [...groupBy(nodes, pantheonName).keys()].filter(Boolean);
}
