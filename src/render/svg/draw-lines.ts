import type { RelationType } from '../../lore/relation.js';
import { sortBy, sum } from '../collections.js';
import type { Label } from '../layout/cards.js';
import { PITCH, type Point, stepsBetween } from '../layout/geometry.js';
import type { Diagram } from '../layout/lay-out.js';
import { closenessScale } from '../measures.js';
import { plateOf } from '../routing/place-words.js';
import type { Line } from '../routing/route-links.js';
import { mix, type Theme } from '../theme.js';
import { broodColours } from './brood-colours.js';
import { drawBox, drawLabel, round } from './shapes.js';

export interface Stroke {
  type: RelationType;
  colour: string;
  /** One version among competing traditions. */
  disputed: boolean;
  /** From 0 to 1. */
  closeness: number;
  points: Point[];
  isUpward?: boolean;
  underpasses: Point[];
}

const DASHES: Partial<Record<RelationType, string>> = {
  sibling: 'stroke-dasharray="26 7 5 7"',
  equivalent: 'stroke-dasharray="19 10"',
  role: 'stroke-dasharray="0.1 13" stroke-linecap="round"',
};
const LEAST_WIDTHS = { parent: 3, consort: 8, sibling: 2.8, equivalent: 2.8, role: 4.5, other: 2.8 };
const DISPUTED_DASHES = 'stroke-dasharray="8 7"';
const ARROW_LENGTH = 17;
const CORNER_RADIUS = PITCH * 1.25;
const UNDERPASS = 10;

export function drawLines(diagram: Diagram, theme: Theme): string {
  const { lines } = diagram;
  const broods = broodColours(diagram, theme);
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

/** Consorts are joined by a double line, whose cores are drawn last so that branches merge cleanly. */
export function drawStrokes(strokes: Stroke[], theme: Theme): string {
  const bodies = sortBy(strokes, ({ disputed }) => (disputed ? 0 : 1)).map(drawStroke);
  const cores = strokes
    .filter(({ type }) => type === 'consort')
    .map(({ points, underpasses }) => `<path d="${pathOf(points, underpasses)}" stroke-width="3"/>`);
  return `<g fill="none">${bodies.join('')}<g stroke="${theme.background}">${cores.join('')}</g></g>`;
}

export function drawWords(words: Label, colour: string, theme: Theme): string {
  const plate = `fill="${theme.background}" stroke="${mix(colour, theme.background, 0.45)}" stroke-width="1.5"`;
  return drawBox(plateOf(words), 12, plate) + drawLabel(words, colour);
}

/** Marks where children hang from their parents' line. */
export function drawKnot({ x, y }: Point, colour: string, theme: Theme): string {
  return `<circle cx="${round(x)}" cy="${round(y)}" r="11" fill="${colour}" stroke="${theme.background}" stroke-width="3"/>`;
}

function drawStroke({ type, colour, disputed, closeness, points, isUpward, underpasses }: Stroke): string {
  // Dashes wider than a trunk that they share would show as bumps on it.
  const width = LEAST_WIDTHS[type] + (disputed && !DASHES[type] ? 0 : closeness * 4.5);
  const dashes = DASHES[type] ?? (disputed ? DISPUTED_DASHES : '');
  const paint = `stroke="${colour}" stroke-width="${round(width)}" ${dashes}`;
  const [before, tip] = isUpward ? points.slice(0, 2).reverse() : points.slice(-2);
  if ((type !== 'parent' && type !== 'other') || !before || !tip)
    return `<path d="${pathOf(points, underpasses)}" ${paint}/>`;

  const base = towards(tip, before, ARROW_LENGTH);
  const half = 8 + width / 2;
  const [dx, dy] = tip.x === before.x ? [half, 0] : [0, half];
  const head = `M${at(tip)}L${at({ x: base.x + dx, y: base.y + dy })}L${at({ x: base.x - dx, y: base.y - dy })}Z`;
  const shaft = pathOf(points.with(isUpward ? 0 : -1, towards(tip, before, ARROW_LENGTH - 1)), underpasses);
  return `<path d="${shaft}" ${paint}/><path d="${head}" fill="${colour}"/>`;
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
