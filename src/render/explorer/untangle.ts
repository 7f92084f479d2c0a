import type { Point } from '../layout/geometry.js';

// Runs on the server and in the browser, so it imports nothing of Node's.

/** The work grows with the square of the lines, and among more than this it would hardly show. */
const MOST_UNTANGLED = { nodes: 60, links: 160 };
const ROUNDS = 36;
/** How far a node may move in the first round and in the last, as a share of the frame's height. */
const STEP = { first: 0.6, last: 0.015 };
const TRIES = 7;
/**
 * Lengths are counted in spacings, the distance between nodes that are spread evenly. Two nodes a spacing apart cost
 * 1; the rest was weighed against that by eye. A node on a line is the worst, since it seems to be the line's end.
 */
const COST = { lineLength: 0.3, crossing: 0.9, nodeOnLine: 5, nearFrame: 0.6 };
/** In spacings: how far from a line a node is clear of it. */
const CLEARANCE = 0.36;
/** An irrational share of a turn, so that no direction is tried twice. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export type Link = [Point, Point];

/**
 * Moves the points, within a frame that is 1 high, to where they are evenly spread, off each other's lines, and with
 * few lines crossing. A force layout sees only the first of these. The same start always gives the same result.
 * A large graph is left as it is.
 */
export function untangle(points: Point[], links: Link[], width: number): void {
  if (points.length > MOST_UNTANGLED.nodes || links.length > MOST_UNTANGLED.links) return;
  const spacing = Math.sqrt(width / points.length);
  const isInside = ({ x, y }: Point): boolean => x >= 0 && x <= width && y >= 0 && y <= 1;
  let bearing = 0;
  for (const point of points) Object.assign(point, { x: within(point.x, width), y: within(point.y, 1) });
  for (let round = 0; round < ROUNDS; round++) {
    const step = STEP.first * (STEP.last / STEP.first) ** (round / (ROUNDS - 1));
    for (const point of points) {
      const costHere = costOfPlace(point, points, links, spacing, width);
      let least = costHere();
      for (let count = 0; count < TRIES; count++) {
        const { x, y } = point;
        bearing += GOLDEN_ANGLE;
        Object.assign(point, { x: x + step * Math.cos(bearing), y: y + step * Math.sin(bearing) });
        const cost = isInside(point) ? costHere() : least;
        if (cost < least) least = cost;
        else Object.assign(point, { x, y });
      }
    }
  }
}

/** One link for each pair that has a tie, however many it has. */
export function linksAmong(points: Map<string, Point>, ties: Iterable<{ source: string; target: string }>): Link[] {
  const links = new Map<string, Link>();
  for (const { source, target } of ties) {
    const [from, to] = [points.get(source), points.get(target)];
    if (from && to) links.set(JSON.stringify([source, target].sort()), [from, to]);
  }
  return [...links.values()];
}

/** Gives the function that prices the point wherever it then is. */
function costOfPlace(point: Point, points: Point[], links: Link[], spacing: number, width: number): () => number {
  const others = points.filter((other) => other !== point);
  const [own, foreign] = [links.filter((link) => link.includes(point)), links.filter((link) => !link.includes(point))];
  const onLine = (node: Point, link: Link): number =>
    COST.nodeOnLine * Math.max(0, 1 - Math.sqrt(squareToLine(node, link)) / spacing / CLEARANCE) ** 2;
  return () => {
    const toFrame = Math.min(point.x, width - point.x, point.y, 1 - point.y) / spacing;
    let cost = COST.nearFrame * Math.max(0, 1 - toFrame);
    for (const other of others) cost += (spacing ** 2 / (squareBetween(point, other) || Number.EPSILON)) ** 1.5;
    for (const link of foreign) cost += onLine(point, link);
    for (const link of own) {
      cost += (COST.lineLength * squareBetween(link[0], link[1])) / spacing ** 2;
      for (const other of others) if (other !== link[0] && other !== link[1]) cost += onLine(other, link);
      for (const line of foreign) if (straddles(link, line) && straddles(line, link)) cost += COST.crossing;
    }
    return cost;
  };
}

function within(value: number, most: number): number {
  return Math.min(most, Math.max(0, value));
}

function squareBetween(a: Point, b: Point): number {
  return (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
}

function squareToLine(point: Point, link: Link): number {
  const { 0: from, 1: to } = link;
  const across = to.x - from.x;
  const up = to.y - from.y;
  const along = within(((point.x - from.x) * across + (point.y - from.y) * up) / (across ** 2 + up ** 2) || 0, 1);
  return (from.x + along * across - point.x) ** 2 + (from.y + along * up - point.y) ** 2;
}

/** True where the ends of the one lie on opposite sides of the other. */
function straddles(one: Link, other: Link): boolean {
  return sideOf(one[0], other) * sideOf(one[1], other) < 0;
}

function sideOf(point: Point, { 0: from, 1: to }: Link): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}
