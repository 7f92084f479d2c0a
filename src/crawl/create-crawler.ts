import type { ChatModel } from '../agent/model.js';
import type { Embedder } from '../base/embedder.js';
import type { Store } from '../store/store.js';
import { type Crawler, type CrawlOptions, type CrawlReport, isDone, isLimited, type UndoReport } from './crawler.js';
import type { Reader } from './reading/reader.js';
import { runCrawl } from './run-crawl.js';
import { lockCrawling, openJournal } from './state/journal.js';
import { readHead } from './state/memory.js';
import type { Bounds } from './survey/bounds.js';
import { undoCrawl } from './undo-crawl.js';
import type { Clock } from './wiki/client.js';
import type { WikiSettings } from './wiki/etiquette.js';

export interface CrawlerParts {
  store: Store;
  embedder: Embedder;
  wiki: WikiSettings;
  dataDir: string;
  /** Tags portals and settles doubtful pages. */
  model?: ChatModel;
  /** The most calls to it in one crawl. */
  modelBudget?: number;
  bounds?: Partial<Bounds>;
  /** In place of WordNet's, which takes a second to build. */
  starter?: Pick<Reader, 'starterSet' | 'starterNames'>;
  /** Times the waits on the wiki and the stages of a first crawl. */
  clock?: Clock;
}

/** `crawl` throws a `UserError` for a bad dump, an unknown portal or deity, or a crawl already running. */
export function createCrawler(parts: CrawlerParts): Crawler {
  return {
    async crawl(options: CrawlOptions = {}): Promise<CrawlReport> {
      options.signal?.throwIfAborted();
      const journal = await openJournal(parts.dataDir);
      let keep = true;
      try {
        const report = await runCrawl(parts, options, journal);
        // A limited crawl leaves what an interrupted whole one has paid for.
        keep = !isDone(report) || (isLimited(options) && journal.isResumed);
        return report;
      } finally {
        journal.close({ keep });
      }
    },
    async undo(): Promise<UndoReport> {
      const unlock = lockCrawling(parts.dataDir);
      return undoCrawl(parts.store).finally(unlock);
    },
    portals: async () => (await readHead(parts.store))?.portals ?? [],
  };
}
