import type { Embedder } from '../../base/embedder.js';
import { type Knowledge, publishKnowledge } from '../../store/knowledge.js';
import { passageDocument } from '../../store/known-vectors.js';
import type { IndexInfo, IndexRecord, Store } from '../../store/store.js';
import type { CrawlOptions, CrawlReport } from '../crawler.js';
import { unpackArticle } from '../state/articles.js';
import { digestOf, memoryRecords } from '../state/memory.js';
import { EXTRACTOR_VERSION, type Run } from '../survey/run.js';
import { articleOf, assemble } from './assemble.js';
import { type AllChanges, compareEntries, hasChanges, lossWarning } from './changes.js';
import type { EmbeddingQueue } from './embedding-queue.js';
import { assignIds } from './identities.js';
import { findSubjects } from './subjects.js';

export type Conclusion = Pick<CrawlReport, 'outcome' | 'notes'> & Partial<AllChanges> & { lacksVectors?: boolean };

interface Circumstances {
  store: Store;
  embedder: Embedder;
  queue: EmbeddingQueue;
  options: CrawlOptions;
  urlPattern: string;
  lastDigest?: string;
}

/** Turns a finished survey into a new index, unless nothing changed or the old one is better. */
export async function conclude(run: Run, circumstances: Circumstances): Promise<Conclusion> {
  const { store, embedder, queue, options, urlPattern, lastDigest } = circumstances;
  const subjects = findSubjects(run.now);
  if (subjects.length === 0) return { outcome: 'failed', notes: [nothingFound(run, options)] };
  run.now.identities = assignIds(subjects, run.before.identities);

  const info = await store.info();
  const digest = await digestOf(run.now, `${EXTRACTOR_VERSION} ${urlPattern}`);
  const isAsBefore = digest === lastDigest && !options.full;
  const hasVectors = info?.embeddingModel === embedder.model;
  if (isAsBefore && hasVectors) return unchanged(run, circumstances, []);

  const crawled = info?.source === 'wikipedia' ? info : undefined;
  const knowledge = await assemble(run, subjects, urlPattern);
  const { entries } = knowledge;
  const changes = compareEntries(crawled ? await store.entries() : [], entries, run);

  const refusal = options.force ? undefined : refusalOf(info, knowledge, changes, options);
  if (refusal) return { outcome: 'refused', notes: [refusal], ...changes };
  const gotNothing = run.failed.size > 0 && run.fetched.size === 0 && !hasChanges(changes);
  if (gotNothing && hasVectors) return unchanged(run, circumstances, []);

  const names = new Map(entries.map((entry) => [entry.id, entry]));
  const vectors = await queue.finish(
    knowledge.passages.map((passage) => passageDocument(passage, names.get(passage.entryId) ?? { name: '' })),
    (done, total) => run.onProgress({ stage: 'embedding', done, total }),
  );
  const notes: string[] = [];
  if (vectors instanceof Error) {
    if (info?.embeddingModel)
      return {
        outcome: 'failed',
        notes: [`Embedding failed, so the index was kept; the next crawl resumes. ${vectors.message}`],
      };
    notes.push(
      `The index has no vectors, so it is searched by name and keyword until a later crawl adds them. ${vectors.message}`,
    );
    if (isAsBefore) return { ...(await unchanged(run, circumstances, notes)), lacksVectors: true };
  }

  run.onProgress({ stage: 'publishing', done: 0, total: 1 });
  await publishKnowledge(store, knowledge, {
    source: 'wikipedia',
    ...(vectors instanceof Error ? {} : { embedder, knownVectors: vectors }),
    signal: run.signal,
    extraRecords: crawlRecords(run, digest),
  });
  run.onProgress({ stage: 'publishing', done: 1, total: 1 });
  if (!crawled && isLimited(options))
    notes.push('The index holds only this part of Wikipedia. Crawl with no portal or deity to add the rest.');
  return { outcome: 'published', notes, ...changes, lacksVectors: vectors instanceof Error };
}

export function isLimited({ portal, deity }: CrawlOptions): boolean {
  return portal !== undefined || deity !== undefined;
}

/** The index counts as checked only when all of it was. */
async function unchanged(run: Run, { store, options }: Circumstances, notes: string[]): Promise<Conclusion> {
  const [reason] = run.failed.values();
  if (reason)
    return {
      outcome: 'failed',
      notes: [`Nothing new could be fetched, so the index was kept: ${reason}. Crawl again later.`, ...notes],
    };
  if (!isLimited(options)) await store.markChecked();
  return { outcome: 'unchanged', notes };
}

function refusalOf(
  info: IndexInfo | undefined,
  knowledge: Knowledge,
  { removed, others }: AllChanges,
  options: CrawlOptions,
): string | undefined {
  if (!info) return undefined;
  if (info.source !== 'wikipedia')
    return options.deity === undefined
      ? undefined
      : 'One deity would replace the whole starter set, so that was kept. Run a whole crawl first.';
  const { deities, entries, passages } = info.counts;
  return (
    lossWarning(removed.length, deities, 'deities') ??
    lossWarning(removed.length + others.removed.length, entries, 'entries') ??
    lossWarning(passages - knowledge.passages.length, passages, 'passages')
  );
}

function nothingFound({ failed }: Run, { dump }: CrawlOptions): string {
  const [reason] = failed.values();
  if (reason) return `No deity's page could be read: ${reason}. Crawl again later.`;
  return `No deity was found, so the index was kept. ${dump ? "Export the deities' pages along with their lists" : 'Check WIKI_API_URL'}.`;
}

async function* crawlRecords(run: Run, digest: string): AsyncGenerator<IndexRecord> {
  yield* memoryRecords(run.now, digest);
  for (const [title, { entry }] of run.now.facts)
    if (entry) yield { kind: 'article', key: title, data: unpackArticle(await articleOf(run, title)) };
}
