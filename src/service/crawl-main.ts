import { constants, getPriority, setPriority } from 'node:os';
import { messageOf, UserError } from '../base/errors.js';
import { createLogger } from '../operations/logger.js';
import { connectRedis } from '../queue/connection.js';
import { buildLocalParts } from '../setup/local-parts.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import { StoreUnavailableError } from '../store/errors.js';
import type { CrawlNews, CrawlOrder } from './crawl-process.js';
import { buildSharedParts } from './foundation.js';

// The child process of crawl-process.ts. It ends when its parent hangs up or dies, and only then: Ctrl-C reaches both.

const LAST_CHANCE_MS = 2000;
const HEARTBEAT_MS = 5000;
const dismissal = new AbortController();
let finished: Promise<void> = Promise.resolve();

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.once('message', (order: CrawlOrder) => {
  finished = crawl(order).catch(tellFailure);
});
setInterval(() => tell({ isAlive: true }), HEARTBEAT_MS).unref();
process.once('disconnect', leave);
if (!process.connected) leave();

async function crawl({ settings, request }: CrawlOrder): Promise<void> {
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  const parts = await partsOf(settings);
  try {
    const { signal } = dismissal;
    tell({ report: await parts.crawler.crawl({ ...request, signal, onProgress: (progress) => tell({ progress }) }) });
  } finally {
    await parts.close();
  }
}

async function partsOf(settings: Settings): Promise<Parts> {
  const log = createLogger(settings);
  if (!settings.redisUrl) return buildLocalParts(settings, (warning) => log.warn(warning));
  const redis = await connectRedis(settings.redisUrl, log).catch((error) => {
    // A plain error, since this is worth another try.
    throw new Error(messageOf(error));
  });
  return buildSharedParts(settings, redis, log).parts;
}

function tellFailure(error: unknown): void {
  const kind = error instanceof StoreUnavailableError ? 'outage' : error instanceof UserError ? 'user' : 'other';
  tell({ failure: messageOf(error), kind });
}

function tell(news: CrawlNews): void {
  if (process.connected) process.send?.(news, () => {});
}

function leave(): void {
  dismissal.abort();
  setTimeout(() => process.exit(), LAST_CHANCE_MS);
  void finished.then(() => process.exit());
}
