import type { Card, Label } from '../layout/cards.js';
import { type Box, boundsOf, boxAround, centreOf, grow, PITCH } from '../layout/geometry.js';
import type { Panel } from '../layout/table.js';
import type { Text } from '../text/wrap.js';
import { findPath } from './find-path.js';
import { addToll, block, cellsIn, createGrid, type Grid, occupy, pointOf } from './grid.js';
import type { Connector } from './links.js';
import { placeWords, plateOf } from './place-words.js';
import {
  branchesOf,
  CLEARANCE,
  type Course,
  dropsOf,
  NEIGHBOURS_LINE,
  type Port,
  portsOf,
  type SideCosts,
} from './terminals.js';

export interface Route extends Course {
  link: Connector;
  words?: Label;
}

/** The state of one attempt to route all the links. */
export interface Router {
  grid: Grid;
  boxes: Map<string, Box>;
  /** What words may not cover. */
  taken: Box[];
  routes: Route[];
}

const NEVER = Number.POSITIVE_INFINITY;
const SIDES = {
  any: [0, 0, 0, 0],
  parent: [14, 0, 14, 24],
  child: [20, 36, 20, 0],
  partner: [4, 0, 4, 9],
  fan: [10, 0, 10, 0],
  below: [NEVER, 0, NEVER, NEVER],
  above: [NEVER, NEVER, NEVER, 0],
  beside: [0, NEVER, NEVER, NEVER],
} satisfies Record<string, SideCosts>;

/** Lines may go this far outside the cards. */
const MARGIN = { x: 48, y: 80 };

export function createRouter(cards: Card[], panels: Panel[]): Router {
  const around = boundsOf(
    cards.map(({ box }) => boxAround(centreOf(box), box.width + 2 * MARGIN.x, box.height + 2 * MARGIN.y)),
  );
  const grid = createGrid(panels.length > 0 ? grow(boundsOf(panels.map(({ box }) => box)), -8) : around);
  const captions = panels.flatMap(({ caption }) => caption?.box ?? []);
  for (const caption of captions) block(grid, grow(caption, 9));
  for (const { box } of cards) {
    block(grid, grow(box, CLEARANCE));
    // Tolls draw lines towards the middle of the gaps, and off the seams between panels.
    for (const cell of cellsIn(grid, grow(box, CLEARANCE + PITCH))) {
      addToll(grid, cell, 0, pointOf(grid, cell).y < box.y ? 0.9 : 0.45);
      addToll(grid, cell, 1, 0.15);
    }
  }
  for (const { box } of panels) {
    for (const cell of cellsIn(grid, { ...box, y: box.y - 20, height: 28 })) addToll(grid, cell, 0, 0.4);
  }
  const boxes = new Map(cards.map(({ node, box }) => [node.id, box]));
  return { grid, boxes, taken: [...boxes.values(), ...captions], routes: [] };
}

/** Adds the link's line, with its words if it must have some. False if there is no room for it. */
export function addRoute(router: Router, link: Connector, text?: Text, mayLoop = true): boolean {
  const ways = [usualSides(router, link)];
  // The shortest line may be too short for its words; one that loops out is longer.
  if (text && mayLoop) ways.push([SIDES.below, SIDES.below], [SIDES.above, SIDES.above], [SIDES.beside, SIDES.beside]);
  for (const [leaving, arriving] of ways) {
    const course = findCourse(router, link, leaving, arriving);
    const words = course && text && placeWords(router.grid, course.cells, text, router.taken, 0);
    if (!course || (text && !words)) continue;
    occupy(router.grid, course.cells);
    const route = { ...course, link };
    router.routes.push(route);
    if (words) setWords(router, route, words);
    return true;
  }
  return false;
}

function usualSides(
  { boxes }: Router,
  { edges: [{ type, source, target }], isReversed, bundle }: Connector,
): [leaving: SideCosts, arriving: SideCosts] {
  const descent = (boxes.get(target)?.y ?? 0) - (boxes.get(source)?.y ?? 0);
  if (type !== 'parent' && bundle && Math.abs(descent) > PITCH) return [SIDES.fan, SIDES.fan];
  if (type === 'parent' && descent > PITCH)
    return isReversed ? [SIDES.child, SIDES.parent] : [SIDES.parent, SIDES.child];
  return type === 'consort' ? [SIDES.partner, SIDES.partner] : [SIDES.any, SIDES.any];
}

export function setWords(router: Router, route: Route, words: Label): void {
  route.words = words;
  router.taken.push(plateOf(words));
  block(router.grid, grow(plateOf(words), 6));
}

function findCourse(router: Router, link: Connector, leaving: SideCosts, arriving: SideCosts): Course | undefined {
  const box = router.boxes.get(link.to);
  const ends = box
    ? portsOf(router.grid, box, arriving, offCentreCost(link)).map((port) => ({ ...port, heading: port.heading ^ 2 }))
    : [];
  const path = findPath(router.grid, startsOf(router, link, leaving), ends);
  if (!path) return undefined;
  const { start, cells, end } = path;
  return { cells: [...start.lead(), ...cells, ...end.lead().toReversed()], from: start.point, to: end.point };
}

/** Above 1, a line goes the extra way to meet the middle of a card, as in a family tree. */
function offCentreCost({ edges: [{ type }] }: Connector): number {
  return type === 'parent' || type === 'consort' ? 1.7 : 0.7;
}

function startsOf({ grid, boxes, routes }: Router, link: Connector, leaving: SideCosts): Port[] {
  const trunks = routes.filter((route) => link.bundle !== undefined && route.link.bundle === link.bundle);
  // The short line between partners side by side is left whole, for their children to hang from.
  const isShort = ({ cells, from, to }: Route): boolean =>
    link.edges[0].type !== 'parent' && from.y === to.y && cells.length <= NEIGHBOURS_LINE;
  const branches = branchesOf(
    grid,
    trunks.filter((trunk) => !isShort(trunk)),
  );
  if (link.couple) {
    const line = routes.find((route) => route.link.edges[0] === link.couple);
    if (!line || trunks.length > 0) return branches;
    const others = routes.filter((route) => route !== line && route.cells[0] === line.cells[0]);
    return dropsOf(grid, line, others);
  }
  const box = boxes.get(link.from);
  const ports = box ? portsOf(grid, box, leaving, offCentreCost(link) * (link.bundle ? 2 : 1)) : [];
  const reluctance = branches.length === 0 ? 0 : link.edges[0].type === 'parent' ? 20 : 8;
  return [...branches, ...ports.map((port) => ({ ...port, cost: port.cost + reluctance }))];
}
