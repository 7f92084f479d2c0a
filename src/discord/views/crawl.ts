import { type Changes, type CrawlProgress, type CrawlReport, isDone } from '../../crawl/crawler.js';
import { timeLeft } from '../../crawl/progress.js';
import type { CrawlRequest } from '../../queue/job-data.js';
import { counted } from '../../text/counted.js';
import type { ControlRow, Message } from '../message.js';
import { plain } from '../text/safe-text.js';
import { splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';

const STAGES: Record<CrawlProgress['stage'], string> = {
  walking: 'Walking the lists and categories',
  checking: 'Checking pages',
  reading: 'Reading pages',
  relating: 'Finding relations',
  embedding: 'Indexing passages',
  publishing: 'Publishing the new index',
};
const BAR_LENGTH = 12;
const TITLES_SHOWN = 10;
const FAILURES_SHOWN = 5;

export function crawlHeading({ portal, deity, full }: CrawlRequest): string {
  const scope = [portal, deity].filter(Boolean).join(', ') || 'Wikipedia';
  return `> **${full ? 'Full re-crawl' : 'Re-crawl'} of ${plain(scope, 200)}**`;
}

export function cancelControls(jobId: string, label: string): ControlRow[] {
  return [buttonRow(button(label, customId('cancel-crawl', jobId)))];
}

export function progressLine(progress?: CrawlProgress): string {
  if (!progress) return '⏳ Starting…';
  const { stage, done, total, note } = progress;
  const filled = Math.round(BAR_LENGTH * Math.min(1, done / total));
  const count = [`${done.toLocaleString('en')} of ${total.toLocaleString('en')}`, timeLeft(progress)]
    .filter(Boolean)
    .join(' · ');
  const bar = total > 0 ? `\n${'▰'.repeat(filled)}${'▱'.repeat(BAR_LENGTH - filled)} ${count}` : '';
  return `⏳ ${STAGES[stage]}…${bar}${note ? `\n-# ${plain(note, 300)}` : ''}`;
}

/** Of entries of every type, the deities first. */
function allChanges({ added, changed, removed, others }: CrawlReport): Changes {
  return {
    added: [...added, ...others.added],
    changed: [...changed, ...others.changed],
    removed: [...removed, ...others.removed],
  };
}

export function reportSummary(report: CrawlReport): string {
  const { outcome, failed, stages } = report;
  const { added, changed, removed } = allChanges(report);
  const counts = `${added.length} added, ${changed.length} changed, ${removed.length} removed, ${failed.length} failed`;
  return {
    published: `✅ The new index is live: ${counts}.`,
    unchanged:
      failed.length > 0 ? `⚠️ The index is as it was: ${counts}.` : '✅ Nothing has changed since the last crawl.',
    refused: '⚠️ The result was not published, and the old index still serves.',
    failed: `❌ The crawl failed, and ${stages > 0 ? 'the pages read so far serve' : 'the old index still serves'}.`,
  }[outcome];
}

export function reportMessages(heading: string, report: CrawlReport): Message[] {
  const { failed, cut, notes, deities, entries, relations } = report;
  const { added, changed, removed } = allChanges(report);
  const titles = (list: string[]): string[] => list.map((title) => plain(title, 60));
  const withReasons = (pages: typeof failed): string[] =>
    pages.map(({ title, reason }) => `${plain(title, 60)} (${plain(reason, 80)})`);
  const others = entries > deities ? `, ${counted(entries - deities, 'other entry', 'other entries')}` : '';
  const holdings = `${counted(deities, 'deity', 'deities')}${others} and ${counted(relations, 'relation')}`;
  const effort = `${counted(report.pagesRead, 'page')} read in ${counted(report.requests, 'request')}`;
  const lines = [
    heading,
    reportSummary(report),
    ...notes.map((note) => plain(note, 400)),
    listLine('Added', titles(added), TITLES_SHOWN),
    listLine('Changed', titles(changed), TITLES_SHOWN),
    listLine('Removed', titles(removed), TITLES_SHOWN),
    listLine('Failed', withReasons(failed), FAILURES_SHOWN),
    listLine('Cut short', withReasons(cut), FAILURES_SHOWN),
    `-# ${isDone(report) ? `${holdings} · ` : ''}${effort}`,
  ];
  return splitMessage(lines.filter(Boolean).join('\n')).map((content) => ({ content }));
}

function listLine(label: string, items: string[], shown: number): string {
  if (items.length === 0) return '';
  const rest = items.length > shown ? ` and ${(items.length - shown).toLocaleString('en')} more` : '';
  return `**${label}:** ${items.slice(0, shown).join(', ')}${rest}`;
}
