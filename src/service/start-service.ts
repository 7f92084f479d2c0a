import type { UserError } from '../base/errors.js';
import { withDeadline } from '../base/with-deadline.js';
import { DiscordApi } from '../discord/api.js';
import { readApplication } from '../discord/application.js';
import { startHttpServer } from '../operations/http-server.js';
import { createLogger, type Logger } from '../operations/logger.js';
import { createMetrics } from '../operations/metrics.js';
import { startPrivateRedis } from '../operations/private-redis.js';
import { connectRedis, redisHealth } from '../queue/connection.js';
import { CrawlDesk } from '../queue/crawl-desk.js';
import { countJobs, openQueues } from '../queue/queues.js';
import { SavedAnswers } from '../queue/saved-answers.js';
import { applyProxy } from '../setup/proxy.js';
import type { Settings } from '../setup/settings.js';
import { startBot } from './bot.js';
import { buildSharedParts, type Foundation } from './foundation.js';
import { startQueuedWeb, startWebWorker } from './web-queue.js';
import { startWorkers } from './workers.js';

export type Role = 'all' | 'bot' | 'worker';

export interface Service {
  /** Resolves, with the reason, if the service cannot go on. The process should then exit, to be restarted. */
  lost: Promise<UserError>;
  stop(): Promise<void>;
}

type Closer = () => unknown;

const CLOSING_MS = 3000;

/** Runs the bot, the workers or both. Whatever can be wrong is checked before logging in, as logins are rationed. */
export async function startService(settings: Settings, role: Role): Promise<Service> {
  const log = createLogger(settings);
  const closers: Closer[] = [];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= closeInReverse(closers, log);
    return stopping;
  };
  try {
    const foundation = await layFoundation(settings, log, closers);
    const { redis, parts, metrics } = foundation;
    const checks: Record<string, () => unknown> = { redis: redisHealth(redis, log), store: () => parts.store.info() };
    if (role !== 'worker') checks.gateway = () => false;
    const http = await startHttpServer(settings.http, { registry: metrics.registry, checks });
    closers.push(briefly(() => http.close()));

    let lost = new Promise<UserError>(() => {});
    if (role !== 'bot') closers.push(startWorkers(foundation).stop, startWebWorker(foundation).stop);
    if (role !== 'worker') {
      if (settings.web.withBot) {
        const web = await startQueuedWeb(foundation);
        closers.push(briefly(web.stop));
        log.info(`The web app is at ${web.url}`);
      }
      const bot = await startBot(foundation);
      checks.gateway = bot.isConnected;
      lost = bot.lost;
      closers.push(bot.stop);
    }
    log.info({ role, health: `${http.url}/healthz` }, 'Promptheon is running.');
    closers.push(() => log.info('Stopping: running jobs may finish first.'));
    return { lost, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function layFoundation(settings: Settings, log: Logger, closers: Closer[]): Promise<Foundation> {
  const access = { token: settings.discord.token ?? '', apiUrl: settings.discord.apiUrl };
  applyProxy(settings);
  const api = new DiscordApi(access, log);
  const application = await readApplication(api, { isPatient: true });

  let { redisUrl } = settings;
  if (!redisUrl) {
    const privateRedis = await startPrivateRedis(settings.dataDir, log);
    closers.push(privateRedis.stop);
    redisUrl = privateRedis.url;
  }
  const redis = await connectRedis(redisUrl, log);
  closers.push(() => redis.disconnect());

  const { parts, budget } = buildSharedParts(settings, redis, log);
  closers.push(briefly(() => parts.close()));
  await parts.store.info();

  const queues = openQueues(redis);
  closers.push(briefly(() => Promise.all(Object.values(queues).map((queue) => queue.close()))));
  return {
    settings: { ...settings, redisUrl },
    log,
    discord: { access, api, application },
    redis,
    parts,
    budget,
    queues,
    answers: new SavedAnswers(redis, settings.retentionMs),
    crawls: new CrawlDesk(redis, queues.crawls, settings.crawl),
    metrics: createMetrics(() => countJobs(queues.questions)),
  };
}

function briefly(close: () => Promise<unknown>): Closer {
  return () => withDeadline(close(), CLOSING_MS);
}

async function closeInReverse(closers: Closer[], log: Logger): Promise<void> {
  for (const close of closers.toReversed()) {
    try {
      await close();
    } catch (err) {
      log.warn({ err }, 'A part did not close cleanly.');
    }
  }
}
