import { UserError } from '../base/errors.js';
import type { Store } from '../store/store.js';
import type { UndoReport } from './crawler.js';

const WEEK_MS = 7 * 24 * 3_600_000;

export class NothingToUndoError extends UserError {}

export async function undoCrawl(store: Store): Promise<UndoReport> {
  const restored = await store.restorePrevious();
  if (!restored)
    throw new NothingToUndoError(
      'There is no crawl to undo. Only the last re-crawl that changed the index can be undone, once.',
    );
  const { publishedAt, checkedAt, counts } = restored;
  return { publishedAt, nextRefreshAt: new Date(Date.parse(checkedAt) + WEEK_MS).toISOString(), ...counts };
}
