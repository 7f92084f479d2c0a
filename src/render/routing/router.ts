import { type Card, type Label, labelAt } from '../layout/cards.js';
import { type Box, boundsOf, boxAround, centreOf, grow, PITCH } from '../layout/geometry.js';
import type { Panel } from '../layout/table.js';
import type { Text } from '../text/wrap.js';
import { findPath } from './find-path.js';
import { addToll, block, cellsIn, createGrid, type Grid, occupy, pointOf, trafficAt } from './grid.js';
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
  stemOf,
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
/** In steps of the grid, for using each side of a card. A line of descent leaves from below and arrives on top. */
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

/** For each step beside a card, which draws lines to the middle of the gaps, and along the seam between two panels. */
const TOLLS = { overCard: 0.9, underCard: 0.45, besideCard: 0.15, seam: 0.4 };
const SEAM = { above: 20, height: 28 };
/** For each step off the middle of a card's side. Above 1, a line goes the extra way to meet it, as in a family tree. */
const OFF_MIDDLE_COSTS = { family: 2, others: 0.7 };
/** For leaving a card afresh where there is a trunk to branch from. */
const NEW_TRUNK_COSTS = { parent: 20, others: 8 };
/** How far lines keep from captions, words and badges, and their words from other cards. */
const KEEP_OFF = { caption: 9, words: 6, badge: 6, otherCard: 20 };
/** From a card to the middle of the words on its stem, with room for an arrowhead. */
const STEM_LENGTH = 48;

/** A line is taken in at a glance if it is no longer than two columns and crosses at most one other. */
const CLEAR_LINE = { cells: 36, crossings: 1 };

/** Lines may go this far outside the cards. */
const MARGIN = { x: 48, y: 80 };

export function createRouter(cards: Card[], panels: Panel[]): Router {
  const around = boundsOf(
    cards.map(({ box }) => boxAround(centreOf(box), box.width + 2 * MARGIN.x, box.height + 2 * MARGIN.y)),
  );
  const grid = createGrid(panels.length > 0 ? grow(boundsOf(panels.map(({ box }) => box)), -PITCH / 2) : around);
  const captions = panels.flatMap(({ caption }) => caption?.box ?? []);
  for (const caption of captions) block(grid, grow(caption, KEEP_OFF.caption));
  for (const { box } of cards) {
    block(grid, grow(box, CLEARANCE));
    for (const cell of cellsIn(grid, grow(box, CLEARANCE + PITCH))) {
      addToll(grid, cell, 0, pointOf(grid, cell).y < box.y ? TOLLS.overCard : TOLLS.underCard);
      addToll(grid, cell, 1, TOLLS.besideCard);
    }
  }
  for (const { box } of panels) {
    for (const cell of cellsIn(grid, { ...box, y: box.y - SEAM.above, height: SEAM.height }))
      addToll(grid, cell, 0, TOLLS.seam);
  }
  const boxes = new Map(cards.map(({ node, box }) => [node.id, box]));
  const badges = cards.flatMap(({ badge }) => badge ?? []);
  for (const badge of badges) block(grid, grow(badge, KEEP_OFF.badge));
  return { grid, boxes, taken: [...boxes.values(), ...badges, ...captions], routes: [] };
}

/** Adds the link's line, with its words if it must have some. False if there is no room for it. */
export function addRoute(router: Router, link: Connector, text?: Text, mayLoop = true): boolean {
  const ways = [usualSides(router, link)];
  // Words right beside another card would seem to lead to it.
  const bystanders = [...router.boxes].flatMap(([id, box]) =>
    text && id !== link.from && id !== link.to ? grow(box, KEEP_OFF.otherCard) : [],
  );
  // The shortest line may be too short for its words; one that loops out is longer.
  if (text && mayLoop) ways.push([SIDES.below, SIDES.below], [SIDES.above, SIDES.above], [SIDES.beside, SIDES.beside]);
  for (const [leaving, arriving] of ways) {
    const course = findCourse(router, link, startsOf(router, link, leaving), arriving);
    if (!course || (link.isAside && !isClear(router.grid, course))) continue;
    const words = text && placeWords(router.grid, course.cells, text, [...router.taken, ...bystanders], 0);
    if (text && !words) continue;
    const route = keep(router, link, course);
    if (words) setWords(router, route, words);
    return true;
  }
  return false;
}

/** Hangs the link from the stem that bears its bundle's words, which the first of the bundle puts there. */
export function addToStem(router: Router, link: Connector, text: Text): boolean {
  const { grid, boxes, routes } = router;
  const box = boxes.get(link.from);
  if (!box) return false;
  const words = labelAt(text, { x: centreOf(box).x, y: box.y + box.height + STEM_LENGTH });
  const trunks = routes.filter((route) => route.link.sharesWords);
  const stem = stemOf(grid, box, plateOf(words));
  const branches = branchesOf(grid, trunks).filter(({ lead }) => lead().includes(stem.cell));
  const course = findCourse(router, link, trunks.length > 0 ? branches : [stem], SIDES.child);
  if (!course) return false;
  const route = keep(router, link, course);
  if (trunks.length === 0) setWords(router, route, words);
  return true;
}

function isClear(grid: Grid, { cells }: Course): boolean {
  const crossings = cells.filter((cell) => trafficAt(grid, cell, 0) + trafficAt(grid, cell, 1) > 0);
  return cells.length <= CLEAR_LINE.cells && crossings.length <= CLEAR_LINE.crossings;
}

function keep({ grid, routes }: Router, link: Connector, course: Course): Route {
  occupy(grid, course.cells);
  const route = { ...course, link };
  routes.push(route);
  return route;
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
  block(router.grid, grow(plateOf(words), KEEP_OFF.words));
}

function findCourse(router: Router, link: Connector, starts: Port[], arriving: SideCosts): Course | undefined {
  const box = router.boxes.get(link.to);
  const ends = box
    ? portsOf(router.grid, box, arriving, offCentreCost(link)).map((port) => ({ ...port, heading: port.heading ^ 2 }))
    : [];
  const path = findPath(router.grid, starts, ends);
  if (!path) return undefined;
  const { start, cells, end } = path;
  return { cells: [...start.lead(), ...cells, ...end.lead().toReversed()], from: start.point, to: end.point };
}

function offCentreCost({ edges: [{ type }], sharesWords }: Connector): number {
  return type === 'parent' || type === 'consort' || sharesWords ? OFF_MIDDLE_COSTS.family : OFF_MIDDLE_COSTS.others;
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
  const reluctance =
    branches.length === 0 ? 0 : link.edges[0].type === 'parent' ? NEW_TRUNK_COSTS.parent : NEW_TRUNK_COSTS.others;
  return [...branches, ...ports.map((port) => ({ ...port, cost: port.cost + reluctance }))];
}
