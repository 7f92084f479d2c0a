import type { Evidence } from '../../lore/evidence.js';
import type { RelationType } from '../../lore/relation.js';

export interface ExplorerNode {
  name: string;
  /** Empty where none is known. */
  pantheon: string;
  roles: string[];
  summary: string;
  url: string;
  hasPage: boolean;
  /** From 0 to 1, like `y`. */
  x: number;
  y: number;
  size: number;
  color: string;
}

export interface ExplorerEdge {
  /** Positions in the list of nodes. */
  source: number;
  target: number;
  type: RelationType;
  /** The relation as a short sentence. */
  fact: string;
  /** Written along the line where its kind does not say it all. */
  words: string;
  evidence: Evidence[];
  size: number;
  color: string;
  isDirected: boolean;
  disputed: boolean;
}

/** What the page is given, as JSON. */
export interface ExplorerData {
  nodes: ExplorerNode[];
  edges: ExplorerEdge[];
  focus: number[];
  /** What each colour stands for, when that is a number of connections. */
  steps: { colour: string; meaning: string }[];
  colours: { text: string; background: string };
}
