import { range } from '../collections.js';
import { type Box, centreOf, grow, PITCH, type Point, roundUp } from '../layout/geometry.js';
import { BEND_COST, type Terminal } from './find-path.js';
import { cellAt, EAST, type Grid, headingBetween, NORTH, pointOf, SOUTH, trafficAt, WEST } from './grid.js';

/** A line's course, cell by cell, from just outside one card to just outside another. */
export interface Course {
  cells: number[];
  /** The exact ends, on the cards' borders or on the line that it hangs from. */
  from: Point;
  to: Point;
}

export interface Port extends Terminal {
  /** The cells between `point` and the free cell, in that order. */
  lead(): number[];
  point: Point;
}

/** The cost of using each side of a card, by heading; infinite forbids it. */
export type SideCosts = [east: number, south: number, west: number, north: number];

/** Lines keep this far from cards, which also leaves room for an arrowhead. */
export const CLEARANCE = 17;
/** Lines meet a card at least this far from its corners. */
const CORNER = 22;
/** The most cells between two cards with none in between. */
export const NEIGHBOURS_LINE = 16;

/** Riding along a trunk is cheaper than drawing a new line. */
const TRUNK_COST = 0.3;
/** In steps of the grid: for a port right beside another line's, whose arrowheads would touch. */
const CROWDED_PORT_COST = 8;
/** For hanging children a step off the best place on their parents' line, and for leaving it sideways. */
const DROP_COSTS = { offPlace: 2.5, sideways: 6 };
/** In cells: children hang this near the end of a long line, and from a fork only if the other branch goes this far on. */
const DROP_REACH = { fromEnd: 3, pastFork: 5 };

/** The ways out of a card, heading away from it. */
export function portsOf(grid: Grid, box: Box, sideCosts: SideCosts, offCentreCost: number): Port[] {
  const centre = centreOf(box);
  const zone = grow(box, CLEARANCE);
  return [EAST, SOUTH, WEST, NORTH].flatMap((heading) => {
    const sideCost = sideCosts[heading] ?? 0;
    if (!Number.isFinite(sideCost)) return [];
    const isUpright = heading % 2 === 1;
    const sign = heading < WEST ? 1 : -1;
    const depth = (isUpright ? box.height : box.width) / 2;
    const reach = Math.floor((isUpright ? zone.height : zone.width) / 2 / PITCH) + 1;
    const spread = Math.floor(((isUpright ? box.width : box.height) / 2 - CORNER) / PITCH);
    const ports: Port[] = [];
    for (let offset = -spread; offset <= spread; offset++) {
      const at = (out: number): Point =>
        isUpright
          ? { x: centre.x + offset * PITCH, y: centre.y + sign * out }
          : { x: centre.x + sign * out, y: centre.y + offset * PITCH };
      const lead: number[] = [];
      for (let step = Math.floor(depth / PITCH) + 1; step < reach; step++) lead.push(cellAt(grid, at(step * PITCH)));
      const isCrowded = lead.some((cell) => {
        const side = grid.strides[1 - (heading % 2)] ?? 0;
        return trafficAt(grid, cell - side, heading % 2) + trafficAt(grid, cell + side, heading % 2) > 0;
      });
      const cost = sideCost + Math.abs(offset) * offCentreCost + (isCrowded ? CROWDED_PORT_COST : 0);
      ports.push({ cell: cellAt(grid, at(reach * PITCH)), heading, cost, lead: () => lead, point: at(depth) });
    }
    return ports;
  });
}

/** The ways to branch off the lines that leave the same card, sharing their course so far. */
export function branchesOf(grid: Grid, trunks: Course[]): Port[] {
  const seen = new Set<number>();
  const branches: Port[] = [];
  for (const { cells, from } of trunks) {
    for (let index = 1; index < cells.length; index++) {
      const cell = cells[index] ?? 0;
      if (seen.has(cell) || grid.blocked[cell] || isCrossing(grid, cells, index)) continue;
      seen.add(cell);
      const arrival = headingBetween(grid, cells[index - 1] ?? 0, cell);
      const lead = (): number[] => cells.slice(0, index + 1);
      for (const heading of [arrival, (arrival + 1) % 4, (arrival + 3) % 4]) {
        const cost = index * TRUNK_COST + 1 + (heading === arrival ? 0 : BEND_COST);
        branches.push({ cell: cell + (grid.strides[heading] ?? 0), heading, cost, lead, point: from });
      }
    }
  }
  return branches;
}

/** The one way out of a card by a stem that runs down through its words. */
export function stemOf(grid: Grid, box: Box, words: Box): Port {
  const { x } = centreOf(box);
  const [top, bottom] = [box.y + box.height, words.y + words.height + CLEARANCE];
  const ys = range(Math.floor(top / PITCH) + 1, Math.ceil(bottom / PITCH)).map((step) => step * PITCH);
  const cell = cellAt(grid, { x, y: roundUp(bottom, PITCH) });
  return { cell, heading: SOUTH, cost: 0, lead: () => ys.map((y) => cellAt(grid, { x, y })), point: { x, y: top } };
}

/** The ways for children to hang from their parents' line, on the stretch that belongs to that couple alone. */
export function dropsOf(grid: Grid, { cells }: Course, others: Course[]): Port[] {
  const sharedLength = (other: Course): number => cells.findIndex((cell, index) => other.cells[index] !== cell);
  const shared = others.map(sharedLength);
  const fork = Math.max(0, ...shared) - 1;
  const isOwnFork = others.every(
    (other, index) => shared[index] !== fork + 1 || other.cells.length > fork + DROP_REACH.pastFork,
  );
  // On a long line the children hang near the partner at its end, or they would seem to be a bystander's.
  const ideal =
    fork < 0 && cells.length <= NEIGHBOURS_LINE ? (cells.length - 1) / 2 : cells.length - DROP_REACH.fromEnd;
  return cells.flatMap((cell, index) => {
    const isOwn = index > fork || (index === fork && isOwnFork);
    if (!isOwn || grid.blocked[cell] || (index > fork && isCrossing(grid, cells, index))) return [];
    return [SOUTH, EAST, WEST].map((heading) => {
      const cost = Math.abs(index - ideal) * DROP_COSTS.offPlace + (heading === SOUTH ? 0 : DROP_COSTS.sideways);
      return {
        cell: cell + (grid.strides[heading] ?? 0),
        heading,
        cost,
        lead: () => [cell],
        point: pointOf(grid, cell),
      };
    });
  });
}

/** True where another line passes straight across. */
function isCrossing(grid: Grid, cells: number[], index: number): boolean {
  const [before, cell = 0, after] = [cells[index - 1], cells[index], cells[index + 1]];
  if (before === undefined || after === undefined || cell - before !== after - cell) return false;
  const across = 1 - (headingBetween(grid, cell, after) % 2);
  const side = grid.strides[across] ?? 0;
  return [cell - side, cell, cell + side].every((each) => trafficAt(grid, each, across) > 0);
}
