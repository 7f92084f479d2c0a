import type { Cache } from '../base/cache.js';

const DAY_MS = 24 * 3_600_000;

/** Takes one of the UTC day's model calls. Commands that run at the same moment may count one call between them. */
export function dailyBudget(cache: Cache, limit = Number.POSITIVE_INFINITY): () => Promise<boolean> {
  return async () => {
    const key = `model-calls:${new Date().toISOString().slice(0, 10)}`;
    const spent = Number((await cache.get(key)) ?? 0);
    if (spent >= limit) return false;
    await cache.set(key, String(spent + 1), DAY_MS);
    return true;
  };
}
