import type { ComparisonCell, ComparisonTable, Figure, GraphNode } from '../../lore/graph.js';
import { colouringFor } from '../colouring.js';
import { comparisonAltText } from '../describe.js';
import { lookOf } from '../entry-looks.js';
import { type Label, labelAt } from '../layout/cards.js';
import type { Box } from '../layout/geometry.js';
import type { PictureOptions } from '../renderer.js';
import { drawable } from '../text/drawable.js';
import { measure, type Text, type TextStyle, wrap } from '../text/wrap.js';
import { inkOn, mix, THEMES, type Theme } from '../theme.js';
import { MARGIN, WIDTH } from './compose.js';
import { drawBox, drawLabel } from './shapes.js';
import { svgDocument } from './to-svg.js';

/** Two columns with the rows' headings between them, everything placed in pixels. */
export interface ComparisonPicture {
  height: number;
  theme: Theme;
  boxes: { box: Box; radius: number; fill: string }[];
  labels: { label: Label; colour: string }[];
  altText: string;
}

/** A word or phrase in a cell, on a plate if both have it. */
interface Chip {
  text: Text;
  isShared: boolean;
  isMuted?: boolean;
}

const HEADINGS_WIDTH = 216;
const COLUMN_WIDTH = (WIDTH - 2 * MARGIN - HEADINGS_WIDTH) / 2;
const CENTRES = [MARGIN + COLUMN_WIDTH / 2, WIDTH - MARGIN - COLUMN_WIDTH / 2];
/** At 500 px wide, a cell's text is 14 px high. */
const STYLES = {
  name: { face: 'bold', size: 76 },
  longName: { face: 'bold', size: 48 },
  noun: { face: 'regular', size: 32 },
  heading: { face: 'bold', size: 36 },
  item: { face: 'regular', size: 40 },
  shared: { face: 'bold', size: 40 },
  link: { face: 'regular', size: 40 },
  key: { face: 'bold', size: 30 },
  credit: { face: 'regular', size: 23 },
} satisfies Record<string, TextStyle>;
const HEADER_HEIGHT = 144;
const LINE_HEIGHT = 60;
const CHIP = { padding: 14, gap: 12, height: 52 };
const ROW = { padding: 16, gap: 10, radius: 18 };

export function composeComparison(figure: Figure, table: ComparisonTable, options: PictureOptions): ComparisonPicture {
  const theme = THEMES[options.theme ?? 'dark'];
  const picture: ComparisonPicture = {
    height: MARGIN,
    theme,
    boxes: [],
    labels: [],
    altText: comparisonAltText(table),
  };
  const colouring = colouringFor(figure.graph, theme, 'pantheon');
  const nodes = table.subjects.map(({ id }) => figure.graph.nodes.find((node) => node.id === id));
  const colours = nodes.map((node) => (node ? colouring.of(node) : theme.neutral));

  for (const [side, { name }] of table.subjects.entries())
    addHeader(picture, side, name, nodes[side], colours[side] ?? '');
  addText(picture, [measure('and', STYLES.heading)], WIDTH / 2, MARGIN + HEADER_HEIGHT / 2, theme.muted);
  picture.height += HEADER_HEIGHT + ROW.gap;
  for (const row of table.rows) addRow(picture, row, colours);

  picture.height += ROW.padding;
  const isAnyShared = table.rows.some(({ cells }) => cells[0].items.some(({ isShared }) => isShared));
  const isApart = !isAnyShared && table.links.length === 0;
  for (const link of isApart ? ['Nothing in common in the sources'] : table.links)
    addNote(picture, link, STYLES.link, theme.text);
  if (isAnyShared) {
    addChips(
      picture,
      [{ text: measure('Both have this', STYLES.key), isShared: true }],
      WIDTH / 2,
      picture.height + LINE_HEIGHT / 2 + ROW.gap,
    );
    picture.height += LINE_HEIGHT + 2 * ROW.gap;
  }
  addNote(picture, figure.credit, STYLES.credit, theme.muted);
  picture.height = Math.ceil(picture.height + MARGIN / 2);
  return picture;
}

export function comparisonSvg(picture: ComparisonPicture, { hasBackground = true } = {}): string {
  return svgDocument({ ...picture, width: WIDTH }, hasBackground, [
    ...picture.boxes.map(({ box, radius, fill }) => drawBox(box, radius, `fill="${fill}"`)),
    ...picture.labels.map(({ label, colour }) => drawLabel(label, colour)),
  ]);
}

function columnBox(side: number, y: number, height: number): Box {
  return { x: (CENTRES[side] ?? 0) - COLUMN_WIDTH / 2, y, width: COLUMN_WIDTH, height };
}

