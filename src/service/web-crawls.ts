import type { CrawlProgress } from '../crawl/crawler.js';
import type { Logger } from '../operations/logger.js';
import type { Parts } from '../setup/parts.js';
import type { Settings } from '../setup/settings.js';
import { crawlInOwnProcess } from './crawl-process.js';

const CRAWL_CHECK_MS = 15 * 60_000;
const WEEK_MS = 7 * 24 * 3_600_000;
const PAUSE_MS = 6 * 3_600_000;

/** Runs the first crawl and the weekly refresh for a web app with no bot, whose queue would otherwise see to them. */
export function crawlWhenDue(
  settings: Settings,
  { store }: Parts,
  log: Logger,
  isCrawledByOthers: () => Promise<boolean>,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  let pausedUntil = 0;
  let stage: CrawlProgress['stage'] | undefined;

  function onProgress(progress: CrawlProgress): void {
    if (progress.stage !== stage) log.info(progress, 'Crawling.');
    stage = progress.stage;
  }

  async function check(): Promise<void> {
    if (stopping.signal.aborted || Date.now() < pausedUntil) return;
    try {
      const index = await store.info();
      const { first, weekly } = settings.crawl;
      const isDue =
        index?.source !== 'wikipedia' ? first : weekly && Date.now() - Date.parse(index.checkedAt) >= WEEK_MS;
      if (!isDue || (await isCrawledByOthers())) return;
      pausedUntil = Date.now() + PAUSE_MS;
      log.info('Crawling Wikipedia in the background; questions go on meanwhile.');
      const { outcome, notes } = await crawlInOwnProcess(settings, { signal: stopping.signal, onProgress });
      log.info({ outcome, notes }, 'The crawl has ended.');
    } catch (err) {
      if (!stopping.signal.aborted) log.warn({ err }, 'The crawl failed. The index stays as it was.');
    }
  }

  let checking = check();
  const timer = setInterval(() => {
    checking = checking.then(check);
  }, CRAWL_CHECK_MS);
  return {
    stop(): Promise<void> {
      clearInterval(timer);
      // A crawl resumes where it stopped.
      stopping.abort();
      return checking;
    },
  };
}
