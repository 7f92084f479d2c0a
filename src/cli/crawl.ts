import { UserError } from '../base/errors.js';
import { type CrawlOptions, type CrawlReport, isDone } from '../crawl/crawler.js';
import { counted } from '../text/counted.js';
import { someOf } from '../text/phrasing.js';
import { indexSize } from './index-size.js';
import { loadSettings } from './load-settings.js';
import { createProgressBar } from './progress-bar.js';
import { stopSignal } from './signals.js';
import { EXIT, printJson, printLines, tell } from './terminal.js';
import { withParts } from './with-parts.js';

type CrawlFlags = Omit<CrawlOptions, 'signal' | 'onProgress'> & { json?: boolean };

const TITLES_SHOWN = 10;

export function crawl({ json, ...options }: CrawlFlags): Promise<number> {
  const signal = stopSignal();
  return withParts(loadSettings(), async ({ crawler }) => {
    const bar = createProgressBar(process.stderr);
    const report = await crawler
      .crawl({ ...options, signal, onProgress: bar.show })
      .finally(bar.clear)
      .catch((error) => {
        throw signal.aborted ? new UserError('The crawl was stopped. Run it again to resume.') : error;
      });
    const setback =
      report.stages > 0 ? 'Only a part was published, and the next crawl resumes.' : 'Nothing was published.';
    if (!isDone(report)) tell(`${setback} ${report.notes[0] ?? ''}`);
    if (json) await printJson(report);
    else await printLines(isDone(report) ? summary(report) : failures(report));
    return isDone(report) ? EXIT.ok : EXIT.failure;
  });
}

function summary(report: CrawlReport): string[] {
  const { outcome, added, changed, removed, others, cut, notes, pagesRead, requests, passagesEmbedded, modelCalls } =
    report;
  const effort = [
    `${counted(pagesRead, 'page')} read`,
    counted(requests, 'request'),
    `${counted(passagesEmbedded, 'passage')} embedded`,
    counted(modelCalls, 'model call'),
  ];
  return [
    `${outcome === 'published' ? 'Published' : 'The index is unchanged:'} ${indexSize(report)}.`,
    ...listed('Added', added),
    ...listed('Changed', changed),
    ...listed('Removed', removed),
    ...listed('Added', others.added, true),
    ...listed('Changed', others.changed, true),
    ...listed('Removed', others.removed, true),
    ...failures(report),
    ...listed('Cut short', withReasons(cut)),
    ...notes.map((note) => `Note: ${note}`),
    `${effort.join(', ')}.`,
  ];
}

function failures({ failed }: CrawlReport): string[] {
  return listed('Failed', withReasons(failed));
}

function withReasons(pages: CrawlReport['failed']): string[] {
  return pages.map(({ title, reason }) => `${title} (${reason})`);
}

function listed(label: string, titles: string[], areOthers = false): string[] {
  const count = areOthers ? counted(titles.length, 'other entry', 'other entries') : titles.length;
  return titles.length > 0 ? [`${label} ${count}: ${someOf(titles, TITLES_SHOWN)}`] : [];
}
