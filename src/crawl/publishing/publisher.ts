import type { Store } from '../../store/store.js';
import type { ProgressTracker } from '../progress.js';
import type { Spool } from '../state/spool.js';
import type { EmbeddingQueue } from './embedding-queue.js';
import type { KnownVectors } from './known-vectors.js';

/** What a crawl needs to embed and publish. */
export interface Publisher extends ProgressTracker {
  store: Store;
  queue: EmbeddingQueue;
  vectors: KnownVectors;
  /** For texts that would otherwise wait in memory. */
  scratch: Spool;
  signal: AbortSignal;
}
