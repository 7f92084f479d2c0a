import type { EntryGraph } from '../../lore/graph.js';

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

/** A pantheon or a generation, drawn as a captioned panel. */
export interface Section {
  caption: string;
  area: Area;
  pantheon?: string;
}

/** What is drawn, and roughly where. */
export interface Arrangement {
  graph: EntryGraph;
  columns: number;
  rows: number;
  /** Where each node may sit, by id. An area has a seat for each of its nodes. */
  areas: Map<string, Area>;
  sections: Section[];
}
