import { z } from 'zod';
import { UserError } from '../../base/errors.js';
import { StoreUnavailableError } from '../errors.js';
import type { Address } from './address.js';

/** The collection or alias asked for is not there, as when another process has just published. */
export class CollectionGoneError extends StoreUnavailableError {}

const failureSchema = z.object({
  name: z.string().catch(''),
  status: z.number().optional().catch(undefined),
  data: z
    .object({ status: z.object({ error: z.string() }) })
    .optional()
    .catch(undefined),
  cause: z.object({ code: z.string() }).optional().catch(undefined),
});
export type Failure = z.infer<typeof failureSchema>;

export function failureOf(error: unknown): Failure {
  const failure = failureSchema.catch({ name: '' }).parse(error);
  return failure.name === 'QdrantClientResourceExhaustedError' ? { ...failure, status: 429 } : failure;
}

/** No reply, a 429 or a 5xx: the same request may succeed later. */
export function isPassing({ status }: Failure): boolean {
  return status === undefined || status === 429 || status >= 500;
}

export function isTimeout({ name }: Failure): boolean {
  return name === 'QdrantClientTimeoutError';
}

export function explain(failure: Failure, { url, port, prefix }: Address, error: unknown): UserError {
  const { status, data, cause } = failure;
  const where = `${url}:${port}${prefix}`;
  const said = data?.status.error.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 200);
  const options = { cause: error };
  const unavailable = (message: string): UserError => new StoreUnavailableError(message, options);

  if (status === 401 || status === 403) {
    return unavailable(`Qdrant at ${where} refused the key. Set QDRANT_API_KEY to one that may manage collections.`);
  }
  if (status === 404 && said) {
    return new CollectionGoneError(
      `The index in Qdrant at ${where} was replaced or removed while in use (${said}). Try again.`,
      options,
    );
  }
  if (status === 429 || (status !== undefined && status >= 500)) {
    return unavailable(`Qdrant at ${where} is failing or overloaded (${said ?? `HTTP ${status}`}). Check its log.`);
  }
  if (said)
    return new UserError(`Qdrant at ${where} refused a request (${said}). Check its version and limits.`, options);
  if (isTimeout(failure)) return unavailable(`Qdrant at ${where} did not answer in time. Check its load.`);
  if (status !== undefined || !cause) return unavailable(`What answers at ${where} is not Qdrant. Correct QDRANT_URL.`);
  return unavailable(`Qdrant cannot be reached at ${where} (${cause.code}). Start it, or correct QDRANT_URL.`);
}
