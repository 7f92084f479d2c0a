import { UserError } from '../base/errors.js';
import { type CrawlOptions, type CrawlReport, isDone } from '../crawl/crawler.js';
import { factLines } from '../crawl/fact-lines.js';
import { counted } from '../text/counted.js';
import { someOf } from '../text/phrasing.js';
import { indexSize } from './index-size.js';
import { loadSettings } from './load-settings.js';
import { createProgressBar } from './progress-bar.js';
import { stopSignal } from './signals.js';
import { EXIT, printJson, printLines, tell } from './terminal.js';
import { withParts } from './with-parts.js';

type CrawlFlags = Omit<CrawlOptions, 'signal' | 'onProgress'> & { json?: boolean; undo?: boolean };

const TITLES_SHOWN = 10;
const FACTS_SHOWN = 20;

export function crawl({ json, undo, ...options }: CrawlFlags): Promise<number> {
  if (undo) return undoCrawl(json);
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
    else await printLines(isDone(report) ? summary(report) : [...changedFacts(report), ...failures(report)]);
    return isDone(report) ? EXIT.ok : EXIT.failure;
  });
}

function undoCrawl(json?: boolean): Promise<number> {
  return withParts(loadSettings(), async ({ crawler }) => {
    const report = await crawler.undo();
    const when = (time: string): string => `${time.slice(0, 16).replace('T', ' ')} UTC`;
    if (json) await printJson(report);
    else
      await printLines([
        `The index of ${when(report.publishedAt)} is back: ${indexSize(report)}.`,
        'The next crawl publishes the same changes again, unless they have been reverted on the wiki.',
        `A running bot or web app refreshes by itself from ${when(report.nextRefreshAt)}, unless that is turned off.`,
      ]);
    return EXIT.ok;
  });
}

function changedFacts({ facts }: CrawlReport): string[] {
  if (facts.length === 0) return [];
  const added = facts.filter(({ change }) => change === 'added').length;
  const more = facts.length > FACTS_SHOWN ? ` The first ${FACTS_SHOWN} follow; --json prints them all.` : '';
  return [
    `Ties and roles: ${added} added, ${facts.length - added} removed.${more}`,
    ...factLines(facts.slice(0, FACTS_SHOWN)),
  ];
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
    ...changedFacts(report),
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
