import { expect, it } from 'vitest';
import { seatNames } from '../../src/render/explorer/client/seat-names.js';

const box = (x, y) => ({ x, y, halfWidth: 4, halfHeight: 4 });

it('moves a name to its other side, to make room for one that has no other', () => {
  const first = { disc: box(0, 0), places: [box(10, 0), box(-10, 0)] };
  const second = { disc: box(20, 0), places: [box(10, 0)] };
  const third = { disc: box(10, 20), places: [box(10, 5)] };
  expect([...seatNames([first, second, third], [], 9).values()]).toEqual([box(-10, 0), box(10, 0)]);
});
