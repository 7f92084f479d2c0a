import { type Box, PITCH, type Point } from '../layout/geometry.js';

/** Clockwise from east, so that `heading % 2` is the axis and `heading ^ 2` the reverse. */
export const EAST = 0;
export const SOUTH = 1;
export const WEST = 2;
export const NORTH = 3;

/** For each step right beside another line. */
const NEXT_LANE_TOLL = 0.5;

/** The points that lines may pass, numbered row by row. */
export interface Grid {
  origin: Point;
  columns: number;
  rows: number;
  /** What to add to a cell's number for a step in each heading. */
  strides: number[];
  blocked: Uint8Array;
  /** The extra cost of passing close to something, by `cell * 2 + axis`. */
  tolls: Float32Array;
  /** How many lines run through, by `cell * 2 + axis`; a corner takes both axes. */
  traffic: Uint8Array;
  /** Working memory that each search reuses, by `cell * 4 + heading`. */
  search: { costs: Float32Array; previous: Int32Array; marks: Uint8Array };
}

/** Its outermost cells are blocked, so no step leaves it. */
export function createGrid(bounds: Box): Grid {
  const origin = { x: (Math.ceil(bounds.x / PITCH) - 1) * PITCH, y: (Math.ceil(bounds.y / PITCH) - 1) * PITCH };
  const columns = Math.floor((bounds.x + bounds.width - origin.x) / PITCH) + 2;
  const rows = Math.floor((bounds.y + bounds.height - origin.y) / PITCH) + 2;
  const blocked = new Uint8Array(columns * rows).fill(1);
  for (let row = 1; row < rows - 1; row++) blocked.fill(0, row * columns + 1, (row + 1) * columns - 1);
  const [tolls, traffic] = [new Float32Array(blocked.length * 2), new Uint8Array(blocked.length * 2)];
  const states = blocked.length * 4;
  const search = { costs: new Float32Array(states), previous: new Int32Array(states), marks: new Uint8Array(states) };
  return { origin, columns, rows, strides: [1, columns, -1, -columns], blocked, tolls, traffic, search };
}

export function pointOf({ origin, columns }: Grid, cell: number): Point {
  return { x: origin.x + (cell % columns) * PITCH, y: origin.y + Math.floor(cell / columns) * PITCH };
}

export function cellAt({ origin, columns }: Grid, { x, y }: Point): number {
  return Math.round((y - origin.y) / PITCH) * columns + Math.round((x - origin.x) / PITCH);
}

export function cellsIn({ origin, columns, rows }: Grid, box: Box): number[] {
  const cells: number[] = [];
  const lastColumn = Math.min(columns - 1, (box.x + box.width - origin.x) / PITCH);
  const lastRow = Math.min(rows - 1, (box.y + box.height - origin.y) / PITCH);
  for (let row = Math.max(0, Math.ceil((box.y - origin.y) / PITCH)); row <= lastRow; row++) {
    for (let column = Math.max(0, Math.ceil((box.x - origin.x) / PITCH)); column <= lastColumn; column++) {
      cells.push(row * columns + column);
    }
  }
  return cells;
}

export function block(grid: Grid, box: Box): void {
  for (const cell of cellsIn(grid, box)) grid.blocked[cell] = 1;
}

export function addToll({ tolls }: Grid, cell: number, axis: number, toll: number): void {
  tolls[cell * 2 + axis] = (tolls[cell * 2 + axis] ?? 0) + toll;
}

export function trafficAt({ traffic }: Grid, cell: number, axis: number): number {
  return traffic[cell * 2 + axis] ?? 0;
}

export function headingBetween(grid: Grid, from: number, to: number): number {
  return grid.strides.indexOf(to - from);
}

/** The axes on which a path takes up its cell at `index`. */
export function axesAt(cells: number[], index: number): number[] {
  const axisAfter = (at: number): number => (Math.abs((cells[at + 1] ?? 0) - (cells[at] ?? 0)) === 1 ? 0 : 1);
  const before = axisAfter(Math.max(0, index - 1));
  const after = axisAfter(Math.min(cells.length - 2, index));
  return before === after ? [before] : [before, after];
}

/** Later lines can cross this path but never run along it, and they keep a lane away where they can. */
export function occupy(grid: Grid, cells: number[]): void {
  for (const [index, cell] of cells.entries()) {
    for (const axis of axesAt(cells, index)) {
      const side = grid.strides[1 - axis] ?? 0;
      if (trafficAt(grid, cell, axis) === 0)
        for (const next of [cell - side, cell + side]) addToll(grid, next, axis, NEXT_LANE_TOLL);
      grid.traffic[cell * 2 + axis] = trafficAt(grid, cell, axis) + 1;
    }
  }
}