function addHeader(
  picture: ComparisonPicture,
  side: number,
  name: string,
  node: GraphNode | undefined,
  fill: string,
): void {
  const room = COLUMN_WIDTH - 2 * ROW.padding;
  const text = drawable(name.slice(0, 120)) || '?';
  const whole = measure(text, STYLES.name);
  const lines = whole.width <= room ? [whole] : wrap(text, STYLES.longName, room, 2);
  const noun = node && lines.length === 1 ? wrap(lookOf(node).noun, STYLES.noun, room, 1) : [];
  picture.boxes.push({ box: columnBox(side, MARGIN, HEADER_HEIGHT), radius: ROW.radius, fill });
  addText(picture, [...lines, ...noun], CENTRES[side] ?? 0, MARGIN + HEADER_HEIGHT / 2, inkOn(fill));
}

function addRow(
  picture: ComparisonPicture,
  { heading, cells }: ComparisonTable['rows'][number],
  colours: string[],
): void {
  const { theme, height: top } = picture;
  const columns = cells.map(linesOf);
  const height = Math.max(...columns.map(({ length }) => length)) * LINE_HEIGHT + 2 * ROW.padding;
  const middle = top + height / 2;
  for (const [side, lines] of columns.entries()) {
    const fill = mix(colours[side] ?? theme.neutral, theme.background, theme.tint.card * 0.7);
    picture.boxes.push({ box: columnBox(side, top, height), radius: ROW.radius, fill });
    for (const [at, chips] of lines.entries()) {
      addChips(picture, chips, CENTRES[side] ?? 0, middle + (at - (lines.length - 1) / 2) * LINE_HEIGHT);
    }
  }
  addText(
    picture,
    wrap(drawable(heading), STYLES.heading, HEADINGS_WIDTH - ROW.padding, 1),
    WIDTH / 2,
    middle,
    theme.muted,
  );
  picture.height += height + ROW.gap;
}

/** The items run on, and one is broken only if it is longer than a line. */
function linesOf({ items, unshown }: ComparisonCell): Chip[][] {
  const room = COLUMN_WIDTH - 2 * ROW.padding;
  const chips = items.flatMap(({ text, isShared }, at): Chip[] => {
    const comma = !isShared && at < items.length - 1 ? ',' : '';
    const lines = wrap(
      drawable(text.slice(0, 120)) + comma,
      isShared ? STYLES.shared : STYLES.item,
      room - 2 * CHIP.padding,
      2,
    );
    return lines.map((line) => ({ text: line, isShared }));
  });
  const aside = items.length === 0 ? '—' : unshown > 0 ? `+${unshown}` : '';
  if (aside) chips.push({ text: measure(aside, STYLES.item), isShared: false, isMuted: true });
  const lines: Chip[][] = [];
  for (const chip of chips) {
    const last = lines.at(-1);
    if (last && widthOf([...last, chip]) <= room) last.push(chip);
    else lines.push([chip]);
  }
  return lines;
}

function widthOf(chips: Chip[]): number {
  return chips.reduce(
    (sum, { text, isShared }) => sum + text.width + (isShared ? 2 * CHIP.padding : 0) + CHIP.gap,
    -CHIP.gap,
  );
}

function addChips({ boxes, labels, theme }: ComparisonPicture, chips: Chip[], centre: number, y: number): void {
  let x = centre - widthOf(chips) / 2;
  for (const chip of chips) {
    const width = widthOf([chip]);
    const box = { x, y: y - CHIP.height / 2, width, height: CHIP.height };
    if (chip.isShared) boxes.push({ box, radius: CHIP.padding, fill: theme.answer });
    const colour = chip.isShared ? inkOn(theme.answer) : chip.isMuted ? theme.muted : theme.text;
    labels.push({ label: labelAt(chip.text, { x: x + width / 2, y }), colour });
    x += width + CHIP.gap;
  }
}

/** Lines centred on a point. */
function addText({ labels }: ComparisonPicture, lines: Text[], x: number, middle: number, colour: string): void {
  let y = middle - lines.reduce((sum, { size }) => sum + size, 0) / 2;
  for (const line of lines) {
    labels.push({ label: labelAt(line, { x, y: y + line.size / 2 }), colour });
    y += line.size;
  }
}

function addNote(picture: ComparisonPicture, words: string, style: TextStyle, colour: string): void {
  for (const line of wrap(drawable(words.slice(0, 240)), style, WIDTH - 2 * MARGIN, 2)) {
    addText(picture, [line], WIDTH / 2, picture.height + style.size * 0.7, colour);
    picture.height += style.size * 1.4;
  }
}
