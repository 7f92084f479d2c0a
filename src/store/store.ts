import type { Entry, EntryFilter } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { Relation } from '../lore/relation.js';

export const FORMAT_VERSION = 3;

export interface IndexInfo {
  formatVersion: number;
  /** New with every publication, so that caches know when they are stale. */
  version: string;
  source: 'wordnet' | 'wikipedia';
  /** The name of the wiki that was crawled, if that is not Wikipedia. */
  otherWiki?: string;
  /** Null when the index holds no vectors. */
  embeddingModel: string | null;
  /** Set while a first crawl is unfinished: it has yet to read some pages, or only to embed some passages. */
  partial?: { lacks: 'pages' | 'vectors'; starterEntries: number };
  /** ISO times: when the content last changed, and when it was last compared with its source. */
  publishedAt: string;
  checkedAt: string;
  /** `entries` counts every type, deities too. */
  counts: { deities: number; entries: number; passages: number; relations: number };
}

export type IndexRecord =
  | { kind: 'entry'; entry: Entry; vector?: Float32Array }
  | { kind: 'passage'; passage: Passage; vector?: Float32Array }
  | { kind: 'relation'; relation: Relation }
  /** What the crawler remembers, as JSON that only it reads: small facts of a page, and an entry's cleaned article. */
  | { kind: 'page'; key: string; data: unknown }
  | { kind: 'article'; key: string; data: unknown }
  /** What the crawler made of an article. It can make that again, so an export leaves it out. */
  | { kind: 'claims'; key: string; data: unknown };

/** An entry whose name, passages and vectors are as they were in the index that the publication `carriesFrom`. */
export interface CarriedEntry {
  kind: 'carried';
  entry: Entry;
}

export type NewRecords = Iterable<IndexRecord | CarriedEntry> | AsyncIterable<IndexRecord | CarriedEntry>;

export type RecordKind = IndexRecord['kind'];
export type RecordOf<Kind extends RecordKind> = Extract<IndexRecord, { kind: Kind }>;

export type Publication = Pick<IndexInfo, 'source' | 'otherWiki' | 'embeddingModel' | 'partial'> & {
  /** Ends a wait for a store that is away. */
  signal?: AbortSignal;
  /** Give way to a crawled index that exists by the time of the swap, so that a starter set never replaces a crawl. */
  unlessCrawled?: boolean;
  /**
   * What `restorePrevious` then brings back: the index that this one replaces, or the `same` as it would before, where
   * this one only completes it. Without it, nothing.
   */
  undoesTo?: 'replaced' | 'same';
  /** The version of the index that serves, which must have vectors of the same model. */
  carriesFrom?: string;
  /** For a restored backup, which keeps its age. */
  dates?: Pick<IndexInfo, 'publishedAt' | 'checkedAt'>;
};

export interface PassageQuery {
  /** Keywords are ranked by BM25, and any one of them is enough to match; a vector is ranked by cosine. */
  by: { keywords: string } | { vector: Float32Array };
  /** Applies to the passage's entry. */
  filter?: EntryFilter;
  limit: number;
}

export interface PassageHit {
  passage: Passage;
  /** Higher is better. */
  score: number;
}

/**
 * `info` and `read` see the latest publication, whichever process made it. The other reads see one at least as new as
 * the last `info` did, so a question begins with that. An outage is a `StoreUnavailableError`.
 */
export interface Store {
  /** Undefined until something is published. */
  info(): Promise<IndexInfo | undefined>;
  /** The most prominent first. */
  entries(filter?: EntryFilter, limit?: number): Promise<Entry[]>;
  vectors(entryIds: string[]): Promise<Map<string, Float32Array>>;
  /** Those with either end among the ids. */
  relations(entryIds: string[]): Promise<Relation[]>;
  /** In the order of the article. */
  passages(entryId: string): Promise<Passage[]>;
  /** The same with their vectors. */
  passageRecords(entryId: string): Promise<RecordOf<'passage'>[]>;
  search(query: PassageQuery): Promise<PassageHit[]>;
  /** In the order published, all from one publication. */
  read<Kind extends RecordKind>(kind: Kind): AsyncIterable<RecordOf<Kind>>;
  /**
   * Replaces the whole index at once, or not at all if `records` throws. An entry comes before its passages.
   * `records` may read from this store, which serves the old index until the end.
   */
  publish(publication: Publication, records: NewRecords): Promise<IndexInfo>;
  /** Notes that a crawl found nothing to change. */
  markChecked(): Promise<void>;
  /**
   * Serves the index before the last undoable publication again, at once, and discards the present one. It keeps the
   * present `checkedAt`, or a refresh would be due at once and publish the same again. Undefined if there is none.
   */
  restorePrevious(): Promise<IndexInfo | undefined>;
  /** Reads the whole index, and throws a `StoreUnavailableError` that says what is damaged. */
  verify(): Promise<void>;
  close(): Promise<void>;
}
