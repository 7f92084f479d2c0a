import type { Entry } from '../../lore/entry.js';
import type { Figure, GraphNode } from '../../lore/graph.js';
import { correctFigure } from '../../search/graph/correct-figure.js';
import type { Library } from '../../search/library/library.js';
import { foldName } from '../../text/names.js';

/**
 * A saved answer's figure as the index has its entries today. A crawl gives many of the starter set's entries other
 * ids, and drops some.
 */
export function figureToday(library: Library, figure: Figure): Figure {
  const held = new Set(figure.graph.nodes.map(({ id }) => id));
  const successors = new Map<string, Entry>();
  for (const node of figure.graph.nodes.filter(({ id, hasPage }) => hasPage && !library.entry(id))) {
    const successor = successorOf(library, node);
    if (!successor || held.has(successor.id)) continue;
    successors.set(node.id, successor);
    held.add(successor.id);
  }
  const idToday = (id: string): string => successors.get(id)?.id ?? id;
  const nodes = figure.graph.nodes.map((node) => ({
    ...node,
    id: idToday(node.id),
    hasPage: node.hasPage && library.entry(idToday(node.id)) !== undefined,
    grandparentIds: node.grandparentIds?.map(idToday),
  }));
  const edges = figure.graph.edges.map((edge) => ({
    ...edge,
    source: idToday(edge.source),
    target: idToday(edge.target),
  }));
  const ids = { focus: figure.focus.map(idToday), answerIds: figure.answerIds?.map(idToday) };
  return correctFigure(library, { ...figure, ...ids, graph: { nodes, edges } });
}

/** A namesake from another culture is somebody else. */
function successorOf({ catalog }: Library, { name, cultures }: GraphNode): Entry | undefined {
  const isOfCulture = (entry: Entry): boolean =>
    cultures.length === 0 || entry.cultures.some((tag) => cultures.includes(tag));
  return catalog.names.exact(foldName(name)).find(isOfCulture);
}
