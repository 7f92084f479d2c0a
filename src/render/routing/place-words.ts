import { sortBy } from '../collections.js';
import { type Label, labelAt } from '../layout/cards.js';
import { type Box, boxAround, centreOf, grow, overlaps } from '../layout/geometry.js';
import type { Text } from '../text/wrap.js';
import { axesAt, cellsIn, type Grid, pointOf, trafficAt } from './grid.js';

const PLATE = { across: 9, down: 4, clearance: 5 };
const ARROWHEAD = 24;
/** Words on a corner hide which way the line turns, so they go up to this many cells off the middle to avoid one. */
const CORNER = { size: 40, cost: 30 };

/** The plate behind an edge's words. */
export function plateOf({ box }: Label): Box {
  return boxAround(centreOf(box), box.width + 2 * PLATE.across, box.height + 2 * PLATE.down);
}

/**
 * A place on the path, as near its middle as can be, where the words cover no card, no other words and no other line.
 * `ownTraffic` is 1 if the path already occupies the grid.
 */
export function placeWords(
  grid: Grid,
  cells: number[],
  text: Text,
  taken: Box[],
  ownTraffic: 0 | 1,
): Label | undefined {
  const own = new Map(cells.map((cell, index) => [cell, axesAt(cells, index).length * ownTraffic]));
  const corners = cells.filter((_, index) => axesAt(cells, index).length > 1).map((cell) => pointOf(grid, cell));
  const spots = sortBy(cells.entries(), ([index, cell]) => {
    const plate = plateOf(labelAt(text, pointOf(grid, cell)));
    const hidesCorner = corners.some((corner) => overlaps(plate, boxAround(corner, CORNER.size, CORNER.size)));
    return Math.abs(index - (cells.length - 1) / 2) + (hidesCorner ? CORNER.cost : 0);
  });
  const tips = [cells[0], cells.at(-1)].map((cell) => boxAround(pointOf(grid, cell ?? 0), ARROWHEAD, ARROWHEAD));
  const [left, right] = [grid.origin.x, pointOf(grid, grid.columns - 1).x];
  for (const [, cell] of spots) {
    const label = labelAt(text, pointOf(grid, cell));
    const plate = grow(plateOf(label), PLATE.clearance);
    if (plate.x < left || plate.x + plate.width > right) continue;
    if ([...tips, ...taken].some((box) => overlaps(box, plate))) continue;
    const isForeign = (each: number): boolean =>
      trafficAt(grid, each, 0) + trafficAt(grid, each, 1) > (own.get(each) ?? 0);
    if (!cellsIn(grid, plate).some(isForeign)) return label;
  }
  return undefined;
}
