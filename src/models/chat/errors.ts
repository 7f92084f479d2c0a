import type { Usage } from '../../agent/model.js';
import { NO_USAGE } from '../../agent/usage.js';
import { UserError } from '../../base/errors.js';

export type ModelFault =
  | 'minute-quota'
  | 'day-quota'
  | 'budget'
  | 'bad-key'
  | 'unknown-model'
  | 'blocked'
  | 'refused'
  | 'outage'
  | 'hang'
  | 'unusable';

interface Details {
  /** The wait that the service advised. */
  retryAfterMs?: number;
  /** Zero calls where the request was turned away before it reached a model. */
  usage?: Usage;
  cause?: unknown;
}

/** A model gave no turn. The message is in our own words, fit for members; the service's are in `cause`. */
export class ModelError extends UserError {
  override name = 'ModelError';
  readonly retryAfterMs?: number;
  readonly usage: Usage;

  constructor(
    readonly fault: ModelFault,
    message: string,
    { retryAfterMs, usage = NO_USAGE, cause }: Details = {},
  ) {
    super(message, { cause });
    this.retryAfterMs = retryAfterMs;
    this.usage = usage;
  }
}
