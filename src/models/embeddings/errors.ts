import { UserError } from '../../base/errors.js';

/** The embedding model cannot be had just now. Search by name and keyword goes on without it. */
export class EmbeddingUnavailableError extends UserError {
  override name = 'EmbeddingUnavailableError';
  /** A free key's daily quota, where that is known. */
  readonly documentsADay?: number;

  constructor(message: string, { documentsADay, ...options }: ErrorOptions & { documentsADay?: number } = {}) {
    super(message, options);
    this.documentsADay = documentsADay;
  }
}
