import type { EntryGraph, Figure } from '../../lore/graph.js';
import { type Colouring, colouringFor } from '../colouring.js';
import { altText, describeLeftOut } from '../describe.js';
import { type Label, labelAt } from '../layout/cards.js';
import type { Point } from '../layout/geometry.js';
import { type Diagram, layOut } from '../layout/lay-out.js';
import { withoutBystanders } from '../layout/thin-graph.js';
import type { PictureOptions } from '../renderer.js';
import { drawable } from '../text/drawable.js';
import { type Text, wrap } from '../text/wrap.js';
import { THEMES, type Theme } from '../theme.js';
import { wellFormed } from '../well-formed.js';
import { legendOf } from './legend.js';
import { type PlacedEntry, placeLegend } from './place-legend.js';
import { titleLines } from './title.js';

/** A whole picture with everything placed, in its pixels. */
export interface Composition {
  width: number;
  height: number;
  theme: Theme;
  colouring: Colouring;
  title: Label[];
  diagram: Diagram;
  /** A point of the diagram is drawn at `point * scale + offset`. */
  scale: number;
  offset: Point;
  legend: PlacedEntry[];
  notes: Label[];
  altText: string;
  leftOut?: string;
}

export const WIDTH = 1400;
export const MARGIN = 44;
const TEXT_WIDTH = WIDTH - 2 * MARGIN;
/** Above the title, below the credit, and on either side of the diagram, where a panel's edge needs less. */
const AIR = { top: 38, bottom: 26, roundCards: 44, roundPanels: 28 };
const LEADING = { title: 1.2, notes: 1.4 };
const NOTE_SIZES = { leftOut: 26, credit: 23 };
/** A small diagram is enlarged, but not past the height that a chat window shows unshrunk. */
const DIAGRAM = { width: WIDTH - 48, comfortableHeight: 900, maxScale: 1.6 };

export function compose(given: Figure, options: PictureOptions = {}): Composition {
  const graph = withoutBystanders(wellFormed(given.graph), given.answerIds);
  const figure = { ...given, graph, focus: given.focus.filter((id) => graph.nodes.some((node) => node.id === id)) };
  const theme = THEMES[options.theme ?? 'dark'];
  const diagram = layOut(figure);
  const edges = new Set([...diagram.lines.flatMap((line) => line.edges), ...diagram.memberships]);
  const drawn: EntryGraph = {
    nodes: diagram.cards.map(({ node }) => node),
    edges: figure.graph.edges.filter((edge) => edges.has(edge)),
  };
  const colouring = colouringFor(drawn, theme, options.colourBy);
  const leftOut = describeLeftOut(figure.graph, drawn, figure.shape);

  let y = AIR.top;
  const stack = (lines: Text[], leading: number): Label[] =>
    lines.map((text) => {
      y += text.size * leading;
      return labelAt(text, { x: WIDTH / 2, y: y - (text.size * leading) / 2 });
    });
  const title = stack(titleLines(figure, TEXT_WIDTH), LEADING.title);

  const { bounds } = diagram;
  const largest = Math.min(DIAGRAM.maxScale, Math.max(1, DIAGRAM.comfortableHeight / bounds.height));
  const scale = Math.min(largest, DIAGRAM.width / bounds.width);
  const air = diagram.panels.length > 0 ? AIR.roundPanels : AIR.roundCards;
  const offset = { x: WIDTH / 2 - (bounds.x + bounds.width / 2) * scale, y: y + air - bounds.y * scale };
  y += bounds.height * scale + 2 * air;

  const { legend, bottom } = placeLegend(legendOf(diagram, colouring, theme), { x: MARGIN, y }, TEXT_WIDTH);
  y = bottom;
  const note = (text: string, size: number): Text[] => wrap(drawable(text), { face: 'regular', size }, TEXT_WIDTH, 2);
  const notes = stack(
    [...note(leftOut ?? '', NOTE_SIZES.leftOut), ...note(figure.credit, NOTE_SIZES.credit)],
    LEADING.notes,
  );
  const words = { title, legend, notes, altText: altText(figure, drawn), leftOut };
  return { width: WIDTH, height: Math.ceil(y + AIR.bottom), theme, colouring, diagram, scale, offset, ...words };
}
