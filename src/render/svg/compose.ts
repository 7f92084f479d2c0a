import type { DeityGraph, Figure } from '../../lore/graph.js';
import { sum } from '../collections.js';
import { type Colouring, colouringFor } from '../colouring.js';
import { altText, describeLeftOut, titleFromNames } from '../describe.js';
import { type Label, labelAt } from '../layout/cards.js';
import type { Point } from '../layout/geometry.js';
import { type Diagram, layOut } from '../layout/lay-out.js';
import type { PictureOptions } from '../renderer.js';
import { drawable, isLegible } from '../text/drawable.js';
import { hasGlyphs } from '../text/fonts.js';
import { type Text, wrap } from '../text/wrap.js';
import { THEMES, type Theme } from '../theme.js';
import { wellFormed } from '../well-formed.js';
import { type LegendEntry, legendOf } from './legend.js';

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
  legend: { entry: LegendEntry; at: Point; label: Label }[];
  notes: Label[];
  altText: string;
  leftOut?: string;
}

const WIDTH = 1400;
const MARGIN = 44;
const TEXT_WIDTH = WIDTH - 2 * MARGIN;
const DIAGRAM = { width: WIDTH - 48, comfortableHeight: 900, maxScale: 1.6 };
const LEGEND = { size: 29, lineHeight: 46, symbolGap: 12, entryGap: 36 };

export function compose(given: Figure, options: PictureOptions = {}): Composition {
  const figure = { ...given, graph: wellFormed(given.graph) };
  figure.focus = figure.focus.filter((id) => figure.graph.nodes.some((node) => node.id === id));
  const theme = THEMES[options.theme ?? 'dark'];
  const diagram = layOut(figure);
  const edges = new Set(diagram.lines.flatMap((line) => line.edges));
  const drawn: DeityGraph = {
    nodes: diagram.cards.map(({ node }) => node),
    edges: figure.graph.edges.filter((edge) => edges.has(edge)),
  };
  const colouring = colouringFor(drawn, theme, options.colourBy ?? (figure.shape === 'chain' ? 'pantheon' : undefined));
  const leftOut = describeLeftOut(figure.graph, drawn, figure.shape);

  let y = MARGIN - 6;
  const stack = (lines: Text[], leading: number): Label[] =>
    lines.map((text) => {
      y += text.size * leading;
      return labelAt(text, { x: WIDTH / 2, y: y - (text.size * leading) / 2 });
    });
  const title = stack(titleLines(figure), 1.2);

  const { bounds } = diagram;
  const largest = Math.min(DIAGRAM.maxScale, Math.max(1, DIAGRAM.comfortableHeight / bounds.height));
  const scale = Math.min(largest, DIAGRAM.width / bounds.width);
  const air = diagram.panels.length > 0 ? 28 : 44;
  const offset = { x: WIDTH / 2 - (bounds.x + bounds.width / 2) * scale, y: y + air - bounds.y * scale };
  y += bounds.height * scale + 2 * air - 8;

  const { legend, bottom } = placeLegend(legendOf(diagram, colouring, theme), y);
  y = bottom + 6;
  const note = (text: string, size: number): Text[] => wrap(drawable(text), { face: 'regular', size }, TEXT_WIDTH, 2);
  const notes = stack([...note(leftOut ?? '', 26), ...note(figure.credit, 23)], 1.4);
  const words = { title, legend, notes, altText: altText(figure, drawn), leftOut };
  return { width: WIDTH, height: Math.ceil(y + 26), theme, colouring, diagram, scale, offset, ...words };
}

/** One large line if it fits; otherwise two smaller ones of about the same length. */
function titleLines({ title, graph }: Figure): Text[] {
  const text = drawable((isLegible(title) ? title : titleFromNames(graph.nodes)).slice(0, 400));
  const face = hasGlyphs(text, 'display') ? 'display' : 'bold';
  const [line] = wrap(text, { face, size: 62 }, Number.POSITIVE_INFINITY, 1);
  if (!line) return [];
  const size = Math.min(62, Math.floor((62 * TEXT_WIDTH) / line.width));
  if (size >= 48) return wrap(text, { face, size }, TEXT_WIDTH, 1);
  const even = wrap(text, { face, size: 48 }, Math.min(TEXT_WIDTH, (line.width * 48) / 62 / 2 + 120), 2);
  return even.at(-1)?.text.endsWith('…') ? wrap(text, { face, size: 42 }, TEXT_WIDTH, 2) : even;
}

/** In centred rows of about the same length. */
function placeLegend(entries: LegendEntry[], top: number): { legend: Composition['legend']; bottom: number } {
  const items = entries.flatMap((entry) =>
    wrap(drawable(entry.meaning), { face: 'regular', size: LEGEND.size }, 480, 1).map((text) => {
      return { entry, text, width: entry.symbolWidth + LEGEND.symbolGap + text.width + LEGEND.entryGap };
    }),
  );
  const widthOf = (row: typeof items): number => sum(row.map(({ width }) => width));
  const even = widthOf(items) / Math.ceil(widthOf(items) / TEXT_WIDTH);
  const rows: (typeof items)[] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && widthOf(row) + item.width / 2 <= even && widthOf(row) + item.width <= TEXT_WIDTH + LEGEND.entryGap)
      row.push(item);
    else rows.push([item]);
  }
  const legend = rows.flatMap((row, index) => {
    const y = top + (index + 0.5) * LEGEND.lineHeight;
    let x = (WIDTH - widthOf(row) + LEGEND.entryGap) / 2;
    return row.map(({ entry, text, width }) => {
      const at = { x: Math.round(x), y: Math.round(y) };
      x += width;
      return { entry, at, label: labelAt(text, { x: x - LEGEND.entryGap - text.width / 2, y }) };
    });
  });
  return { legend, bottom: top + rows.length * LEGEND.lineHeight };
}
