import { UserError } from '../base/errors.js';
import { FORMAT_VERSION } from './store.js';

/** The store cannot be reached or read just now; the same call may succeed later. */
export class StoreUnavailableError extends UserError {
  override name = 'StoreUnavailableError';
}

export function refuseNewerFormat(formatVersion: number, subject: string): void {
  if (formatVersion <= FORMAT_VERSION) return;
  throw new UserError(
    `${subject} has format ${formatVersion}, and this Promptheon reads up to ${FORMAT_VERSION}. Update Promptheon.`,
  );
}

export function lostCarriedEntry(id: string): never {
  throw new UserError(`The index lacks the entry "${id}" that its last crawl made. Run "promptheon crawl --full".`);
}

export function refuseOtherDimensions(query: Float32Array, dimensions: number): void {
  if (query.length === dimensions) return;
  throw new UserError(
    `The index holds vectors of another model (${dimensions} numbers, not ${query.length}). Run "promptheon crawl".`,
  );
}
