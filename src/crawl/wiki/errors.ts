import { UserError } from '../../base/errors.js';

/** One request failed. Another may work. */
export class WikiRequestError extends UserError {
  override name = 'WikiRequestError';
}

/** The wiki asks us to wait: it is rate-limiting us, or its database lags. */
export class WikiBusyError extends UserError {
  override name = 'WikiBusyError';

  constructor(
    message: string,
    readonly waitMs: number,
  ) {
    super(message);
  }
}

/** Going on is pointless for now. */
export class WikiUnavailableError extends UserError {
  override name = 'WikiUnavailableError';
}
