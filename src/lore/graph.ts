import type { EntryType } from './entry.js';
import type { Relation } from './relation.js';

export interface GraphNode {
  id: string;
  /** A relative with no page is a `figure`. */
  type: EntryType;
  title: string;
  name: string;
  cultures: string[];
  roles: string[];
  /** The deity's page; for a relative with no page, the page that names them. */
  url: string;
  summary: string;
  prominence: number;
  hasPage: boolean;
}

export interface GraphEdge extends Relation {
  /** Cosine distance of the two deities' vectors; null where one of them has none. */
  distance: number | null;
  /** True when the sources give this as one of several competing versions. */
  disputed: boolean;
}

export interface EntryGraph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** A graph with all that a picture of it needs. */
export interface Figure {
  title: string;
  graph: EntryGraph;
  /** A family is drawn in generation rows, a chain in the order of its nodes. */
  shape: 'network' | 'family' | 'chain';
  /** Ids of the deities asked about, which are never left out. */
  focus: string[];
  /** Ids of those who answer the question, to stand out. */
  answerIds?: string[];
  /** Names the source and its licence. */
  credit: string;
}
