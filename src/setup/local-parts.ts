import { join } from 'node:path';
import { dailyBudget } from './daily-budget.js';
import { createDiskCache } from './disk-cache.js';
import { buildParts, type Parts, type Surroundings } from './parts.js';
import type { Settings } from './settings.js';

/** The parts without Redis: what the bot keeps there is kept in the data folder. */
export function buildLocalParts(settings: Settings, warn?: Surroundings['warn']): Parts {
  const cache = createDiskCache(join(settings.dataDir, 'cache'));
  return buildParts(settings, { cache, warn, spendCall: dailyBudget(cache, settings.limits.dailyModelCalls) });
}
