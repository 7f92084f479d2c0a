import type { EntryType } from './entry.js';
import type { Relation } from './relation.js';

export interface GraphNode {
  id: string;
  /** A relative with no page is a `figure`; the value of a `Fact` has the fact's `valueType`. */
  type: EntryType;
  title: string;
  name: string;
  cultures: string[];
  roles: string[];
  /** The entry's page; for a node with no page, the page that names it. */
  url: string;
  summary: string;
  prominence: number;
  hasPage: boolean;
  /** Ids of the nodes that are its usual grandparents, so that they stand above it though the parent is not drawn. */
  grandparentIds?: string[];
}

export interface GraphEdge extends Relation {
  /** Cosine distance of the two entries' vectors; null where one of them has none. */
  distance: number | null;
  /** True of a rarer version among competing ones. The usual account is never disputed. */
  disputed: boolean;
}

export interface EntryGraph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** Two side by side, in words ready to draw. */
export interface ComparisonTable {
  subjects: [{ id: string; name: string }, { id: string; name: string }];
  rows: { heading: string; cells: [ComparisonCell, ComparisonCell] }[];
  /** Sentences on what joins the two. */
  links: string[];
}

export interface ComparisonCell {
  items: { text: string; isShared: boolean }[];
  /** How many more there are. */
  unshown: number;
}

/** A graph with all that a picture of it needs. */
export interface Figure {
  title: string;
  graph: EntryGraph;
  /** A family is drawn in generation rows, a chain in the order of its nodes, and a comparison as its `table`. */
  shape: 'network' | 'family' | 'chain' | 'comparison';
  table?: ComparisonTable;
  /** Ids of the entries asked about, which are never left out. */
  focus: string[];
  /**
   * Ids of those who answer the question, to stand out. Unset where the graph as a whole is the answer, as in a family
   * tree or a yes or no; empty where the answer is not in the graph.
   */
  answerIds?: string[];
  /** Names the source and its licence. */
  credit: string;
}

/** False where a picture would not show the answer, and so should not be sent. */
export function isWorthDrawing({ graph: { nodes, edges }, focus, answerIds, table }: Figure): boolean {
  if (table) return true;
  if (answerIds) return edges.some(({ source, target }) => answerIds.includes(source) || answerIds.includes(target));
  // A list reads well with no lines, but one card, or two subjects that nothing joins, says no more than the title.
  const isUnjoinedPair = nodes.length === 2 && focus.length === 2 && edges.length === 0;
  return nodes.length > 1 && !isUnjoinedPair;
}
