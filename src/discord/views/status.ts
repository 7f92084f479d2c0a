import { cultureLabel } from '../../lore/vocabulary.js';
import type { ModelStatus } from '../../models/chat/model-health.js';
import { modelLabel } from '../../models/chat/model-identity.js';
import type { CrawlStatus } from '../../queue/crawl-desk.js';
import type { IndexStatus } from '../../research/researcher.js';
import { counted } from '../../text/counted.js';
import { listOf } from '../../text/phrasing.js';
import type { Say } from '../locale/catalogue.js';
import type { Message } from '../message.js';
import { plain, relativeTime } from '../text/safe-text.js';
import { splitMessage } from '../text/split-message.js';
import { cancelControls, progressLine } from './crawl.js';

const CULTURES_SHOWN = 20;

export interface StatusView {
  /** Missing while the store is out of reach. */
  index?: IndexStatus;
  queue: { waiting: number; running: number };
  models: ModelStatus[];
  calls: { spent: number; limit?: number };
  crawl: CrawlStatus;
}

export function statusMessage({ index, queue, models, calls, crawl }: StatusView, say: Say): Message {
  const lines = [
    '### Queue',
    `${counted(queue.running, 'question')} being answered, ${queue.waiting} waiting`,
    '### Models',
    ...modelLines(models, calls),
    '### Crawl',
    ...crawlLines(crawl),
    '### Index',
    ...(index ? indexLines(index) : ['❌ The store cannot be reached. `promptheon doctor` on the host says why.']),
  ];
  const [content = ''] = splitMessage(lines.join('\n'));
  return { content, controls: crawl.running && cancelControls(crawl.running.jobId, say('cancelCrawl')) };
}

function indexLines({
  source,
  otherWiki,
  counts,
  cultures,
  publishedAt,
  checkedAt,
  embeddingModel,
  partial,
}: IndexStatus): string[] {
  const others = counts.entries - counts.deities;
  const holdings = listOf([
    counted(counts.deities, 'deity', 'deities'),
    ...(others > 0 ? [counted(others, 'other entry', 'other entries')] : []),
    counted(counts.relations, 'relation'),
  ]);
  const largest = cultures
    .slice(0, CULTURES_SHOWN)
    .map(({ culture, deities }) => `${plain(cultureLabel(culture), 30)}\u00a0**${deities}**`);
  const unlisted = cultures.length - largest.length;
  return [
    `${holdings} from ${source === 'wikipedia' ? plain(otherWiki ?? 'Wikipedia', 60) : 'the WordNet starter set'}`,
    `Last changed ${relativeTime(Date.parse(publishedAt))}, last checked ${relativeTime(Date.parse(checkedAt))}`,
    ...(partial ? [unfinishedLine(partial)] : []),
    ...(embeddingModel ? [] : ['⚠️ It has no vectors, so search goes by names and keywords alone.']),
    [...largest, ...(unlisted > 0 ? [counted(unlisted, 'more culture')] : [])].join(' · '),
  ];
}

function unfinishedLine({ starterEntries }: NonNullable<IndexStatus['partial']>): string {
  if (starterEntries === 0) return 'Some passages are not embedded yet.';
  return `The first crawl is unfinished, so ${starterEntries.toLocaleString('en')} of them are from the WordNet starter set.`;
}

function modelLines(models: ModelStatus[], { spent, limit }: StatusView['calls']): string[] {
  if (models.length === 0) return ['None is set up, so I answer without one.'];
  const states = models.map(({ name, bench }) => {
    const model = plain(modelLabel(name), 60);
    if (!bench) return `🟢 ${model}: ready`;
    return `🔴 ${model}: next try ${relativeTime(bench.until)}\n-# ${plain(bench.reason, 120)}`;
  });
  const budget = limit === undefined ? '' : ` of ${limit.toLocaleString('en')}`;
  const isSpent = limit !== undefined && spent >= limit;
  const consequence = isSpent ? ', so I answer without a model until midnight UTC' : '';
  return [...states, `Calls today: ${spent.toLocaleString('en')}${budget}${consequence}`];
}

function crawlLines({ running, latest }: CrawlStatus): string[] {
  const now = running ? progressLine(running.progress) : 'None is running.';
  return latest ? [now, `The last one ended ${relativeTime(latest.at)}: ${latest.summary}`] : [now];
}
