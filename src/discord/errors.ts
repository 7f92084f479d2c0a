import { DiscordAPIError, type RESTJSONErrorCodes } from 'discord.js';

/** A rate limit too long to wait out where the request was made. */
export class LongWaitError extends Error {
  override name = 'LongWaitError';

  constructor(readonly waitMs: number) {
    super(`Discord's rate limit asks the bot to wait ${Math.ceil(waitMs / 1000)} s`);
  }
}

/** Another process with the same token has taken the interaction. */
export class AcknowledgedElsewhereError extends Error {
  override name = 'AcknowledgedElsewhereError';
}

/** Discord understood and said no, so the same request would fail again. Anything else is an outage. */
export function isRefusal(error: unknown): error is DiscordAPIError {
  return error instanceof DiscordAPIError;
}

/** Trying again soon is of no use. */
export function isRefusalOrLongWait(error: unknown): boolean {
  return isRefusal(error) || error instanceof LongWaitError;
}

export function hasCode(error: unknown, ...codes: RESTJSONErrorCodes[]): boolean {
  return isRefusal(error) && codes.some((code) => code === error.code);
}

/** Undefined where Discord refuses; an outage is still thrown. */
export async function unlessRefused<Result>(
  request: Promise<Result>,
  isFinal: (error: unknown) => boolean = isRefusal,
): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isFinal(error)) return undefined;
    throw error;
  }
}
