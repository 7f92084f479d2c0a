import { PITCH, type Point, stepsBetween } from '../layout/geometry.js';
import type { Line } from './route-links.js';

/** In steps of the grid: the length of line that is as hard to follow as a crossing or a corner, or worth a line lost. */
const CLUTTER = { crossing: 24, corner: 5, lineLost: 60 };

/** How hard these lines are to follow, to compare drawings of one graph. A trunk counts once, a double line twice. */
export function clutterOf(lines: Line[]): number {
  const distinct = (points: Point[]): number => new Set(points.map(({ x, y }) => `${x} ${y}`)).size;
  const partners = lines.filter(({ edges }) => edges[0].type === 'consort');
  return (
    distinct(partners.flatMap(({ points }) => stepsAlong(points))) +
    distinct(lines.flatMap(({ points }) => stepsAlong(points))) +
    distinct(lines.flatMap(({ underpasses }) => underpasses)) * CLUTTER.crossing +
    distinct(lines.flatMap(({ points }) => points.slice(1, -1))) * CLUTTER.corner -
    lines.length * CLUTTER.lineLost
  );
}

function stepsAlong(points: Point[]): Point[] {
  return points.flatMap((from, index) => {
    const to = points[index + 1] ?? from;
    return Array.from({ length: stepsBetween(from, to) / PITCH }, (_, step) => ({
      x: Math.round(from.x / PITCH) + step * Math.sign(to.x - from.x),
      y: Math.round(from.y / PITCH) + step * Math.sign(to.y - from.y),
    }));
  });
}
