import { join } from 'node:path';
import { buildParts, type Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import { dailyBudget } from './daily-budget.js';
import { createDiskCache } from './disk-cache.js';

/** The parts as the terminal has them: what the bot keeps in Redis is kept in the data folder. */
export async function withParts<Result>(settings: Settings, work: (parts: Parts) => Promise<Result>): Promise<Result> {
  const cache = createDiskCache(join(settings.dataDir, 'cache'));
  const parts = buildParts(settings, { cache, spendCall: dailyBudget(cache, settings.limits.dailyModelCalls) });
  try {
    return await work(parts);
  } finally {
    await parts.close();
  }
}
