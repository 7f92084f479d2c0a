import type { IndexRecord } from '../../store/store.js';
import { type CrawlOptions, type CrawlReport, isLimited } from '../crawler.js';
import { isRead, isStage, lacksVectors } from '../due-crawl.js';
import type { Adviser } from '../opinions/adviser.js';
import { checkTies, hasTiesToCheck } from '../opinions/check-ties.js';
import { CLAIM_STEPS, claimsKey } from '../relating/kept-claims.js';
import { withStarterSet } from '../stages/with-starter-set.js';
import { digestOf, memoryRecords } from '../state/memory.js';
import { EXTRACTOR_VERSION, type Run } from '../survey/run.js';
import type { Site } from '../wiki/site.js';
import { assemble } from './assemble.js';
import { type AllChanges, hasChanges } from './changes.js';
import type { Edition } from './edition.js';
import { assignIds } from './identities.js';
import { type Published, publishAsEmbedded, type Succession } from './publish-as-embedded.js';
import type { Publisher } from './publisher.js';
import { review } from './review.js';
import { findSubjects } from './subjects.js';

export type Conclusion = Pick<CrawlReport, 'outcome' | 'notes'> & Partial<AllChanges & Pick<CrawlReport, 'facts'>>;

interface Circumstances {
  publisher: Publisher;
  adviser: Adviser;
  options: CrawlOptions;
  site: Site;
  /** Of the index that `run.before` was read from. */
  lastDigest?: string;
  lastVersion?: string;
}

const UNFINISHED = 'The first crawl is unfinished, so its pages were kept. Run a whole crawl first.';

/** Turns a finished survey into a new index, unless nothing changed or the old one is better. */
export async function conclude(run: Run, circumstances: Circumstances): Promise<Conclusion> {
  const { publisher, adviser, options, site, lastDigest } = circumstances;
  const { store, scratch, vectors } = publisher;
  const subjects = findSubjects(run.now);
  if (subjects.length === 0) return { outcome: 'failed', notes: [nothingFound(run, options)] };
  run.now.identities = assignIds(subjects, run.before.identities);

  const info = await store.info();
  if (info && isStage(info) && isLimited(options) && !lastDigest) return { outcome: 'refused', notes: [UNFINISHED] };
  const digest = await digestOf(run.now, JSON.stringify([EXTRACTOR_VERSION, site]));
  const isAsBefore = digest === lastDigest && !options.full;
  const isWhole = isRead(info) && !lacksVectors(info);
  const hasOurVectors = isWhole && info.embeddingModel === vectors.model;
  const isCurrent = isAsBefore && hasOurVectors;
  if (isCurrent && !(await hasTiesToCheck(store, run.before.tieVerdicts, adviser)))
    return unchanged(run, circumstances, []);

  // Not the version that serves now: should another have replaced it, the store must refuse to carry from that one.
  const carriesFrom = hasOurVectors && !options.full ? circumstances.lastVersion : undefined;
  const needsStarter = !isRead(info) && (info !== undefined || !isLimited(options));
  const starter = needsStarter ? await run.reader.starterSet() : undefined;
  const read = await assemble(run, subjects, { site, scratch, carriesFrom, endsReader: true });
  const { relations, verdicts } = await checkTies(read, run.before.tieVerdicts, adviser);
  if (isCurrent && verdicts.size === run.before.tieVerdicts.size) return unchanged(run, circumstances, []);
  run.now.tieVerdicts = verdicts;
  const edition = { ...read, relations };
  const { changes, notes, refusal } = await review(run, store, edition);
  if (refusal && !options.force) return { outcome: 'refused', notes: [refusal], ...changes };
  const gotNothing = run.failed.size > 0 && run.fetched.size === 0 && !hasChanges(changes);
  if (gotNothing && hasOurVectors) return unchanged(run, circumstances, []);

  const whole = { ...edition, extraRecords: () => crawlRecords(run, digest) };
  const replaces = isWhole ? 'whole' : isAsBefore && isRead(info) ? 'same' : 'lesser';
  const { isPublished, failure } = await publish(circumstances, whole, { starter, replaces });
  if (failure && isWhole)
    return {
      outcome: 'failed',
      notes: [`Embedding failed, so the index was kept; the next crawl resumes. ${failure.message}`],
    };
  const struck = read.relations.length - relations.length;
  if (struck > 0) notes.push(`Ties left out because a model found them misread: ${struck}.`);
  if (failure) notes.push(lackOfVectors(failure));
  if (!isPublished) return unchanged(run, circumstances, notes);
  if (!isRead(info) && isLimited(options))
    notes.push(
      `The index holds only this part of Wikipedia${info ? ', beside the starter set' : ''}. Crawl with no portal or deity to add the rest.`,
    );
  return { outcome: 'published', notes, ...changes };
}

/** Until a whole crawl has read its pages, the starter set stays beside whatever is published. */
function publish(
  { publisher, options }: Circumstances,
  edition: Edition,
  { starter, replaces }: Succession,
): Promise<Published> {
  if (!starter || !isLimited(options)) return publishAsEmbedded(publisher, edition, { replaces, starter });
  const both = { ...edition, ...withStarterSet(edition, starter) };
  const starterEntries = both.entries.length - edition.entries.length;
  return publishAsEmbedded(publisher, both, { replaces, partial: { lacks: 'pages', starterEntries } });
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

function nothingFound({ failed }: Run, { dump }: CrawlOptions): string {
  const [reason] = failed.values();
  if (reason) return `No deity's page could be read: ${reason}. Crawl again later.`;
  return `No deity was found, so the index was kept. ${dump ? "Export the deities' pages along with their lists" : 'Check WIKI_API_URL'}.`;
}

function* crawlRecords({ now, pages }: Run, digest: string): Iterable<IndexRecord> {
  yield* memoryRecords(now, digest);
  yield* pages.records('article', [...now.facts].flatMap(([title, { entry }]) => (entry ? title : [])).sort());
  yield* pages.records(
    'claims',
    [...now.passages.keys()].sort().flatMap((id) => CLAIM_STEPS.map((step) => claimsKey(step, id))),
  );
}
