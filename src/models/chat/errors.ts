import type { Usage } from '../../agent/model.js';
import { NO_USAGE } from '../../agent/usage.js';
import { UserError } from '../../base/errors.js';

export type ModelFault =
  | 'minute-quota'
  | 'day-quota'
  | 'budget'
  | 'no-credit'
  | 'bad-key'
  | 'forbidden'
  | 'unknown-model'
  | 'blocked'
  | 'refused'
  | 'outage'
  | 'hang'
  | 'unusable';

/** A limit that the service says was reached. */
export interface Quota {
  id: string;
  limit?: number;
}

interface Details {
  quotas?: Quota[];
  /** The wait that the service advised. */
  retryAfterMs?: number;
  /** Zero calls where the request was turned away before it reached a model. */
  usage?: Usage;
  /** The service's own code and words. */
  reason?: string;
  cause?: unknown;
}

/** A model gave no turn. The message is in our own words, fit for members; `reason` is for the host. */
export class ModelError extends UserError {
  override name = 'ModelError';
  readonly retryAfterMs?: number;
  readonly usage: Usage;
  readonly reason?: string;
  readonly quotas?: Quota[];

  constructor(
    readonly fault: ModelFault,
    message: string,
    { retryAfterMs, usage = NO_USAGE, reason, quotas, cause }: Details = {},
  ) {
    super(message, { cause });
    this.retryAfterMs = retryAfterMs;
    this.usage = usage;
    this.reason = reason;
    this.quotas = quotas;
  }
}
