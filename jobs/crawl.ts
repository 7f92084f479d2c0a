import { type CrawlProgress, type CrawlReport, isDone, isLimited } from '../src/crawl/crawler.js';
import { upgradeReport } from '../src/crawl/report.js';
import { sayIn } from '../src/discord/locale/catalogue.js';
import type { ControlRow } from '../src/discord/message.js';
import { createPacer } from '../src/discord/pacer.js';
import { roomForFile } from '../src/discord/permissions.js';
import { plain } from '../src/discord/text/safe-text.js';
import {
  cancelControls,
  crawlHeading,
  progressLine,
  reportMessages,
  reportSummary,
} from '../src/discord/views/crawl.js';
import { changesText } from '../src/discord/views/crawl-changes.js';
import { notice } from '../src/discord/views/progress.js';
import type { CrawlRequest } from '../src/queue/job-data.js';
import type { Attempt } from '../src/queue/worker.js';
import type { JobContext } from './context.js';
import { type Outcome, runOnce, type Workplace } from './run-once.js';

const PROGRESS_PACE_MS = 3000;
const LOG_PACE_MS = 60_000;

/** A moderator's re-crawl, shown in one message, or one that the bot started by itself. */
export function crawlJob(attempt: Attempt<CrawlRequest>, context: JobContext): Promise<void> {
  const { address } = attempt;
  const say = sayIn(address?.locale);
  const uploadLimit = roomForFile(address);
  return runOnce<CrawlRequest, CrawlReport>(attempt, context, (request) => ({
    heading: crawlHeading(request, say),
    controls: controlsOf(attempt),
    work: (workplace) => crawlWithProgress(attempt, workplace, context),
    present: async (report) => (leftOut) =>
      reportMessages(crawlHeading(request, say), upgradeReport(report), say, leftOut.has('picture') ? 0 : uploadLimit),
    onEnd: (outcome) => noteEnd(attempt, outcome, context),
  }));
}

function controlsOf({ id, address }: Attempt<CrawlRequest>): ControlRow[] {
  return cancelControls(id, sayIn(address?.locale)('cancel'));
}

async function crawlWithProgress(
  attempt: Attempt<CrawlRequest>,
  { state, signal, show }: Workplace,
  { crawl }: JobContext,
): Promise<CrawlReport> {
  const { request, log } = attempt;
  const say = sayIn(attempt.address?.locale);
  let latest: CrawlProgress | undefined;
  const stagesSeen = new Set<string>();
  let loggedAt = 0;
  const pacer = createPacer(
    async () => {
      await state.write('progress', latest);
      await show(notice(crawlHeading(request, say), progressLine(latest, say), controlsOf(attempt)));
    },
    (err) => log.warn({ err }, 'Progress could not be shown.'),
    PROGRESS_PACE_MS,
  );
  const onProgress = (progress: CrawlProgress): void => {
    if (progress.note || !stagesSeen.has(progress.stage) || Date.now() - loggedAt >= LOG_PACE_MS) {
      const { note = 'Crawling.', ...figures } = progress;
      log.info(figures, note);
      stagesSeen.add(progress.stage);
      loggedAt = Date.now();
    }
    latest = progress;
    pacer.request();
  };
  try {
    return await crawl({ ...request, signal, onProgress });
  } finally {
    await pacer.cancel();
  }
}

async function noteEnd(
  { address, request, log }: Attempt<CrawlRequest>,
  outcome: Outcome<CrawlReport>,
  { crawls, metrics }: JobContext,
): Promise<void> {
  const report = outcome.ending === 'done' ? outcome.result : undefined;
  const summary = summaryOf(outcome);
  log.info({ notes: report?.notes }, summary);
  metrics.crawls.inc({ outcome: report?.outcome ?? outcome.ending });
  // A mistyped name or a cancelled crawl starts no cooldown, so that the moderator can put it right.
  await crawls.noteEnd(summary, {
    coolsDown: Boolean(address && report),
    wasWhole: Boolean(report && isDone(report)) && !isLimited(request) && !request.vectorsOnly,
    wasCancelled: outcome.ending === 'stopped',
    changes:
      report?.outcome === 'published' && !request.vectorsOnly ? changesText(upgradeReport(report), sayIn()) : undefined,
  });
}

function summaryOf(outcome: Outcome<CrawlReport>): string {
  if (outcome.ending === 'stopped') return '⏹️ It was cancelled.';
  if (outcome.ending === 'failed') return `❌ ${plain(outcome.reason, 200)}`;
  const { outcome: verdict, notes } = outcome.result;
  const why = verdict === 'failed' || verdict === 'refused' ? notes.slice(0, 1) : [];
  return [reportSummary(upgradeReport(outcome.result)), ...why.map((note) => plain(note, 200))].join(' ');
}
