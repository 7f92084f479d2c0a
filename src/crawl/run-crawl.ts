import type { CrawlOptions, CrawlProgress, CrawlReport } from './crawler.js';
import type { CrawlerParts } from './create-crawler.js';
import { type DumpSource, openDump } from './dump/dump-source.js';
import { createAdviser } from './opinions/adviser.js';
import { NO_CHANGES } from './publishing/changes.js';
import { type Conclusion, conclude, isLimited } from './publishing/conclude.js';
import { createEmbeddingQueue } from './publishing/embedding-queue.js';
import { createReader } from './reading/reader.js';
import { openArticles } from './state/articles.js';
import type { Journal } from './state/journal.js';
import { emptyMemory, readMemory } from './state/memory.js';
import { BOUNDS, boundsMet, pagesCut } from './survey/bounds.js';
import type { Run } from './survey/run.js';
import { resolveScope } from './survey/scope.js';
import { survey } from './survey/survey.js';
import { createApiSource } from './wiki/api-source.js';
import { createWikiClient } from './wiki/client.js';
import { WikiUnavailableError } from './wiki/errors.js';
import { paceFor } from './wiki/etiquette.js';

const DUMP_PAGES_PER_UPDATE = 100;

/** One crawl: survey the wiki, embedding as pages come in, then publish. */
export async function runCrawl(
  { store, embedder, wiki, model, modelBudget, bounds }: CrawlerParts,
  options: CrawlOptions,
  journal: Journal,
): Promise<{ report: CrawlReport; needsJournal: boolean }> {
  const signal = options.signal ?? new AbortController().signal;
  const { memory: before, digest: lastDigest } = await readMemory(store);
  const scope = await resolveScope(options, store, before);
  const { onProgress, tell } = trackProgress(options);
  const dump = await dumpOf(options, { ...journal, signal }, onProgress);
  const advice = dump ? undefined : paceFor(wiki).advice;
  if (advice) tell(advice);

  const client = createWikiClient(wiki, { signal, onWait: tell });
  const queue = createEmbeddingQueue({ embedder, store, journal: journal.entries, signal });
  const adviser = createAdviser({ model, budget: modelBudget, journal: journal.entries, signal });
  const run: Run = {
    source: dump ?? createApiSource(client, wiki.apiUrl),
    journal: dump ? undefined : journal.entries,
    reader: createReader(signal),
    articles: openArticles(store),
    before,
    now: emptyMemory(),
    asksSource: true,
    // A dump may have been edited without a new revision number, and its text costs nothing.
    rereads: Boolean(options.full || dump),
    asked: new Set(),
    confirmed: new Set(),
    failed: new Map(),
    fetched: new Set(),
    bounds: { ...BOUNDS, ...bounds },
    leftOut: new Map(),
    signal,
    onProgress,
    onDocuments: queue.add,
  };

  let conclusion: Conclusion;
  try {
    const urlPattern = await run.source.urlPattern();
    await survey(run, adviser, scope, dump?.titles);
    conclusion = await conclude(run, { store, embedder, queue, options, urlPattern, lastDigest });
  } catch (error) {
    if (!(error instanceof WikiUnavailableError)) throw error;
    conclusion = { outcome: 'failed', notes: [error.message] };
  } finally {
    dump?.close();
    await Promise.all([queue.stop(), run.reader.close()]);
  }

  const { outcome, notes, lacksVectors = false, ...changes } = conclusion;
  const isDone = outcome === 'published' || outcome === 'unchanged';
  const report: CrawlReport = {
    outcome,
    ...NO_CHANGES,
    ...changes,
    failed: [...run.failed].map(([title, reason]) => ({ title, reason })),
    cut: pagesCut(run),
    notes: [...notes, ...boundsMet(run), ...adviser.notes(), ...(advice ? [advice] : [])],
    ...((await store.info())?.counts ?? { deities: 0, entries: 0, relations: 0, passages: 0 }),
    requests: client.requests,
    pagesRead: run.fetched.size,
    passagesEmbedded: queue.embedded,
    modelCalls: adviser.calls,
  };
  // A limited crawl leaves what an interrupted whole one has paid for.
  return { report, needsJournal: !isDone || lacksVectors || (isLimited(options) && journal.isResumed) };
}

function trackProgress(options: CrawlOptions): { onProgress: Run['onProgress']; tell(note: string): void } {
  let latest: CrawlProgress = { stage: 'walking', done: 0, total: 0 };
  return {
    onProgress(progress): void {
      latest = progress;
      options.onProgress?.(progress);
    },
    tell: (note) => options.onProgress?.({ ...latest, note }),
  };
}

async function dumpOf(
  { dump }: CrawlOptions,
  { scratchFolder, signal }: { scratchFolder: string; signal: AbortSignal },
  onProgress: Run['onProgress'],
): Promise<DumpSource | undefined> {
  if (dump === undefined) return undefined;
  const onPage = (done: number): void => {
    if (done % DUMP_PAGES_PER_UPDATE === 0) onProgress({ stage: 'walking', done, total: 0 });
  };
  return openDump(dump, { scratchFolder, signal, onPage });
}
