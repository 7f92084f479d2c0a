import { expect, it } from 'vitest';
import { View } from '../../src/render/explorer/client/view.js';
import { explorerDataOf, unplacedDataOf } from '../../src/render/explorer/to-explorer-data.js';
import { grow, shrink } from '../../src/web/client/grow.js';
import { edge, figure, node } from '../render/figures.js';

function brood(size) {
  const children = Array.from({ length: size }, (_, index) => node(`Child ${index}`));
  const births = children.map(({ id }) => edge('Sky', 'parent', id));
  return figure([node('Sky'), ...children], births);
}

it.each([
  ['a small graph, whose nodes make room', 2, true],
  ['a large one, in which nothing moves', 70, false],
])('brings eight neighbours into %s, and takes them out again', (_, size, moves) => {
  const view = new View(explorerDataOf(brood(size), {}));
  const before = structuredClone([...view.nodes.values()]);
  const growth = grow(view, 'Sky', unplacedDataOf(brood(size + 20), {}));
  expect([growth.nodes.length, growth.edges.length]).toEqual([8, 8]);
  expect(new Set([...view.nodes.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(size + 9);
  expect(before.some(({ id, x }) => view.nodes.get(id).x !== x)).toBe(moves);

  shrink(view, growth);
  expect([[...view.nodes.values()], view.edges.size]).toEqual([before, size]);
});
