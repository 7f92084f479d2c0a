import { answerJob } from '../../jobs/answer.js';
import { cardJob } from '../../jobs/card.js';
import type { JobContext } from '../../jobs/context.js';
import { crawlJob } from '../../jobs/crawl.js';
import { dailyJob, queueDuePosts } from '../../jobs/daily.js';
import { inServer } from '../../jobs/in-server.js';
import { quizJob } from '../../jobs/quiz.js';
import { accessReader } from '../discord/channel-access.js';
import { offerCrawls } from '../queue/crawl-offers.js';
import type { CardRequest, CrawlRequest, DailyRequest, GameRequest, QuestionRequest } from '../queue/job-data.js';
import { startWorker } from '../queue/worker.js';
import { crawlInOwnProcess } from './crawl-process.js';
import type { Foundation } from './foundation.js';
import { reportBadKey } from './report-bad-key.js';

const CARDS_AT_ONCE = 4;
/** A game spends nearly all its time waiting for answers. */
const GAMES_AT_ONCE = 200;
const DAILY_CHECK_MS = 60_000;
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
    quizRoundMs: settings.quizRoundMs,
    readAccess: accessReader(foundation.discord.api, foundation.discord.application.botId),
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
  const gameWorker = startWorker<GameRequest>(
    queues.games.name,
    { ...shared, concurrency: GAMES_AT_ONCE },
    async (attempt) => quizJob(attempt, await inServer(context, attempt.address?.serverId)),
  );
  const dailyWorker = startWorker<DailyRequest>(queues.dailies.name, { ...shared, concurrency: 1 }, async (attempt) =>
    dailyJob(attempt, await inServer(context, attempt.request.serverId)),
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
  const checkDailies = (): Promise<void> =>
    queueDuePosts(queues.dailies, context).catch((err) => log.warn({ err }, 'Could not check for daily posts.'));
  void checkDailies();
  const dailyTimer = setInterval(checkDailies, DAILY_CHECK_MS);
  const offer = offerCrawls(redis, settings.crawl);

  return {
    async stop(): Promise<void> {
      clearInterval(timer);
      clearInterval(dailyTimer);
      offer.stop();
      // A crawl or a game resumes where it stopped, so it is not waited for.
      await Promise.all([
        ...[questionWorker, cardWorker, dailyWorker].map((worker) => worker.drain(drainMs)),
        ...[crawlWorker, gameWorker].map((worker) => worker.drain(0)),
      ]);
    },
  };
}
