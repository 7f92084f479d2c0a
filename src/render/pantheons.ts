import { groupBy } from '../base/group-by.js';
import type { EntryGraph, GraphNode } from '../lore/graph.js';
import { otherEnd } from '../lore/relation.js';
import { cultureLabel, pantheonOf } from '../lore/vocabulary.js';

/** Empty for a node of no known culture. */
export function pantheonName(node: GraphNode): string {
  const tag = node.cultures.length > 0 ? pantheonOf(node.cultures) : undefined;
  return tag ? cultureLabel(tag) : '';
}

/** The names of the known pantheons among these nodes, in order of appearance. */
export function pantheonsAmong(nodes: GraphNode[]): string[] {
  return [...groupBy(nodes, pantheonName).keys()].filter(Boolean);
}

/** A relative of no known culture stands with the entry they are related to. */
export function pantheonGroups({ nodes, edges }: EntryGraph): Map<string, GraphNode[]> {
  const pantheons = new Map(nodes.map((node) => [node.id, pantheonName(node)]));
  return groupBy(nodes, ({ id }) => {
    const relatives = edges
      .filter(({ source, target }) => source === id || target === id)
      .map((edge) => otherEnd(edge, id));
    return [id, ...relatives].map((each) => pantheons.get(each)).find(Boolean) ?? '';
  });
}
