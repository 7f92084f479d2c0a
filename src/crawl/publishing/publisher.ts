import type { Store } from '../../store/store.js';
import type { ProgressTracker } from '../progress.js';
import type { EmbeddingQueue } from './embedding-queue.js';

/** What a crawl needs to embed and publish. */
export interface Publisher extends ProgressTracker {
  store: Store;
  queue: EmbeddingQueue;
  signal: AbortSignal;
}
