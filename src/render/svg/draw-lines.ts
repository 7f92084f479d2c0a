import type { RelationType } from '../../lore/relation.js';
import { sortBy, sum } from '../collections.js';
import type { Label } from '../layout/cards.js';
import { PITCH, type Point, stepsBetween } from '../layout/geometry.js';
import { LINE_STYLES } from '../line-styles.js';
import { closenessScale } from '../measures.js';
import { plateOf } from '../routing/place-words.js';
import type { Line } from '../routing/route-links.js';
import { mix, type Theme } from '../theme.js';
import { broodColours } from './brood-colours.js';
import { drawBox, drawLabel, round } from './shapes.js';

export interface Stroke {
  type: RelationType;
  colour: string;
  /** A rarer account. */
  disputed: boolean;
  /** From 0 to 1. */
  closeness: number;
  points: Point[];
  isReversed?: boolean;
  underpasses: Point[];
}

const DOTS = 'stroke-dasharray="0.1 13" stroke-linecap="round"';
const RARER_ACCOUNT = 'stroke-dasharray="11 9"';
/** What the closest pair in a picture adds to the width of its line. */
const WIDTH_FOR_CLOSENESS = 3.5;
const DOUBLE_LINE_CORE = 3;
const ARROW_HALF_WIDTH = 8;
const ARROW_LENGTH = 17;
const CORNER_RADIUS = PITCH * 1.25;
const UNDERPASS = 10;

export function drawLines(lines: Line[], theme: Theme): string {
  const broods = broodColours(lines, theme);
  const colourOf = (line: Line): string => broods.get(line) ?? theme.lines[line.edges[0].type];
  const closenessOf = closenessScale(lines.flatMap(({ edges }) => edges));
  const strokes = lines.map((line) => ({
    ...line,
    type: line.edges[0].type,
    colour: colourOf(line),
    disputed: line.edges.some(({ disputed }) => disputed),
    closeness: sum(line.edges.map(closenessOf)) / line.edges.length,
  }));
  const knots = strokes.flatMap(({ edges, points: [start], colour }) =>
    edges.length > 1 && start ? drawKnot(start, colour, theme) : [],
  );
  const words = strokes.map(({ colour, words }) => (words ? drawWords(words, colour, theme) : ''));
  return drawStrokes(strokes, theme) + [...new Set(knots), ...words].join('');
}

/** Solid lines cover dashed ones on a shared trunk. The cores of double lines are drawn last so that branches merge cleanly. */
export function drawStrokes(strokes: Stroke[], theme: Theme): string {
  const bodies = sortBy(strokes, ({ disputed }) => (disputed ? 0 : 1)).map(drawStroke);
  const cores = strokes
    .filter(({ type }) => LINE_STYLES[type].stroke === 'double')
    .map(({ points, underpasses }) => `<path d="${pathOf(points, underpasses)}" stroke-width="${DOUBLE_LINE_CORE}"/>`);
  return `<g fill="none">${bodies.join('')}<g stroke="${theme.background}">${cores.join('')}</g></g>`;
}

function drawWords(words: Label, colour: string, theme: Theme): string {
  const plate = `fill="${theme.background}" stroke="${mix(colour, theme.background, 0.45)}" stroke-width="1.5"`;
  return drawBox(plateOf(words), 12, plate) + drawLabel(words, colour);
}

/** Marks where children hang from their parents' line. */
function drawKnot({ x, y }: Point, colour: string, theme: Theme): string {
  return `<circle cx="${round(x)}" cy="${round(y)}" r="11" fill="${colour}" stroke="${theme.background}" stroke-width="3"/>`;
}

function drawStroke({ type, colour, disputed, closeness, points, isReversed, underpasses }: Stroke): string {
  const style = LINE_STYLES[type];
  // Dashes wider than a trunk that they share would show as bumps on it.
  const width = style.width + (disputed ? 0 : closeness * WIDTH_FOR_CLOSENESS);
  const pattern = style.stroke === 'dotted' ? DOTS : disputed ? RARER_ACCOUNT : '';
  const ends = { none: [], target: [isReversed ? 0 : -1], both: [0, -1] }[style.arrows];
  let shaft = points;
  const heads = ends.map((end) => {
    const [tip, before] = end === 0 ? points : points.toReversed();
    if (!tip || !before) return '';
    shaft = shaft.with(end, towards(tip, before, ARROW_LENGTH - 1));
    const { x, y } = towards(tip, before, ARROW_LENGTH);
    const half = ARROW_HALF_WIDTH + width / 2;
    const [dx, dy] = tip.x === before.x ? [half, 0] : [0, half];
    return `<path d="M${at(tip)}L${at({ x: x + dx, y: y + dy })}L${at({ x: x - dx, y: y - dy })}Z" fill="${colour}"/>`;
  });
  return `<path d="${pathOf(shaft, underpasses)}" stroke="${colour}" stroke-width="${round(width)}" ${pattern}/>${heads.join('')}`;
}

/** Rounds the corners, and breaks the line where it passes beneath another. */
function pathOf(points: Point[], underpasses: Point[]): string {
  let path = '';
  for (const [index, to] of points.entries()) {
    const [from, next] = [points[index - 1], points[index + 1]];
    if (!from) {
      path += `M${at(to)}`;
      continue;
    }
    const onStroke = underpasses.filter(
      (gap) => stepsBetween(from, gap) + stepsBetween(gap, to) === stepsBetween(from, to),
    );
    for (const gap of sortBy(onStroke, (gap) => stepsBetween(from, gap))) {
      path += `L${at(towards(gap, from, UNDERPASS))}M${at(towards(gap, to, UNDERPASS))}`;
    }
    if (!next) return `${path}L${at(to)}`;
    const radius = Math.min(
      CORNER_RADIUS,
      stepsBetween(from, to) / (index === 1 ? 1 : 2),
      stepsBetween(to, next) / (index === points.length - 2 ? 1 : 2),
      ...underpasses.map((gap) => stepsBetween(gap, to) - UNDERPASS),
    );
    path += `L${at(towards(to, from, radius))}Q${at(to)} ${at(towards(to, next, radius))}`;
  }
  return path;
}

function towards(from: Point, to: Point, distance: number): Point {
  return { x: from.x + Math.sign(to.x - from.x) * distance, y: from.y + Math.sign(to.y - from.y) * distance };
}

function at({ x, y }: Point): string {
  return `${round(x)} ${round(y)}`;
}
