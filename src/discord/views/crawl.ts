import { type CrawlProgress, type CrawlReport, isDone, type UndoReport } from '../../crawl/crawler.js';
import type { CrawlRequest } from '../../queue/job-data.js';
import { type Phrase, type Say, sayIn } from '../locale/catalogue.js';
import type { ControlRow, Message } from '../message.js';
import { plain, relativeTime } from '../text/safe-text.js';
import { splitMessage } from '../text/split-message.js';
import { button, buttonRow, customId } from './controls.js';
import { allChanges, changedFactLines, changesFile, changesText } from './crawl-changes.js';

const STAGES: Record<CrawlProgress['stage'], Phrase> = {
  walking: 'stageWalking',
  checking: 'stageChecking',
  reading: 'stageReading',
  relating: 'stageRelating',
  embedding: 'stageEmbedding',
  publishing: 'stagePublishing',
};
const BAR_LENGTH = 12;
const TITLES_SHOWN = 10;
const FAILURES_SHOWN = 5;

export function crawlHeading({ portal, deity, full }: CrawlRequest, say: Say): string {
  const scope = [portal, deity].filter(Boolean).join(', ') || 'Wikipedia';
  return `> **${say(full ? 'fullCrawlHeading' : 'crawlHeading', { scope: plain(scope, 200) })}**`;
}

export function cancelControls(jobId: string, label: string): ControlRow[] {
  return [buttonRow(button(label, customId('cancel-crawl', jobId)))];
}

export function progressLine(progress?: CrawlProgress, say: Say = sayIn()): string {
  if (!progress) return `⏳ ${say('crawlStarting')}`;
  const { stage, done, total, note, secondsLeft } = progress;
  const filled = Math.round(BAR_LENGTH * Math.min(1, done / total));
  // Until the last stage, more work may yet be found.
  const ending = stage === 'embedding' ? 'crawlEndsAbout' : 'crawlEndsAtEarliest';
  const end = secondsLeft ? ` · ${say(ending, { when: relativeTime(Date.now() + secondsLeft * 1000) })}` : '';
  const count = say('doneOfTotal', { done, total }) + end;
  const bar = total > 0 ? `\n${'▰'.repeat(filled)}${'▱'.repeat(BAR_LENGTH - filled)} ${count}` : '';
  return `⏳ ${say(STAGES[stage])}…${bar}${note ? `\n-# ${plain(note, 300)}` : ''}`;
}

export function reportSummary(report: CrawlReport, say: Say = sayIn()): string {
  const { outcome, failed, stages } = report;
  const { added, changed, removed } = allChanges(report);
  const figures = { added: added.length, changed: changed.length, removed: removed.length, failed: failed.length };
  const counts = say('crawlCounts', figures);
  return {
    published: `✅ ${say('crawlPublished', { counts })}`,
    unchanged: failed.length > 0 ? `⚠️ ${say('crawlKeptIndex', { counts })}` : `✅ ${say('crawlFoundNothing')}`,
    refused: `⚠️ ${say('crawlRefused')}`,
    failed: `❌ ${say(stages > 0 ? 'crawlFailedInPart' : 'crawlFailed')}`,
  }[outcome];
}

/** The file goes with the last message, if it takes no more than `uploadLimit` bytes. */
export function reportMessages(heading: string, report: CrawlReport, say: Say = sayIn(), uploadLimit = 0): Message[] {
  const { outcome, failed, cut, notes, facts, deities, entries, relations, pagesRead, requests } = report;
  const changes = allChanges(report);
  const file = changesFile(changesText(report, say), uploadLimit);
  const list = (label: Phrase, items: string[], shown: number): string => {
    const rest = items.length > shown ? ` ${say('andMore', { count: items.length - shown })}` : '';
    return items.length > 0 ? `**${say(label)}:** ${items.slice(0, shown).join(', ')}${rest}` : '';
  };
  const titles = (all: string[]): string[] => all.map((title) => plain(title, 60));
  const withReasons = (pages: typeof failed): string[] =>
    pages.map(({ title, reason }) => `${plain(title, 60)} (${plain(reason, 80)})`);
  const holdings = isDone(report) ? `${say('indexHolds', { deities, others: entries - deities, relations })} · ` : '';
  const lines = [
    heading,
    reportSummary(report, say),
    ...notes.map((note) => plain(note, 400)),
    list('pagesAdded', titles(changes.added), TITLES_SHOWN),
    list('pagesChanged', titles(changes.changed), TITLES_SHOWN),
    list('pagesRemoved', titles(changes.removed), TITLES_SHOWN),
    list('pagesFailed', withReasons(failed), FAILURES_SHOWN),
    list('pagesCut', withReasons(cut), FAILURES_SHOWN),
    ...changedFactLines(facts, file !== undefined, say),
    outcome === 'published' && facts.length > 0 ? say('undoHint') : '',
    `-# ${holdings}${say('crawlEffort', { pages: pagesRead, requests })}`,
  ];
  const parts = splitMessage(lines.filter(Boolean).join('\n'));
  return parts.map((content, index) => ({ content, ...(file && index === parts.length - 1 && { file }) }));
}

/** `refreshAt` is unset where the host has turned the weekly refresh off. */
export function undoneLines({ publishedAt }: UndoReport, refreshAt: number | undefined, say: Say): string {
  const next = refreshAt ? say('nextRefresh', { when: relativeTime(refreshAt) }) : say('noRefresh');
  return `↩️ ${say('crawlUndone', { when: relativeTime(Date.parse(publishedAt)) })}\n${next} ${say('changesComeBack')}`;
}
