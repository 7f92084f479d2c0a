import { expect, it } from 'vitest';
import { linksAmong, untangle } from '../../src/render/explorer/untangle.js';

const WIDTH = 1.5;

/** A ring of six, drawn in a heap along one line. */
function heap() {
  const points = new Map([0, 3, 1, 4, 2, 5].map((id, at) => [String(id), { x: at / 100, y: 0 }]));
  const ties = [0, 1, 2, 3, 4, 5].map((id) => ({ source: String(id), target: String((id + 1) % 6) }));
  return { points: [...points.values()], links: linksAmong(points, [...ties, { source: '1', target: '0' }]) };
}

/** The least distance from a node to any part of a line that is not its own. */
function clearance({ points, links }) {
  const along = ([a, b]) =>
    Array.from({ length: 101 }, (_, at) => ({ x: a.x + ((b.x - a.x) * at) / 100, y: a.y + ((b.y - a.y) * at) / 100 }));
  return Math.min(
    ...links.flatMap((link) =>
      points
        .filter((point) => !link.includes(point))
        .flatMap((point) => along(link).map(({ x, y }) => Math.hypot(x - point.x, y - point.y))),
    ),
  );
}

it("takes nodes off each other's lines, within the frame, and the same way each time", () => {
  const [first, second] = [heap(), heap()];
  expect([first.links.length, clearance(first) < 0.01]).toEqual([6, true]);
  for (const { points, links } of [first, second]) untangle(points, links, WIDTH);
  expect(clearance(first)).toBeGreaterThan(0.1);
  expect(first.points.filter(({ x, y }) => !(x >= 0 && x <= WIDTH && y >= 0 && y <= 1))).toEqual([]);
  expect(second.points).toEqual(first.points);
});

it('leaves a large graph as it is', () => {
  const points = Array.from({ length: 100 }, () => ({ x: 2, y: 2 }));
  untangle(points, [], WIDTH);
  expect(points.every(({ x }) => x === 2)).toBe(true);
});
