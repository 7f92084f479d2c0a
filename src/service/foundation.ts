import type { Redis } from 'ioredis';
import type { DiscordAccess, DiscordApi } from '../discord/api.js';
import type { Application } from '../discord/application.js';
import type { Logger } from '../operations/logger.js';
import type { Metrics } from '../operations/metrics.js';
import type { CrawlDesk } from '../queue/crawl-desk.js';
import { createModelBudget, type ModelBudget } from '../queue/model-budget.js';
import type { Queues } from '../queue/queues.js';
import { createRedisCache } from '../queue/redis-cache.js';
import type { SavedAnswers } from '../queue/saved-answers.js';
import { buildParts, type Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';

/** A model's spent daily quota must be remembered even where answers are kept for less. */
const DAY_MS = 24 * 3_600_000;

export type ServiceSettings = Settings & { redisUrl: string };

/** What the bot and the workers both stand on. */
export interface Foundation {
  settings: ServiceSettings;
  log: Logger;
  discord: { access: DiscordAccess; api: DiscordApi; application: Application };
  redis: Redis;
  parts: Parts;
  budget: ModelBudget;
  queues: Queues;
  answers: SavedAnswers;
  crawls: CrawlDesk;
  metrics: Metrics;
}

/** The parts, with their cache and model budget in Redis, where every process shares them. */
export function buildSharedParts(
  settings: Settings,
  redis: Redis,
  log?: Logger,
): { parts: Parts; budget: ModelBudget } {
  const budget = createModelBudget(redis, settings.limits.dailyModelCalls);
  const cache = createRedisCache(redis, Math.max(settings.retentionMs, DAY_MS));
  return {
    parts: buildParts(settings, { cache, spendCall: budget.spendCall, warn: (warning) => log?.warn(warning) }),
    budget,
  };
}
