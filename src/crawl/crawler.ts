import type { Evidence } from '../lore/evidence.js';
import type { IndexInfo } from '../store/store.js';

export interface CrawlProgress {
  stage: 'walking' | 'checking' | 'reading' | 'relating' | 'embedding' | 'publishing';
  done: number;
  total: number;
  /** For the work known so far; absent until a rate has been measured. */
  secondsLeft?: number;
  /** News in plain words, such as a wait that Wikipedia asked for. */
  note?: string;
}

export interface CrawlOptions {
  /** Limits the crawl to one portal or one entry; the rest of the index is kept. */
  portal?: string;
  deity?: string;
  /** Reads every page again, changed or not. */
  full?: boolean;
  /** Publishes even a result that lost much of the index. */
  force?: boolean;
  /** Reads this XML export in place of the API. */
  dump?: string;
  /** Only embeds the passages that lack a vector, and asks nothing of the wiki. */
  vectorsOnly?: boolean;
  /** Aborting it rejects with the signal's reason; the next crawl resumes. */
  signal?: AbortSignal;
  onProgress?: (progress: CrawlProgress) => void;
}

/** By title. */
export interface Changes {
  added: string[];
  changed: string[];
  removed: string[];
}

/** A tie or a role that a crawl added or removed. */
export interface FactChange {
  change: 'added' | 'removed';
  kind: 'tie' | 'role';
  /** The title of the entry; of a tie, the better known of the two. */
  entry: string;
  /** "A, wife of B", "B: god of thunder". */
  text: string;
  /** From the new text for what was added, and from the old for what was removed. */
  evidence: Evidence;
}

/** Its own `added`, `changed` and `removed` are deities. */
export interface CrawlReport extends Changes {
  /** After `refused` and `failed` the old index still serves, and the first note says why. */
  outcome: 'published' | 'unchanged' | 'refused' | 'failed';
  /** The changes among entries of every other type. */
  others: Changes;
  /** By entry, the best known first, and removals before additions. Empty for a first crawl. */
  facts: FactChange[];
  failed: { title: string; reason: string }[];
  /** Pages that passed a limit and were read only in part. */
  cut: { title: string; reason: string }[];
  /** Among them is a sentence for each bound that the crawl met. */
  notes: string[];
  deities: number;
  /** Of every type, deities too. */
  entries: number;
  relations: number;
  passages: number;
  requests: number;
  /** Pages whose text was fetched. */
  pagesRead: number;
  passagesEmbedded: number;
  modelCalls: number;
  /** How often a first crawl published the pages read so far. The last such stage serves even if the crawl fails. */
  stages: number;
}

/** Of the index that serves again. */
export type UndoReport = IndexInfo['counts'] & {
  publishedAt: string;
  /** When the weekly refresh is due. Like any crawl, it publishes the same changes unless the wiki has reverted them. */
  nextRefreshAt: string;
};

export function isDone({ outcome }: CrawlReport): boolean {
  return outcome === 'published' || outcome === 'unchanged';
}

export function isLimited({ portal, deity }: CrawlOptions): boolean {
  return portal !== undefined || deity !== undefined;
}

export interface Crawler {
  crawl(options?: CrawlOptions): Promise<CrawlReport>;
  /** Brings back the index before the last crawl. Throws a `UserError` if there is none, or a crawl is running. */
  undo(): Promise<UndoReport>;
  /** Titles of the portals that the last crawl met, for autocomplete. */
  portals(): Promise<string[]>;
}
