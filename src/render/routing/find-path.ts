import FlatQueue from 'flatqueue';
import type { Grid } from './grid.js';

/** Where a path may begin or end: a free cell, the heading there, and the cost of choosing it. */
export interface Terminal {
  cell: number;
  heading: number;
  cost: number;
}

export interface Path<Start, End> {
  start: Start;
  end: End;
  cells: number[];
}

/** In steps of the grid: a line goes this far out of its way to save a bend, or a crossing. */
export const BEND_COST = 5;
const CROSSING_COST = 9;
/** Weighted A*: above 1 the search is much quicker, and its path at most this much longer than the best. */
const ESTIMATE_WEIGHT = 1.25;
/** Marks on a state of the search. */
const GOAL = 1;
const SETTLED = 2;

/** A* over cells and headings. It enters no blocked cell, and meets other lines only by crossing them squarely. */
export function findPath<Start extends Terminal, End extends Terminal>(
  grid: Grid,
  starts: Start[],
  ends: End[],
): Path<Start, End> | undefined {
  const { blocked, traffic, tolls, strides } = grid;
  const { costs, previous, marks } = grid.search;
  costs.fill(Number.POSITIVE_INFINITY);
  marks.fill(0);
  for (const { cell, heading } of ends) marks[cell * 4 + heading] = GOAL;
  const goals = new Map(ends.map((end) => [end.cell * 4 + end.heading, end]));
  const estimate = distanceTo(ends, grid);
  const queue = new FlatQueue<number>();
  const reach = (cell: number, heading: number, cost: number, from: number): void => {
    const state = cell * 4 + heading;
    if (blocked[cell] || traffic[cell * 2 + (heading & 1)] || marks[state] === SETTLED) return;
    if (cost >= (costs[state] ?? 0)) return;
    costs[state] = cost;
    previous[state] = from;
    queue.push(state, cost + ESTIMATE_WEIGHT * estimate(cell, heading));
  };
  const crossing = (cell: number, heading: number): number =>
    traffic[cell * 2 + 1 - (heading & 1)] ? CROSSING_COST : 0;
  for (const [index, { cell, heading, cost }] of starts.entries())
    reach(cell, heading, cost + crossing(cell, heading), ~index);

  let best: { state: number; end: End; cost: number } | undefined;
  while (queue.length > 0 && !(best && best.cost <= (queue.peekValue() ?? 0))) {
    const state = queue.pop() ?? 0;
    if (marks[state] === SETTLED) continue;
    const end = marks[state] === GOAL ? goals.get(state) : undefined;
    marks[state] = SETTLED;
    const cell = state >> 2;
    const heading = state & 3;
    const cost = costs[state] ?? 0;
    if (end && !(best && best.cost <= cost + end.cost)) best = { state, end, cost: cost + end.cost };
    const next = cell + (strides[heading] ?? 0);
    reach(next, heading, cost + 1 + (tolls[next * 2 + (heading & 1)] ?? 0) + crossing(next, heading), state);
    const from = previous[state] ?? 0;
    const hasJustTurned = from >= 0 && from >> 2 === cell;
    if (hasJustTurned) continue;
    reach(cell, (heading + 1) & 3, cost + BEND_COST, state);
    reach(cell, (heading + 3) & 3, cost + BEND_COST, state);
  }
  if (!best) return undefined;

  const cells: number[] = [];
  let state = best.state;
  for (; state >= 0; state = previous[state] ?? -1) if (cells.at(-1) !== state >> 2) cells.push(state >> 2);
  const start = starts[~state];
  return start && { start, end: best.end, cells: cells.reverse() };
}

/** The least that is left to pay: the steps to the box round the ends, a bend if one is needed, and the cheapest end. */
function distanceTo(ends: Terminal[], { columns }: Grid): (cell: number, heading: number) => number {
  const cheapest = Math.min(...ends.map(({ cost }) => cost));
  const xs = ends.map(({ cell }) => cell % columns);
  const ys = ends.map(({ cell }) => Math.floor(cell / columns));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return (cell, heading) => {
    const y = Math.floor(cell / columns);
    const x = cell - y * columns;
    const across = Math.max(0, left - x, x - right);
    const down = Math.max(0, top - y, y - bottom);
    return across + down + ((heading & 1 ? across : down) > 0 ? BEND_COST : 0) + cheapest / ESTIMATE_WEIGHT;
  };
}
