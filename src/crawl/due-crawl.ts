import type { IndexInfo } from '../store/store.js';

const HOUR_MS = 3_600_000;
export const WEEK_MS = 7 * 24 * HOUR_MS;
/** The clocks of a bot's machines may differ by this much. */
const CLOCK_SKEW_MS = 10 * 60_000;
/** How long Wikipedia is left alone after a refresh that failed, or after any crawl that a moderator cancelled. */
export const LONG_PAUSE_MS = 6 * HOUR_MS;
/** An unfinished index is tried again within the hour, allowing for the quarter of an hour between checks. */
const SHORT_PAUSE_MS = HOUR_MS / 2;

export interface AutomaticCrawls {
  first: boolean;
  weekly: boolean;
}

export interface DueCrawl {
  kind: 'pages' | 'vectors';
  request: { vectorsOnly?: boolean };
  /** No other of its kind is to start by itself until this long after it did. */
  pauseMs: number;
}

/** The crawl that should start by itself now, if any. `lastWholeAt` is when all of the index was last checked. */
export function dueCrawl(
  index: IndexInfo | undefined,
  { first, weekly }: AutomaticCrawls,
  lastWholeAt = Date.parse(index?.checkedAt ?? ''),
): DueCrawl | undefined {
  if (!isRead(index)) return first ? { kind: 'pages', request: {}, pauseMs: SHORT_PAUSE_MS } : undefined;
  if (weekly && [lastWholeAt, Date.parse(index.checkedAt)].some(isStale))
    return { kind: 'pages', request: {}, pauseMs: LONG_PAUSE_MS };
  return lacksVectors(index) && (first || weekly)
    ? { kind: 'vectors', request: { vectorsOnly: true }, pauseMs: SHORT_PAUSE_MS }
    : undefined;
}

/** A date in the future, or no date at all, came from a wrong clock and says nothing of the index's age. */
function isStale(checkedAt: number): boolean {
  const age = Date.now() - checkedAt;
  return !(age > -CLOCK_SKEW_MS && age < WEEK_MS);
}

/** True once a crawl has published all the pages that it set out to read, and its memory of them. */
export function isRead(index: IndexInfo | undefined): index is IndexInfo {
  return index?.source === 'wikipedia' && !isStage(index);
}

/** True of what a first crawl publishes before its end. */
export function isStage({ partial }: IndexInfo): boolean {
  return partial !== undefined && (partial.lacks === 'pages' || partial.starterEntries > 0);
}

export function lacksVectors({ partial, embeddingModel }: IndexInfo): boolean {
  return partial !== undefined || embeddingModel === null;
}
