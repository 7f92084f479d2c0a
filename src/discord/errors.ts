import { DiscordAPIError, type RESTJSONErrorCodes } from 'discord.js';

/** Discord understood and said no, so the same request would fail again. Anything else is an outage. */
export function isRefusal(error: unknown): error is DiscordAPIError {
  return error instanceof DiscordAPIError;
}

export function hasCode(error: unknown, ...codes: RESTJSONErrorCodes[]): boolean {
  return isRefusal(error) && codes.some((code) => code === error.code);
}

/** Undefined where Discord refuses; an outage is still thrown. */
export async function unlessRefused<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
