import type { CrawlOptions, CrawlReport } from './crawler.js';
import type { CrawlerParts } from './create-crawler.js';
import { isRead } from './due-crawl.js';
import { type DumpSource, openDump } from './dump/dump-source.js';
import { createAdviser } from './opinions/adviser.js';
import { trackProgress } from './progress.js';
import { addVectors } from './publishing/add-vectors.js';
import { type Conclusion, conclude } from './publishing/conclude.js';
import { createEmbeddingQueue, type EmbeddingQueue } from './publishing/embedding-queue.js';
import { openKnownVectors } from './publishing/known-vectors.js';
import type { Publisher } from './publishing/publisher.js';
import { createReader } from './reading/reader.js';
import { type Findings, reportOf } from './report.js';
import { createStages } from './stages/stages.js';
import type { Journal } from './state/journal.js';
import { journaledSource } from './state/journaled-source.js';
import { emptyMemory, readMemory } from './state/memory.js';
import { openPageSpool } from './state/page-spool.js';
import { BOUNDS, boundsMet, pagesCut } from './survey/bounds.js';
import type { Run } from './survey/run.js';
import { resolveScope } from './survey/scope.js';
import { survey } from './survey/survey.js';
import { createApiSource } from './wiki/api-source.js';
import { createWikiClient } from './wiki/client.js';
import { WikiUnavailableError } from './wiki/errors.js';
import { paceFor } from './wiki/etiquette.js';

const DUMP_PAGES_PER_UPDATE = 100;
/** Twice what the most entries allowed need. Under a lower ceiling V8 lets less garbage gather before it collects. */
const READER_LIMITS = { maxOldGenerationSizeMb: 900, maxYoungGenerationSizeMb: 12 };

/** One crawl: survey the wiki, embedding as pages come in, then publish. */
export async function runCrawl(parts: CrawlerParts, options: CrawlOptions, journal: Journal): Promise<CrawlReport> {
  const { store, embedder, clock } = parts;
  const signal = options.signal ?? new AbortController().signal;
  const tracker = trackProgress(options.onProgress, () => queue.secondsLeft(), clock?.now);
  const vectors = openKnownVectors(store, journal.entries, embedder.model);
  const scratch = await journal.openScratch('texts');
  const queue: EmbeddingQueue = createEmbeddingQueue({ embedder, vectors, scratch, signal, ...tracker });
  const publisher = { store, queue, vectors, scratch, signal, ...tracker };
  const work = options.vectorsOnly ? addVectors(publisher) : crawlWiki(parts, options, journal, publisher);
  const findings = await work.finally(queue.stop);
  return reportOf(store, {
    ...findings,
    notes: [...findings.notes, ...queue.notes()],
    passagesEmbedded: queue.embedded,
  });
}

async function crawlWiki(
  { store, wiki, model, modelBudget, bounds, starter, clock }: CrawlerParts,
  options: CrawlOptions,
  journal: Journal,
  publisher: Publisher,
): Promise<Findings> {
  const { signal, onProgress, tell } = publisher;
  const index = await store.info();
  const { memory: before, digest: lastDigest } = await readMemory(store);
  const scope = await resolveScope(options, store, before);
  const dump = await dumpOf(options, journal, publisher);
  const advice = dump ? undefined : paceFor(wiki).advice;
  if (advice) tell(advice);

  // A dump is read in minutes, so only its vectors come in stages.
  const isStaged = !isRead(index) && !scope && !dump;
  const client = createWikiClient(wiki, { signal, onWait: tell, clock });
  const api = createApiSource(client, wiki.apiUrl);
  const adviser = createAdviser({ model, budget: modelBudget, journal: journal.entries, signal });
  const run: Run = {
    source: dump ?? (isStaged && !options.full ? journaledSource(api, journal.entries, wiki.apiUrl) : api),
    journal: dump ? undefined : journal.entries,
    reader: { ...createReader(signal, READER_LIMITS), ...starter },
    pages: openPageSpool(store, await journal.openScratch('pages'), { keepsClaims: !options.full }),
    before,
    now: emptyMemory(),
    asksSource: true,
    rereads: Boolean(options.full),
    asked: new Set(),
    confirmed: new Set(),
    failed: new Map(),
    fetched: new Set(),
    bounds: { ...BOUNDS, ...bounds },
    leftOut: new Map(),
    signal,
    onProgress,
    onDocuments: publisher.queue.add,
  };

  let conclusion: Conclusion;
  try {
    const site = await run.source.site();
    if (isStaged) run.stages = createStages(run, { publisher, site, index, now: clock?.now });
    await survey(run, adviser, scope, dump?.titles);
    conclusion = await conclude(run, {
      publisher,
      adviser,
      options,
      site,
      lastDigest,
      lastVersion: index?.version,
    });
  } catch (error) {
    if (!(error instanceof WikiUnavailableError)) throw error;
    conclusion = { outcome: 'failed', notes: [error.message] };
  } finally {
    await run.reader.close();
  }
  return {
    ...conclusion,
    failed: [...run.failed].map(([title, reason]) => ({ title, reason })),
    cut: pagesCut(run),
    notes: [...conclusion.notes, ...boundsMet(run), ...adviser.notes(), ...(advice ? [advice] : [])],
    requests: client.requests,
    pagesRead: run.fetched.size,
    modelCalls: adviser.calls,
    stages: run.stages?.published ?? 0,
  };
}

async function dumpOf(
  { dump }: CrawlOptions,
  journal: Journal,
  { signal, onProgress }: Publisher,
): Promise<DumpSource | undefined> {
  if (dump === undefined) return undefined;
  const onPage = (done: number): void => {
    if (done % DUMP_PAGES_PER_UPDATE === 0) onProgress({ stage: 'walking', done, total: 0 });
  };
  return openDump(dump, { texts: await journal.openScratch('dump'), signal, onPage });
}
