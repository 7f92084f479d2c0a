import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { UsageError, UserError } from '../base/errors.js';
import { UnknownDeityError } from '../search/library/resolve-entry.js';
import type { WebContext } from './site.js';

/** Long enough for a burst of visitors to clear. */
export const SOON_S = 10;

/** A request that is not served, with the reason in words fit for a stranger. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    readonly status: ContentfulStatusCode,
    message: string,
    readonly retryAfterS?: number,
  ) {
    super(message);
  }
}

/** The messages of other errors name hosts, paths and settings, so those go to the log alone. */
export function toRefusal(error: unknown, { var: { site, gone } }: WebContext): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof HTTPException) return new Refusal(error.status, error.message);
  if (error instanceof UnknownDeityError) return new Refusal(404, error.message);
  if (error instanceof UsageError) return new Refusal(400, error.message);
  if (!gone.aborted) site.log.error({ err: error }, "A visitor's request failed.");
  return error instanceof UserError
    ? new Refusal(503, 'The index cannot be read just now. Try again in a moment.', SOON_S)
    : new Refusal(500, 'Something went wrong on our side. Try again in a moment.');
}
