import { createRequire } from 'node:module';
import { groupBy } from '../../base/group-by.js';
import type { EntryGraph, Figure } from '../../lore/graph.js';
import { sortBy, sum } from '../collections.js';
import { findRelatives } from '../layout/generations.js';
import type { Point } from '../layout/geometry.js';
import { pantheonName, pantheonsAmong } from '../pantheons.js';
import { GOLDEN_ANGLE, linksAmong, untangle } from './untangle.js';

const require = createRequire(import.meta.url);
/** Chosen by eye. Strong gravity keeps those with no tie from drifting off and shrinking the rest. */
const FORCES = {
  iterations: 400,
  settings: { strongGravityMode: true, gravity: 0.12, scalingRatio: 12, slowDown: 3, edgeWeightInfluence: 1 },
};
/** Beside a stated relation's 1, so that families cluster before trades do. */
const PULL_OF_A_SHARED_ROLE = 0.4;
/** In rows: the gap between generations, and four times the rise of a full row's ends. `breadth` is width over height. */
const FAMILY = { gap: 0.8, arc: 5, leastPerRow: 6, breadth: 1.2 };
const EVENING_PASSES = 100;
/** At 0.5 the nodes' rooms would just fill the square, and its clusters would no longer show. */
const ROOM_SHARE = 0.48;
/** The best known of a crowd are tied to each other, and would huddle too close to be named on a phone. */
const FAMOUS = { count: 16, apart: 0.15 };
/** From 0, which leaves a round layout round, to 1, which makes it square. */
const SQUARENESS = 0.7;
/** Fewer nodes than this keep to the middle of the square, as a pair in opposite corners looks lost. */
const FILLS_THE_SQUARE = 9;

/** A place in the unit square for each node. */
export function placeNodes({ graph, shape, focus }: Figure, sizes: number[]): Point[] {
  const root = focus.find((id) => graph.nodes.some((node) => node.id === id));
  const points =
    shape === 'chain'
      ? inChain(graph)
      : shape === 'family' && root
        ? inGenerations(graph, root)
        : spreadOut(graph, sizes);
  const scale = Math.min(1, Math.sqrt(points.length / FILLS_THE_SQUARE));
  return fitToSquare(points).map(({ x, y }) => ({ x: 0.5 + (x - 0.5) * scale, y: 0.5 + (y - 0.5) * scale }));
}

/** Near its relatives, but with room for its name: the larger the node, the more. */
function spreadOut(graph: EntryGraph, sizes: number[]): Point[] {
  const scale = ROOM_SHARE / Math.sqrt(sum(sizes));
  const discs = fitToSquare(forceLayout(graph)).map((point, index) => ({
    ...towardsCorner(point),
    radius: scale * Math.sqrt(sizes[index] ?? 1),
  }));
  const byFame = sortBy(discs.entries(), ([index]) => -(graph.nodes[index]?.prominence ?? 0));
  const famous = byFame.slice(0, FAMOUS.count).map(([, disc]) => disc);
  for (let pass = 0; pass < EVENING_PASSES; pass++) {
    for (const [index, a] of famous.entries()) for (const b of famous.slice(index + 1)) pushApart(a, b, FAMOUS.apart);
    for (const [index, a] of discs.entries())
      for (const b of discs.slice(index + 1)) pushApart(a, b, a.radius + b.radius);
  }
  const points = fitToSquare(discs);
  const byId = new Map(graph.nodes.map(({ id }, index) => [id, points[index] ?? { x: 0, y: 0 }]));
  untangle(points, linksAmong(byId, graph.edges), 1);
  return points;
}

/** From top to bottom, in a zigzag, so that no line runs through the name under a node. */
function inChain({ nodes }: EntryGraph): Point[] {
  return nodes.map((_, index) => ({ x: index + (index % 2) * nodes.length, y: -index }));
}

/** Elders at the top, as in the picture. A large generation takes several rows, each an arc so that lines miss it. */
function inGenerations(graph: EntryGraph, root: string): Point[] {
  const relatives = findRelatives(graph, root);
  const points = forceLayout(graph);
  const members = graph.nodes.map(({ id }, index) => ({ id, point: points[index] ?? { x: 0, y: 0 } }));
  const perRow = Math.max(FAMILY.leastPerRow, Math.ceil(FAMILY.breadth * Math.sqrt(members.length)));
  let y = 0;
  for (const [, peers] of sortBy(
    groupBy(members, ({ id }) => relatives.get(id)?.generation ?? 0),
    ([generation]) => generation,
  )) {
    const others = sortBy(
      peers.filter(({ id }) => id !== root),
      ({ point }) => point.x,
    );
    const inOrder = others.toSpliced(others.length >> 1, 0, ...peers.filter(({ id }) => id === root));
    const rows = Math.ceil(peers.length / perRow);
    for (const [index, { point }] of inOrder.entries()) {
      const across = (index - (peers.length - 1) / 2) / rows;
      Object.assign(point, { x: across, y: y - (index % rows) + FAMILY.arc * (across / perRow) ** 2 });
    }
    y -= rows + FAMILY.gap;
  }
  return points;
}

/** ForceAtlas2, from a fixed start in which each pantheon has a corner of its own. */
function forceLayout({ nodes, edges }: EntryGraph): Point[] {
  const { MultiGraph }: typeof import('graphology') = require('graphology');
  const forceAtlas2: typeof import('graphology-layout-forceatlas2').default = require('graphology-layout-forceatlas2');
  const graph = new MultiGraph();
  const pantheons = pantheonsAmong(nodes);
  for (const [index, node] of nodes.entries()) {
    const bearing = (2 * Math.PI * pantheons.indexOf(pantheonName(node))) / Math.max(1, pantheons.length);
    const [radius, angle] = [4 * Math.sqrt(index + 1), index * GOLDEN_ANGLE];
    const [x, y] = [Math.cos, Math.sin].map((along) => 40 * along(bearing) + radius * along(angle));
    graph.addNode(`#${node.id}`, { x, y });
  }
  for (const { source, target, type } of edges) {
    graph.addEdge(`#${source}`, `#${target}`, { weight: type === 'role' ? PULL_OF_A_SHARED_ROLE : 1 });
  }
  return Object.values(forceAtlas2(graph, FORCES));
}

/** A force layout is round, and would leave the corners of the stage empty. */
function towardsCorner({ x, y }: Point): Point {
  const [across, up] = [x - 0.5, y - 0.5];
  const reach = (Math.hypot(across, up) / Math.max(Math.abs(across), Math.abs(up)) || 1) ** SQUARENESS;
  return { x: 0.5 + across * reach, y: 0.5 + up * reach };
}

function pushApart(a: Point, b: Point, room: number): void {
  if (Math.abs(a.x - b.x) >= room) return;
  const distance = Math.hypot(a.x - b.x, a.y - b.y);
  if (distance === 0 || distance >= room) return;
  for (const axis of ['x', 'y'] as const) {
    const push = ((a[axis] - b[axis]) / distance) * (room - distance) * 0.3;
    a[axis] += push;
    b[axis] -= push;
  }
}

function fitToSquare(points: Point[]): Point[] {
  const scaleAlong = (axis: keyof Point): ((point: Point) => number) => {
    const values = points.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return (point) => (most > least ? (point[axis] - least) / (most - least) : 0.5);
  };
  const [across, up] = [scaleAlong('x'), scaleAlong('y')];
  return points.map((point) => ({ x: across(point), y: up(point) }));
}
