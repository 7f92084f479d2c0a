import { median } from '../support/timing.js';

export const ROLES = ['bot', 'worker'];
export const STAGES = 10;
/** Until then, code is still being compiled and bounded caches still fill. */
export const WARM_STAGES = 4;

const MOST_RESIDENT_GROWTH = 0.05;
const MOST_BYTES_PER_ANSWER = 1024;

export function residentIn(stages, role) {
  return median(stages.flatMap(({ samples }) => samples.map((sizes) => sizes[role])));
}

/** Compares the last two stages of the warm-up with the last two of the run, for the process at that place in ROLES. */
export function judge(stages, role) {
  const [early, late] = [stages.slice(WARM_STAGES - 2, WARM_STAGES), stages.slice(STAGES - 2)];
  const [before, after] = [early, late].map((some) => residentIn(some, role));
  const [warm, last] = [early, late].map((some) => some.at(-1));
  const kept = (last.heaps[role] - warm.heaps[role]) / (last.answered - warm.answered);
  const megabytes = ({ heaps }) => (heaps[role] / 2 ** 20).toFixed(1);
  return [
    {
      met: after <= before * (1 + MOST_RESIDENT_GROWTH),
      text: `${ROLES[role]}, resident: ${Math.round(before)} MB once warm, ${Math.round(after)} MB at the end (flat: at most +${MOST_RESIDENT_GROWTH * 100}%)`,
    },
    {
      met: kept <= MOST_BYTES_PER_ANSWER,
      text: `${ROLES[role]}, live heap: ${megabytes(warm)} to ${megabytes(last)} MB, ${Math.round(kept)} bytes an answer (flat: at most ${MOST_BYTES_PER_ANSWER})`,
    },
  ];
}
