import { type CrawlProgress, isDone } from '../crawl/crawler.js';
import { type AutomaticCrawls, type DueCrawl, dueCrawl, isRead } from '../crawl/due-crawl.js';
import type { Logger } from '../operations/logger.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import { crawlInOwnProcess } from './crawl-process.js';

/** Often, so that a crawl which was left to a worker is taken up soon after that worker has gone. */
const CHECK_MS = 40_000;

/** Runs the crawls that are due, for a web app, unless a worker of the bot offers to. */
export function crawlWhenDue(
  settings: Settings,
  { store }: Parts,
  log: Logger,
  offeredByWorkers: () => Promise<AutomaticCrawls>,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const pausedUntil = { pages: 0, vectors: 0 };
  /** Kept here, since a crawl of one portal also counts as a check of the index. */
  let lastWholeAt: number | undefined;
  let isLeftToWorkers = false;
  let stage: CrawlProgress['stage'] | undefined;

  function onProgress(progress: CrawlProgress): void {
    if (progress.stage !== stage) log.info(progress, 'Crawling.');
    stage = progress.stage;
  }

  async function crawlIfDue(): Promise<void> {
    const index = await store.info();
    if (isRead(index)) lastWholeAt ??= Date.parse(index.checkedAt);
    const due = dueCrawl(index, settings.crawl, lastWholeAt);
    if (!due || Date.now() < pausedUntil[due.kind]) return;
    const wasLeft = isLeftToWorkers;
    isLeftToWorkers = dueCrawl(index, await offeredByWorkers(), lastWholeAt) !== undefined;
    if (!isLeftToWorkers) await crawl(due);
    else if (!wasLeft) log.info('A crawl is due, and is left to the bot’s workers.');
  }

  async function crawl({ kind, request, pauseMs }: DueCrawl): Promise<void> {
    pausedUntil[kind] = Date.now() + pauseMs;
    log.info('Crawling Wikipedia in the background; questions go on meanwhile.');
    const report = await crawlInOwnProcess(settings, { ...request, signal: stopping.signal, onProgress });
    if (kind === 'pages' && isDone(report)) lastWholeAt = Date.now();
    log.info({ outcome: report.outcome, notes: report.notes }, 'The crawl has ended.');
  }

  let checking: Promise<void> | undefined;
  function check(): void {
    checking ??= crawlIfDue()
      .catch((err) => {
        if (!stopping.signal.aborted) log.warn({ err }, 'The crawl failed. The index stays as it was.');
      })
      .finally(() => {
        checking = undefined;
      });
  }
  check();
  const timer = setInterval(check, CHECK_MS);
  return {
    async stop(): Promise<void> {
      clearInterval(timer);
      // A crawl resumes where it stopped.
      stopping.abort();
      await checking;
    },
  };
}
