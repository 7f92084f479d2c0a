import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { UserError } from '../base/errors.js';
import { type HangError, startWatchdog } from '../base/watchdog.js';
import type { CrawlOptions, CrawlProgress, CrawlReport } from '../crawl/crawler.js';
import type { CrawlRequest } from '../queue/job-data.js';
import type { Settings } from '../setup/settings.js';
import { StoreUnavailableError } from '../store/errors.js';

export interface CrawlOrder {
  settings: Settings;
  request: CrawlRequest;
}

export type CrawlEnding = { report: CrawlReport } | { failure: string; kind: keyof typeof ERRORS };
export type CrawlNews = CrawlEnding | { progress: CrawlProgress } | { isAlive: true };

const ERRORS = { outage: StoreUnavailableError, user: UserError, other: Error };
const LAST_CHANCE_MS = 2500;
/** A process that runs at all says so every few seconds, but for one long write to the store. */
const LONGEST_SILENCE_MS = 5 * 60_000;
/** Longer than any wait that a crawl sits out, and than the deadline of any of its own parts. */
const LONGEST_STANDSTILL_MS = 60 * 60_000;

/**
 * Crawls in a child process of low priority. Its parsing and embedding then cannot hold up the gateway, a job's lock or
 * a question, its memory is given back when it ends, and if it crashes or hangs, it does so alone.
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

  let hang: HangError | undefined;
  function kill(error: HangError): void {
    hang = error;
    child.kill('SIGKILL');
  }
  const silence = startWatchdog('crawl', LONGEST_SILENCE_MS, kill);
  const standstill = startWatchdog('crawl', LONGEST_STANDSTILL_MS, kill);

  signal?.addEventListener('abort', dismiss);
  child.on('message', (news: CrawlNews) => {
    silence.renew();
    if ('isAlive' in news) return;
    standstill.renew();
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
  silence.stop();
  standstill.stop();

  if (ending && 'report' in ending) return ending.report;
  signal?.throwIfAborted();
  if (hang) throw hang;
  throw ending ? new ERRORS[ending.kind](ending.failure) : new Error(`The crawl's process ended early (${exit}).`);
}
