import { answerJob } from '../../jobs/answer.js';
import { cardJob } from '../../jobs/card.js';
import type { JobContext } from '../../jobs/context.js';
import { crawlJob } from '../../jobs/crawl.js';
import { inServer } from '../../jobs/in-server.js';
import { offerCrawls } from '../queue/crawl-offers.js';
import type { CardRequest, CrawlRequest, QuestionRequest } from '../queue/job-data.js';
import { startWorker } from '../queue/worker.js';
import { crawlInOwnProcess } from './crawl-process.js';
import type { Foundation } from './foundation.js';
import { reportBadKey } from './report-bad-key.js';

const CARDS_AT_ONCE = 4;
const CRAWL_CHECK_MS = 15 * 60_000;

/** The side that does the work. It reaches Discord over REST alone, so any number of these can run. */
export function startWorkers(foundation: Foundation): { stop(): Promise<void> } {
  const { settings, log, redis, parts, queues, answers, crawls, metrics } = foundation;
  const { concurrency, lockMs, drainMs } = settings.worker;
  const context: JobContext = {
    api: foundation.discord.api,
    redis,
    answers,
    crawls,
    metrics,
    researcher: parts.researcher,
    renderer: parts.renderer,
    crawl: (options) => crawlInOwnProcess(settings, options),
    theme: settings.theme,
    publicUrl: settings.explorer?.publicUrl,
  };
  const shared = { redis, lockMs, log };
  const questionWorker = startWorker<QuestionRequest>(
    queues.questions.name,
    { ...shared, concurrency },
    async (attempt) => answerJob(attempt, await inServer(context, attempt.address?.serverId)),
  );
  const cardWorker = startWorker<CardRequest>(
    queues.cards.name,
    { ...shared, concurrency: CARDS_AT_ONCE },
    async (attempt) => cardJob(attempt, await inServer(context, attempt.address?.serverId)),
  );
  const crawlWorker = startWorker<CrawlRequest>(queues.crawls.name, { ...shared, concurrency: 1 }, (attempt) =>
    crawlJob(attempt, context),
  );

  async function keepIndexFresh(): Promise<void> {
    try {
      // Where there is no index, this publishes the starter set, before the first question has to wait for it.
      const index = await parts.researcher.status();
      if (await crawls.startIfDue(index)) log.info('Crawling Wikipedia in the background; questions go on meanwhile.');
    } catch (err) {
      log.warn({ err }, 'Could not check whether a crawl is due.');
    }
  }
  void keepIndexFresh();
  void reportBadKey(settings, log);
  const timer = setInterval(keepIndexFresh, CRAWL_CHECK_MS);
  const offer = offerCrawls(redis, settings.crawl);

  return {
    async stop(): Promise<void> {
      clearInterval(timer);
      offer.stop();
      // A crawl resumes where it stopped, so it is not waited for.
      await Promise.all([questionWorker.drain(drainMs), cardWorker.drain(drainMs), crawlWorker.drain(0)]);
    },
  };
}
