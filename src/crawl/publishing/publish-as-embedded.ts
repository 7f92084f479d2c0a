import { setTimeout as sleep } from 'node:timers/promises';
import { byProminence } from '../../lore/entry.js';
import type { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import { documentsOf, type Knowledge, publishKnowledge } from '../../store/knowledge.js';
import type { IndexRecord, Publication } from '../../store/store.js';
import { isRead, isStage } from '../due-crawl.js';
import { publishStage } from '../stages/publish-stage.js';
import { createStageClock, LEAST_GAP_MS } from '../stages/stage-clock.js';
import type { Publisher } from './publisher.js';

/** How often it looks whether a stage is due. Vectors that come sooner than this need no stage before them. */
const LOOK_MS = 1000;
const LACKS_VECTORS = { lacks: 'vectors', starterEntries: 0 } as const;

export interface Edition {
  knowledge: Knowledge;
  extraRecords(): AsyncIterable<IndexRecord>;
  /**
   * What serves now. A `whole` index stays until every vector is there; a `lesser` one is replaced at once; and the
   * `same` pages are replaced only to add vectors.
   */
  replaces: 'whole' | 'lesser' | 'same';
  /** Of a first crawl, whose stages hold it too. */
  starter?: Knowledge;
  checkedAt?: string;
}

export interface Published {
  isPublished: boolean;
  /** Why some vectors are missing. */
  failure?: EmbeddingUnavailableError;
}

/** Embeds what is new, the best known first, and publishes: once, or in stages while the vectors come. */
export async function publishAsEmbedded(publisher: Publisher, edition: Edition): Promise<Published> {
  const { store, queue, signal, onProgress, tell } = publisher;
  const { knowledge, replaces, starter, checkedAt } = edition;
  const knownVectors = await queue.known();
  const clock = createStageClock();
  const serving = await store.info();
  const hasStage = serving !== undefined && isStage(serving);
  let isPublished = false;
  /** How many vectors were at hand when these pages were last published. */
  let held = replaces === 'same' ? knownVectors.vectors.size : undefined;

  async function publish(partial: Publication['partial']): Promise<void> {
    const dates = checkedAt ? { checkedAt, publishedAt: new Date().toISOString() } : undefined;
    const extraRecords = edition.extraRecords();
    await publishKnowledge(store, knowledge, {
      source: 'wikipedia',
      knownVectors,
      partial,
      undoesTo: isPublished || replaces === 'same' || !isRead(serving) ? 'same' : 'replaced',
      dates,
      signal,
      extraRecords,
    });
    isPublished = true;
  }

  const pages = documentsOf({ ...knowledge, entries: knowledge.entries.toSorted(byProminence) });
  let embeddedShare = 0;
  const ending = queue.finish(pages, (done, total) => {
    embeddedShare = done / total;
    onProgress({ stage: 'embedding', done, total });
  });
  while (replaces !== 'whole' && !(await endsWithin(ending, LOOK_MS))) {
    const isFirst = held === undefined;
    // While a stage serves, another just before the end would write the whole index twice for little.
    const canWait = !isFirst || (hasStage && (queue.secondsLeft() ?? Infinity) * 1000 < LEAST_GAP_MS);
    if (canWait && (held === knownVectors.vectors.size || !clock.isDue(embeddedShare, 1))) continue;
    held = knownVectors.vectors.size;
    await clock.time(embeddedShare, 1, () =>
      starter ? publishStage(publisher, knowledge, starter, 'vectors') : publish(LACKS_VECTORS),
    );
    if (isFirst)
      tell('Every page can now be found by name and keyword. Search by meaning follows as passages are embedded.');
  }

  const failure = await ending;
  const addsNothing = !starter && held === knownVectors.vectors.size;
  if (failure && (replaces === 'whole' || addsNothing)) return { isPublished, failure };
  onProgress({ stage: 'publishing', done: 0, total: 1 });
  // An index with no vectors at all shows that by naming no model.
  await publish(failure && embeddedShare > 0 ? LACKS_VECTORS : undefined);
  onProgress({ stage: 'publishing', done: 1, total: 1 });
  return { isPublished, failure };
}

async function endsWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  const timer = new AbortController();
  const ended = work.then(() => true);
  return Promise.race([ended, sleep(ms, false, { signal: timer.signal })]).finally(() => timer.abort());
}
