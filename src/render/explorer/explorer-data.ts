import type { EntryType } from '../../lore/entry.js';
import type { Evidence } from '../../lore/evidence.js';
import type { RelationType } from '../../lore/relation.js';
import type { LineStyle } from '../line-styles.js';

/** The reader can change the theme after the data has loaded, so a colour comes in both. */
export interface Themed {
  dark: string;
  light: string;
}

export interface ExplorerNode {
  id: string;
  type: EntryType;
  name: string;
  /** Empty where none is known. */
  pantheon: string;
  roles: string[];
  summary: string;
  url: string;
  hasPage: boolean;
  /** True of the few who answer the question, or else of those it is about. */
  standsOut: boolean;
  /** The best known are named first. */
  prominence: number;
  /** From 0 to 1, like `y`. */
  x: number;
  y: number;
  size: number;
  colour: Themed;
}

export interface ExplorerEdge {
  /** The same in every graph that holds this relation. */
  id: string;
  source: string;
  target: string;
  type: RelationType;
  /** The relation as a short sentence. */
  fact: string;
  /** Written along the line where its kind does not say it all. */
  words: string;
  evidence: Evidence[];
  size: number;
  arrows: LineStyle['arrows'];
  disputed: boolean;
}

/** What the page is given, as JSON. */
export interface ExplorerData {
  title: string;
  credit: string;
  nodes: ExplorerNode[];
  edges: ExplorerEdge[];
  /** What each colour stands for, when that is a number of connections. */
  steps: { colour: Themed; meaning: string }[];
  /** The pictures' own, in the order of the legend. */
  lines: Record<RelationType, LineStyle & { colour: Themed }>;
  colours: { text: Themed; muted: Themed; background: Themed };
}
