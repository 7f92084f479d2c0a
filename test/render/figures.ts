import type { Figure, GraphEdge, GraphNode } from '../../src/lore/graph.js';
import { natureOf } from '../../src/lore/relation-kinds.js';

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

const LABELS = { parent: 'parent of', consort: 'consort of', sibling: 'sibling of', equivalent: 'equivalent of' };

/** A kind that is not a type of relation is a shared role. */
export function edge(source, kind, target, more = {}): GraphEdge {
  const label = LABELS[kind] ?? kind;
  const evidence = [
    { quote: `${source} is told of as ${label} ${target}.`, url: 'https://wiki.example/a#b', page: source },
  ];
  return {
    source,
    target,
    ...natureOf(kind in LABELS ? kind : 'role'),
    label,
    evidence,
    distance: 0.4,
    disputed: false,
    ...more,
  };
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
