/** A failure that a person can act on. Its message is one line that names the cause and the mend, with no secret. */
export class UserError extends Error {
  override name = 'UserError';
}

/** Bad usage or settings, as opposed to a service that failed. */
export class UsageError extends UserError {
  override name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
