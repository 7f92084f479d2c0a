import { setTimeout as sleep } from 'node:timers/promises';
import { byProminence } from '../../lore/entry.js';
import type { EmbeddingUnavailableError } from '../../models/embeddings/errors.js';
import type { Knowledge } from '../../store/knowledge.js';
import type { Publication } from '../../store/store.js';
import { isRead, isStage } from '../due-crawl.js';
import { createStageClock, LEAST_GAP_MS } from '../stages/stage-clock.js';
import { publishStage } from '../stages/with-starter-set.js';
import { documentsOf, type Edition, publishEdition } from './edition.js';
import type { Publisher } from './publisher.js';

/** How often it looks whether a stage is due. Vectors that come sooner than this need no stage before them. */
const LOOK_MS = 1000;
const LACKS_VECTORS = { lacks: 'vectors', starterEntries: 0 } as const;

export interface Succession {
  /**
   * What serves now. A `whole` index stays until every vector is there; a `lesser` one is replaced at once; and the
   * `same` pages are replaced only to add vectors.
   */
  replaces: 'whole' | 'lesser' | 'same';
  /** Of a first crawl, whose stages hold it too. */
  starter?: Knowledge;
  /** Set for an edition that has only a part of the pages. */
  partial?: Publication['partial'];
  checkedAt?: string;
}

export interface Published {
  isPublished: boolean;
  /** Why some vectors are missing. */
  failure?: EmbeddingUnavailableError;
}

/** Embeds what is new, the best known first, and publishes: once, or in stages while the vectors come. */
export async function publishAsEmbedded(
  publisher: Publisher,
  edition: Edition,
  { replaces, starter, partial, checkedAt }: Succession,
): Promise<Published> {
  const { store, queue, onProgress, tell } = publisher;
  const clock = createStageClock();
  const serving = await store.info();
  const hasStage = serving !== undefined && isStage(serving);
  let isPublished = false;
  /** What the queue had gained when these pages were last published. */
  let held = replaces === 'same' ? 0 : undefined;

  async function publish(lacksVectors: boolean): Promise<void> {
    await publishEdition(publisher, edition, {
      partial: partial ?? (lacksVectors ? LACKS_VECTORS : undefined),
      undoesTo: isPublished || replaces === 'same' || !isRead(serving) ? 'same' : 'replaced',
      dates: checkedAt ? { checkedAt, publishedAt: new Date().toISOString() } : undefined,
    });
    isPublished = true;
  }

  const pages = documentsOf({ ...edition, entries: edition.entries.toSorted(byProminence) });
  let embeddedShare = 0;
  const ending = queue.finish(pages, (done, total) => {
    embeddedShare = total > 0 ? done / total : 1;
    onProgress({ stage: 'embedding', done, total });
  });
  while (replaces !== 'whole' && !(await endsWithin(ending, LOOK_MS))) {
    const isFirst = held === undefined;
    // While a stage serves, another just before the end would write the whole index twice for little.
    const canWait = !isFirst || (hasStage && (queue.secondsLeft() ?? Infinity) * 1000 < LEAST_GAP_MS);
    if (canWait && (held === queue.gained || !clock.isDue(embeddedShare, 1))) continue;
    held = queue.gained;
    await clock.time(embeddedShare, 1, () =>
      starter ? publishStage(publisher, edition, starter, 'vectors') : publish(true),
    );
    if (isFirst)
      tell('Every page can now be found by name and keyword. Search by meaning follows as passages are embedded.');
  }

  const failure = await ending;
  const addsNothing = !starter && held === queue.gained;
  if (failure && (replaces === 'whole' || addsNothing)) return { isPublished, failure };
  onProgress({ stage: 'publishing', done: 0, total: 1 });
  await publish(failure !== undefined && embeddedShare > 0);
  onProgress({ stage: 'publishing', done: 1, total: 1 });
  return { isPublished, failure };
}

async function endsWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  const timer = new AbortController();
  const ended = work.then(() => true);
  return Promise.race([ended, sleep(ms, false, { signal: timer.signal })]).finally(() => timer.abort());
}
