import type { Store } from '../store/store.js';
import type { CrawlReport } from './crawler.js';
import { NO_CHANGES } from './publishing/changes.js';
import type { Conclusion } from './publishing/conclude.js';

const NOTHING = {
  ...NO_CHANGES,
  facts: [],
  failed: [],
  cut: [],
  requests: 0,
  pagesRead: 0,
  passagesEmbedded: 0,
  modelCalls: 0,
  stages: 0,
};

/** What a crawl did; anything left unsaid, it did none of. */
export type Findings = Conclusion & Partial<CrawlReport>;

export async function reportOf(store: Store, findings: Findings): Promise<CrawlReport> {
  const { outcome, notes, ...rest } = findings;
  const counts = (await store.info())?.counts ?? { deities: 0, entries: 0, relations: 0, passages: 0 };
  return { outcome, ...NOTHING, notes, ...counts, ...rest };
}

/** A job may hold a report that an earlier release stored. */
export function upgradeReport(
  stored: Omit<CrawlReport, 'others' | 'facts' | 'cut' | 'entries' | 'stages'>,
): CrawlReport {
  return { ...NOTHING, entries: stored.deities, ...stored };
}
