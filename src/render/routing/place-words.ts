import { sortBy } from '../collections.js';
import { type Label, labelAt } from '../layout/cards.js';
import { type Box, boxAround, grow, overlaps } from '../layout/geometry.js';
import type { Text } from '../text/wrap.js';
import { axesAt, cellsIn, type Grid, pointOf, trafficAt } from './grid.js';

/** The plate behind an edge's words. */
export function plateOf({ box }: Label): Box {
  return { x: box.x - 9, y: box.y - 4, width: box.width + 18, height: box.height + 8 };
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
    const plate = boxAround(pointOf(grid, cell), text.width + 18, text.size + 8);
    const hidesCorner = corners.some((corner) => overlaps(plate, boxAround(corner, 40, 40)));
    return Math.abs(index - (cells.length - 1) / 2) + (hidesCorner ? 30 : 0);
  });
  const tip = boxAround(pointOf(grid, cells.at(-1) ?? 0), 24, 24);
  const [left, right] = [grid.origin.x, pointOf(grid, grid.columns - 1).x];
  for (const [, cell] of spots) {
    const label = labelAt(text, pointOf(grid, cell));
    const plate = grow(plateOf(label), 5);
    if (plate.x < left || plate.x + plate.width > right) continue;
    if (overlaps(plate, tip) || taken.some((box) => overlaps(box, plate))) continue;
    const isForeign = (each: number): boolean =>
      trafficAt(grid, each, 0) + trafficAt(grid, each, 1) > (own.get(each) ?? 0);
    if (!cellsIn(grid, plate).some(isForeign)) return label;
  }
  return undefined;
}
