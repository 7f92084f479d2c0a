/** What speaks for or against something, by name. */
export type Signs = Record<string, number | boolean>;
export type Signed<Item> = Item & { signs: Signs };
export type Weighed<Item> = Item & { chance: number };

/** The likeliest first. The chances leave room for none of them being right. */
export function weigh<Item extends { signs: Signs }>(items: Item[], weights: Record<string, number>): Weighed<Item>[] {
  const odds = items.map(({ signs }) =>
    Math.exp(Object.entries(weights).reduce((sum, [name, weight]) => sum + weight * Number(signs[name]), 0)),
  );
  const total = odds.reduce((sum, each) => sum + each, 1);
  return items.map((item, at) => ({ ...item, chance: (odds[at] ?? 0) / total })).sort((a, b) => b.chance - a.chance);
}

/** Each group once, by its likeliest, with the chances of all of it. */
export function pooled<Item extends { chance: number }>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const pools = new Map<string, Item>();
  for (const item of items) {
    const pool = pools.get(keyOf(item));
    pools.set(keyOf(item), pool ? { ...pool, chance: pool.chance + item.chance } : item);
  }
  return [...pools.values()].sort((a, b) => b.chance - a.chance);
}
