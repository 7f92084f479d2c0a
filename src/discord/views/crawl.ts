import type { CrawlProgress, CrawlReport } from '../../crawl/crawler.js';
import type { CrawlRequest } from '../../queue/job-data.js';
import { counted } from '../../text/counted.js';
import type { ControlRow, Message } from '../message.js';
import { plain } from '../text/safe-text.js';
import { splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';

const STAGES: Record<CrawlProgress['stage'], string> = {
  walking: 'Walking the lists of deities',
  checking: 'Checking which pages changed',
  reading: 'Reading pages',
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

export function cancelControls(jobId: string, label = 'Cancel'): ControlRow[] {
  return [buttonRow(button(label, customId('cancel-crawl', jobId)))];
}

export function progressLine(progress?: CrawlProgress): string {
  if (!progress) return '⏳ Starting…';
  const { stage, done, total, note } = progress;
  const filled = Math.round(BAR_LENGTH * Math.min(1, done / total));
  const count = `${done.toLocaleString('en')} of ${total.toLocaleString('en')}`;
  const bar = total > 0 ? `\n${'▰'.repeat(filled)}${'▱'.repeat(BAR_LENGTH - filled)} ${count}` : '';
  return `⏳ ${STAGES[stage]}…${bar}${note ? `\n-# ${plain(note, 300)}` : ''}`;
}

export function reportSummary({ outcome, added, changed, removed, failed }: CrawlReport): string {
  const counts = `${added.length} added, ${changed.length} changed, ${removed.length} removed, ${failed.length} failed`;
  return {
    published: `✅ The new index is live: ${counts}.`,
    unchanged:
      failed.length > 0 ? `⚠️ The index is as it was: ${counts}.` : '✅ Nothing has changed since the last crawl.',
    refused: '⚠️ The result was not published, and the old index still serves.',
    failed: '❌ The crawl failed, and the old index still serves.',
  }[outcome];
}

export function reportMessages(heading: string, report: CrawlReport): Message[] {
  const { added, changed, removed, failed, notes } = report;
  const titles = (list: string[]): string[] => list.map((title) => plain(title, 60));
  const failures = failed.map(({ title, reason }) => `${plain(title, 60)} (${plain(reason, 80)})`);
  const holdings = `${counted(report.deities, 'deity', 'deities')} and ${counted(report.relations, 'relation')}`;
  const effort = `${counted(report.pagesRead, 'page')} read in ${counted(report.requests, 'request')}`;
  const lines = [
    heading,
    reportSummary(report),
    ...notes.map((note) => plain(note, 400)),
    listLine('Added', titles(added), TITLES_SHOWN),
    listLine('Changed', titles(changed), TITLES_SHOWN),
    listLine('Removed', titles(removed), TITLES_SHOWN),
    listLine('Failed', failures, FAILURES_SHOWN),
    `-# ${report.outcome === 'published' || report.outcome === 'unchanged' ? `${holdings} · ` : ''}${effort}`,
  ];
  return splitMessage(lines.filter(Boolean).join('\n')).map((content) => ({ content }));
}

function listLine(label: string, items: string[], shown: number): string {
  if (items.length === 0) return '';
  const rest = items.length > shown ? ` and ${(items.length - shown).toLocaleString('en')} more` : '';
  return `**${label}:** ${items.slice(0, shown).join(', ')}${rest}`;
}
