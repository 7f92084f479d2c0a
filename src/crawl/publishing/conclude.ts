import type { Knowledge } from '../../store/knowledge.js';
import type { IndexInfo, IndexRecord } from '../../store/store.js';
import { type CrawlOptions, type CrawlReport, isLimited } from '../crawler.js';
import { isRead, isStage, lacksVectors } from '../due-crawl.js';
import { unpackArticle } from '../state/articles.js';
import { digestOf, memoryRecords } from '../state/memory.js';
import { EXTRACTOR_VERSION, type Run } from '../survey/run.js';
import { articleOf, assemble } from './assemble.js';
import { type AllChanges, compareEntries, hasChanges, lossWarning } from './changes.js';
import { compareFacts } from './fact-changes.js';
import { assignIds } from './identities.js';
import { publishAsEmbedded } from './publish-as-embedded.js';
import type { Publisher } from './publisher.js';
import { findSubjects } from './subjects.js';

export type Conclusion = Pick<CrawlReport, 'outcome' | 'notes'> & Partial<AllChanges & Pick<CrawlReport, 'facts'>>;

interface Circumstances {
  publisher: Publisher;
  /** The embedding model. */
  model: string;
  options: CrawlOptions;
  urlPattern: string;
  lastDigest?: string;
}

/** Turns a finished survey into a new index, unless nothing changed or the old one is better. */
export async function conclude(run: Run, circumstances: Circumstances): Promise<Conclusion> {
  const { publisher, model, options, urlPattern, lastDigest } = circumstances;
  const { store } = publisher;
  const subjects = findSubjects(run.now);
  if (subjects.length === 0) return { outcome: 'failed', notes: [nothingFound(run, options)] };
  run.now.identities = assignIds(subjects, run.before.identities);

  const info = await store.info();
  const digest = await digestOf(run.now, `${EXTRACTOR_VERSION} ${urlPattern}`);
  const isAsBefore = digest === lastDigest && !options.full;
  const isWhole = isRead(info) && !lacksVectors(info);
  const hasOurVectors = isWhole && info.embeddingModel === model;
  if (isAsBefore && hasOurVectors) return unchanged(run, circumstances, []);

  const knowledge = await assemble(run, subjects, urlPattern);
  const old = isRead(info) ? await store.entries() : [];
  const changes = compareEntries(old, knowledge.entries, run);
  const { facts, notes } = isRead(info) ? await compareFacts(store, old, knowledge) : { facts: [], notes: [] };
  const refusal = options.force ? undefined : refusalOf(info, knowledge, changes, options);
  if (refusal) return { outcome: 'refused', notes: [refusal], facts, ...changes };
  const gotNothing = run.failed.size > 0 && run.fetched.size === 0 && !hasChanges(changes);
  if (gotNothing && hasOurVectors) return unchanged(run, circumstances, []);

  const starter = isRead(info) || isLimited(options) ? undefined : await run.reader.starterSet();
  // The thread that parsed holds much memory, and embedding can take hours.
  await run.reader.close();
  const { isPublished, failure } = await publishAsEmbedded(publisher, {
    knowledge,
    starter,
    extraRecords: () => crawlRecords(run, digest),
    replaces: isWhole ? 'whole' : isAsBefore ? 'same' : 'lesser',
  });
  if (failure && isWhole)
    return {
      outcome: 'failed',
      notes: [`Embedding failed, so the index was kept; the next crawl resumes. ${failure.message}`],
    };
  if (failure) notes.push(lackOfVectors(failure));
  if (!isPublished) return unchanged(run, circumstances, notes);
  if (!isRead(info) && isLimited(options))
    notes.push('The index holds only this part of Wikipedia. Crawl with no portal or deity to add the rest.');
  return { outcome: 'published', notes, facts, ...changes };
}

export function lackOfVectors({ message }: Error): string {
  return `Passages without a vector are searched by name and keyword, until a later crawl embeds them. ${message}`;
}

/** The index counts as checked only when all of it was. */
async function unchanged(run: Run, { publisher, options }: Circumstances, notes: string[]): Promise<Conclusion> {
  const [reason] = run.failed.values();
  if (reason)
    return {
      outcome: 'failed',
      notes: [`Nothing new could be fetched, so the index was kept: ${reason}. Crawl again later.`, ...notes],
    };
  if (!isLimited(options)) await publisher.store.markChecked();
  return { outcome: 'unchanged', notes };
}

function refusalOf(
  info: IndexInfo | undefined,
  knowledge: Knowledge,
  { removed, others }: AllChanges,
  options: CrawlOptions,
): string | undefined {
  if (!info) return undefined;
  if (isStage(info))
    return isLimited(options)
      ? 'The first crawl is unfinished, so its pages were kept. Run a whole crawl first.'
      : undefined;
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
