import { join } from 'node:path';
import { withDeadline } from '../base/with-deadline.js';
import type { AutomaticCrawls } from '../crawl/due-crawl.js';
import { type HealthChecks, startHttpServer } from '../operations/http-server.js';
import type { Logger } from '../operations/logger.js';
import { createMetrics } from '../operations/metrics.js';
import { connectRedis, redisHealth } from '../queue/connection.js';
import { offeredCrawls } from '../queue/crawl-offers.js';
import { AnswerFolder } from '../queue/saved/answer-folder.js';
import { buildLocalParts } from '../setup/local-parts.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import { fewAtOnce } from '../web/guards/few-at-once.js';
import { buildSharedParts } from './foundation.js';
import { crawlWhenDue } from './web-crawls.js';
import { startQueuedWeb, startWebWorker } from './web-queue.js';
import { openSite, visitorsAtOnce, type WebServer } from './web-site.js';

const CLOSING_MS = 4000;

type OnStop = (close: () => unknown) => void;

interface Running {
  url: string;
  parts: Parts;
  checks: HealthChecks;
  offeredByWorkers(): Promise<AutomaticCrawls>;
}

/** The web app with no Discord. It is ready to answer once this resolves. */
export async function startWebService(settings: Settings, log: Logger): Promise<WebServer> {
  const closers: (() => unknown)[] = [];
  const onStop: OnStop = (close) => closers.unshift(close);
  async function stop(): Promise<void> {
    for (const close of closers.splice(0)) {
      await withDeadline(Promise.resolve().then(close), CLOSING_MS).catch((err) =>
        log.warn({ err }, 'A part did not close cleanly.'),
      );
    }
  }
  try {
    const { redisUrl } = settings;
    const { url, parts, checks, offeredByWorkers } = await (redisUrl
      ? startWithRedis({ ...settings, redisUrl }, log, onStop)
      : startAlone(settings, log, onStop));
    if (settings.web.hasHealth)
      await serveHealth(settings, { ...checks, store: () => parts.store.info() }, log, onStop);
    await parts.openLibrary(() => log.info('Building the starter set. This happens once.'));
    onStop(crawlWhenDue(settings, parts, log, offeredByWorkers).stop);
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** A port that is taken is no reason to turn visitors away. */
async function serveHealth({ http }: Settings, checks: HealthChecks, log: Logger, onStop: OnStop): Promise<void> {
  try {
    const server = await startHttpServer(http, { registry: createMetrics(async () => ({})).registry, checks });
    onStop(() => server.close());
    log.info({ health: `${server.url}/healthz` }, 'Health and metrics are served.');
  } catch (err) {
    log.warn({ err }, 'Health and metrics are not served.');
  }
}

async function startAlone(settings: Settings, log: Logger, onStop: OnStop): Promise<Running> {
  const parts = buildLocalParts(settings, (warning) => log.warn(warning));
  onStop(() => parts.close());
  const inTurn = fewAtOnce(visitorsAtOnce(settings));
  const { url, stop } = await openSite(settings, parts, false, {
    log,
    ask: (question, options) => inTurn(() => parts.researcher.answerQuestion(question, options), options.signal),
    savedAnswers: new AnswerFolder(join(settings.dataDir, 'web-answers'), settings.retentionMs),
  });
  onStop(stop);
  return { url, parts, checks: {}, offeredByWorkers: async () => ({ first: false, weekly: false }) };
}

/** It runs a worker for visitors' questions too, so that they are answered even where the bot's are down. */
async function startWithRedis(
  settings: Settings & { redisUrl: string },
  log: Logger,
  onStop: OnStop,
): Promise<Running> {
  const redis = await connectRedis(settings.redisUrl, log);
  onStop(() => redis.disconnect());
  const shared = { settings, log, redis, ...buildSharedParts(settings, redis, log) };
  onStop(() => shared.parts.close());
  onStop(startWebWorker(shared).stop);
  const { url, stop } = await startQueuedWeb(shared, false);
  onStop(stop);
  return {
    url,
    parts: shared.parts,
    checks: { redis: redisHealth(redis, log) },
    offeredByWorkers: () => offeredCrawls(redis),
  };
}
