import type { EmbeddingDocument } from '../../base/embedder.js';
import type { CrawlProgress } from '../crawler.js';
import type { Reader } from '../reading/reader.js';
import type { Memory } from '../state/memory.js';
import type { PageSpool } from '../state/page-spool.js';
import type { Spool } from '../state/spool.js';
import type { PageInfo, PageSource } from '../wiki/page-source.js';
import type { Bounds, LeftOut } from './bounds.js';
import type { Lead } from './candidates.js';

/** Raise it when parsing, classifying or extracting improves: the next crawl then reads every page again. */
export const EXTRACTOR_VERSION = 3;

/** Publishes a first crawl while it reads, the best known first. */
export interface Stages {
  /** Reads and publishes the best-known pages, and then reads the rest of those that the starter set names. */
  open(): Promise<void>;
  /** Reads the pages of these leads ahead of the survey, the most listed first. */
  readAhead(leads: Lead[]): Promise<void>;
  publishIfDue(): Promise<void>;
  readonly published: number;
}

/** What the steps of one crawl share. */
export interface Run {
  source: PageSource;
  /** Where fetched texts are kept for a resumed crawl; a dump needs none. */
  journal?: Spool;
  reader: Reader;
  pages: PageSpool;
  /** The last crawl's memory, which stands in for whatever this one cannot or need not fetch. */
  before: Memory;
  now: Memory;
  /** Off for what lies outside the scope of a limited crawl. */
  asksSource: boolean;
  /** Reads unchanged pages too. */
  rereads: boolean;
  /** Titles already looked up, and those of them for which the source itself answered. */
  asked: Set<string>;
  confirmed: Set<string>;
  /** Reasons by title. */
  failed: Map<string, string>;
  /** Titles whose text was fetched. */
  fetched: Set<string>;
  bounds: Bounds;
  leftOut: LeftOut;
  stages?: Stages;
  signal: AbortSignal;
  onProgress(progress: CrawlProgress): void;
  /** Told of each entry's passages as soon as they are known. */
  onDocuments(documents: EmbeddingDocument[]): void;
}

/** Differs whenever reading the page could give another result. */
export function stampOf({ pageId, revision, bytes }: PageInfo): string {
  return [EXTRACTOR_VERSION, pageId, revision, bytes].join(':');
}

export function needsReading(run: Run, page: PageInfo, known: { stamp: string; checksum?: number }): boolean {
  const checksum = run.source.checksumOf?.(page.title) ?? known.checksum;
  return run.confirmed.has(page.title) && (run.rereads || known.stamp !== stampOf(page) || known.checksum !== checksum);
}

/** The title that the last crawl knew the page by. */
export function formerTitle({ before, now }: Run, page: PageInfo): string {
  if (before.lookups.has(page.title)) return page.title;
  const moved = [...before.lookups].find(
    ([linked, { pageId }]) => pageId === page.pageId && now.lookups.get(linked)?.title === page.title,
  );
  return moved?.[1].title ?? page.title;
}
