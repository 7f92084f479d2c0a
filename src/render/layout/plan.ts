import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import type { Stacking } from './stacking.js';
import type { Trunk } from './trunk.js';

/** A block of the table of seats. Areas of a plan are either the same object or share no seat. */
export interface Area {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

/** Columns go in halves, so that a card can stand centred over two others. */
export interface Seat {
  column: number;
  row: number;
}

/** What a panel holds. Those outside every group have a panel too, which is not drawn. */
export type Heading =
  { kind: 'pantheon' | 'generation'; caption: string } | { kind: 'group'; groupId: string } | { kind: 'outside' };

export interface Section {
  heading: Heading;
  area: Area;
}

/** Where a node may sit, and a row there to start from. */
export interface Allotment {
  area: Area;
  row: number;
}

/** What is drawn, and roughly where. */
export interface Arrangement {
  /** Its edges are those to draw as lines. */
  graph: EntryGraph;
  /** The edges that a frame shows in place of a line. */
  memberships?: GraphEdge[];
  trunk?: Trunk;
  columns: number;
  rows: number;
  /** By node id. The starting rows keep every stacking, and overfill no area. */
  allotments: Map<string, Allotment>;
  stackings: Stacking[];
  sections: Section[];
}
