import { type EntryFilter, matchesFilter } from '../lore/entry.js';
import type { Library } from './library/library.js';
import { withKindredRoles } from './list-deities.js';

/** The most deities in one picture: when the question gives counts, and when it does not. */
export const MOST_ASKED_FOR = 40;
export const MOST_UNASKED = 25;

export function countMatching(library: Library, filter: EntryFilter): number {
  const widened = withKindredRoles({ types: ['deity'], ...filter });
  return [...library.catalog.byId.values()].filter((deity) => matchesFilter(deity, widened)).length;
}
