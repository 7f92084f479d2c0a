import type { Figure, GraphEdge, GraphNode } from '../../src/lore/graph.js';
import { BONDS, natureOf } from '../../src/lore/relation-kinds.js';

export function node(name, culture = 'greek', more = {}): GraphNode {
  const summary = `${name} is a deity invented for a test.`;
  const url = `https://wiki.example/${encodeURIComponent(name.toWellFormed())}`;
  const cultures = culture ? [culture] : [];
  return {
    id: name,
    type: 'deity',
    title: name,
    name,
    cultures,
    roles: [],
    url,
    summary,
    prominence: 0.5,
    hasPage: true,
    ...more,
  };
}

/** A kind that the table does not have is a shared role. */
export function edge(source, kind, target, more = {}): GraphEdge {
  const nature = BONDS.includes(kind) ? natureOf(kind) : { ...natureOf('role'), label: kind };
  const quote = `${source} is told of as ${nature.label} ${target}.`;
  const evidence = [{ quote, url: 'https://wiki.example/a#b', page: source }];
  return { source, target, ...nature, evidence, distance: 0.4, disputed: false, ...more };
}

export function figure(nodes, edges = [], more = {}): Figure {
  return { title: 'A test', graph: { nodes, edges }, shape: 'network', focus: [], credit: 'Source: a test', ...more };
}

/** From lists of `[name, pantheon]` and `[source, target, kind, similarity]`. */
export function figureFromLists({ nodes, edges }, more = {}) {
  return figure(
    nodes.map(([name, pantheon]) => node(name, pantheon.toLowerCase())),
    edges.map(([source, target, kind, similarity]) => edge(source, kind, target, { distance: 1 - similarity })),
    more,
  );
}
