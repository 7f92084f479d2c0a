import { UserError } from '../../base/errors.js';

/** The embedding model cannot be had just now. Search by name and keyword goes on without it. */
export class EmbeddingUnavailableError extends UserError {
  override name = 'EmbeddingUnavailableError';
}
