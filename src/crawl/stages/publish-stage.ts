import { type Knowledge, publishKnowledge } from '../../store/knowledge.js';
import type { Publisher } from '../publishing/publisher.js';
import { withStarterSet } from './with-starter-set.js';

/**
 * Publishes what a first crawl has so far, along with the starter set and whatever vectors are at hand. A stage holds
 * no memory of the crawl: the journal has that.
 */
export async function publishStage(
  { store, queue, signal }: Publisher,
  read: Knowledge,
  starter: Knowledge,
  lacks: 'pages' | 'vectors',
): Promise<void> {
  const knowledge = withStarterSet(read, starter);
  const partial = { lacks, starterEntries: knowledge.entries.length - read.entries.length };
  await publishKnowledge(store, knowledge, { source: 'wikipedia', partial, knownVectors: await queue.known(), signal });
}
