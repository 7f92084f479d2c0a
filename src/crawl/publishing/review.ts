import type { Store } from '../../store/store.js';
import type { CrawlReport } from '../crawler.js';
import { isRead } from '../due-crawl.js';
import type { Graph } from '../relating/relate.js';
import type { Run } from '../survey/run.js';
import { type AllChanges, compareEntries, NO_CHANGES } from './changes.js';
import { compareFacts } from './fact-changes.js';

/** Wikipedia does not lose a fifth of its myths in a week; a vandalised list or a wrong dump does. */
const TOLERATED_LOSS = 0.2;

interface Review {
  changes: AllChanges & Partial<Pick<CrawlReport, 'facts'>>;
  notes: string[];
  /** Why it must not replace the index unasked, if it must not. */
  refusal?: string;
}

/** Compares a crawl's result with the index that serves. Beside the starter set, a crawl can only add. */
export async function review(run: Run, store: Store, graph: Graph): Promise<Review> {
  const info = await store.info();
  const old = await store.entries();
  if (!isRead(info)) {
    const crawled = old.filter(({ title }) => run.before.identities.has(title));
    const { added, others } = compareEntries(crawled, graph.entries, run);
    return { changes: { ...NO_CHANGES, added, others: { ...NO_CHANGES.others, added: others.added } }, notes: [] };
  }

  const changes = compareEntries(old, graph.entries, run);
  const { facts, notes } = await compareFacts(store, old, graph);
  const { deities, entries, passages } = info.counts;
  const passagesLeft = [...run.now.passages.values()].reduce((sum, { count }) => sum + count, 0);
  const refusal =
    lossWarning(changes.removed.length, deities, 'deities') ??
    lossWarning(changes.removed.length + changes.others.removed.length, entries, 'entries') ??
    lossWarning(passages - passagesLeft, passages, 'passages');
  return { changes: { ...changes, facts }, notes, refusal };
}

function lossWarning(lost: number, held: number, what: string): string | undefined {
  if (lost <= Math.max(1, held * TOLERATED_LOSS) && (lost < held || held === 0)) return undefined;
  return `The result would lose ${lost} of the index's ${held} ${what}, so the index was kept. If that is right, run "promptheon crawl --force".`;
}
