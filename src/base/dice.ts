import { createHash } from 'node:crypto';

export interface Dice {
  /** From 0 up to, but without, 1. */
  fraction(): number;
  /** A copy in random order. */
  shuffled<Item>(items: readonly Item[]): Item[];
}

/** The same seed gives the same throws, on any machine. */
export function createDice(seed: string | number): Dice {
  let throws = 0;
  const fraction = (): number => createHash('sha256').update(`${seed} ${throws++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    fraction,
    shuffled: (items) =>
      items
        .map((item) => ({ item, place: fraction() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  };
}
