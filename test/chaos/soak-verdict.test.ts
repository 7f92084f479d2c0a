import { expect, test } from 'vitest';
import { judge, STAGES } from '../../bench/soak/verdict.js';

const ANSWERS_PER_STAGE = 500;

const stagesOf = (megabytesAt, heapAt) =>
  Array.from({ length: STAGES }, (_, stage) => ({
    answered: (stage + 1) * ANSWERS_PER_STAGE,
    samples: [[megabytesAt(stage)]],
    heaps: [heapAt(stage)],
  }));
const flat = () => 200;

test.each([
  ['growth in the warm-up alone', (stage) => 100 + 50 * Math.min(stage, 2), flat, [true, true]],
  ['a resident size that creeps up', (stage) => 200 + 3 * stage, flat, [false, true]],
  ['2 KB kept of each answer', flat, (stage) => 2048 * ANSWERS_PER_STAGE * stage, [true, false]],
  ['a run that measured nothing', () => undefined, () => undefined, [false, false]],
])('the soak run judges %s', (_, megabytesAt, heapAt, met) => {
  expect(judge(stagesOf(megabytesAt, heapAt), 0).map((row) => row.met)).toEqual(met);
});
