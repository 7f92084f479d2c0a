import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { UserError } from '../base/errors.js';
import type { CrawlOptions, CrawlProgress, CrawlReport } from '../crawl/crawler.js';
import type { CrawlRequest } from '../queue/job-data.js';
import type { Settings } from '../setup/settings.js';
import { StoreUnavailableError } from '../store/errors.js';

export interface CrawlOrder {
  settings: Settings;
  request: CrawlRequest;
}

export type CrawlEnding = { report: CrawlReport } | { failure: string; kind: keyof typeof ERRORS };
export type CrawlNews = CrawlEnding | { progress: CrawlProgress };

const ERRORS = { outage: StoreUnavailableError, user: UserError, other: Error };
const LAST_CHANCE_MS = 2500;

/**
 * Crawls in a child process of low priority. Its parsing and embedding then cannot hold up the gateway, a job's lock or
 * a question, its memory is given back when it ends, and if it crashes, it crashes alone.
 */
export async function crawlInOwnProcess(
  settings: Settings,
  { signal, onProgress, ...request }: CrawlOptions = {},
): Promise<CrawlReport> {
  signal?.throwIfAborted();
  const main = createRequire(import.meta.url).resolve('#built/src/service/crawl-main.js');
  const child = fork(main, { execArgv: [], serialization: 'advanced' });
  let ending: CrawlEnding | undefined;
  let lastChance: NodeJS.Timeout | undefined;
  function dismiss(): void {
    if (child.connected) child.disconnect();
    lastChance ??= setTimeout(() => child.kill('SIGKILL'), LAST_CHANCE_MS);
  }

  signal?.addEventListener('abort', dismiss);
  child.on('message', (news: CrawlNews) => {
    if ('progress' in news) return onProgress?.(news.progress);
    ending = news;
    dismiss();
  });
  child.send({ settings, request } satisfies CrawlOrder);
  const exit = await new Promise((resolve) =>
    child.once('exit', (code, cause) => resolve(cause ?? code)).on('error', resolve),
  );
  signal?.removeEventListener('abort', dismiss);
  clearTimeout(lastChance);

  if (ending && 'report' in ending) return ending.report;
  signal?.throwIfAborted();
  throw ending ? new ERRORS[ending.kind](ending.failure) : new Error(`The crawl's process ended early (${exit}).`);
}
