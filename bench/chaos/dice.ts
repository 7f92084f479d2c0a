import { createHash } from 'node:crypto';

/** The same seed and purpose give the same throws. */
export function createDice(seed, purpose) {
  let throws = 0;
  const fraction = () =>
    createHash('sha256').update(`${seed} ${purpose} ${throws++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    chance: (odds) => fraction() < odds,
    between: (least, most) => least + fraction() * (most - least),
    pick: (items) => items[Math.floor(fraction() * items.length)],
  };
}
