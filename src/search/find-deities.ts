import { type Entry, type EntryFilter, matchesFilter } from '../lore/entry.js';
import { type FoundPassage, findPassages, matchPassages } from './find-passages.js';
import type { Library } from './library/library.js';
import { listDeities, withKindredRoles } from './list-deities.js';
import { readTerms } from './terms/read-terms.js';
import { contentOf, tagsOf, termsOf } from './terms/terms.js';

export interface FoundDeity {
  deity: Entry;
  /** The best passage on its own page, or naming it on another's. */
  match?: FoundPassage;
}

/** The reader gets through about this many passages, so a longer list goes by search alone. */
const MOST_READ = 10;

/** Entries of any type, the likeliest first, for a name, a misspelling, a role or a deed. */
export async function findDeities(
  library: Library,
  text: string,
  filter: EntryFilter,
  signal?: AbortSignal,
  limit = MOST_READ,
): Promise<FoundDeity[]> {
  const terms = await readTerms(library, text);
  const [roles, cultures] = [tagsOf(terms, 'role'), tagsOf(terms, 'culture')];
  const allowed = withKindredRoles(filter);
  const isDescription = contentOf(terms).length + termsOf(terms, 'kin').length > 0;
  const search = isDescription && limit <= MOST_READ ? findPassages : matchPassages;
  const passages = await search(library, { text, filter: allowed, signal });
  const tagged = [
    ...termsOf(terms, 'name').flatMap(({ deities }) => deities),
    ...(roles.length > 0 ? await listDeities(library, { cultures, roles, ...filter }, limit) : []),
  ].map((deity) => ({ deity }));
  const told = [
    ...passages.flatMap((match) => (match.answer ? { deity: match.answer, match } : [])),
    ...passages.map((match) => ({ deity: match.entry, match })),
  ];
  const found: FoundDeity[] = isDescription ? [...told, ...tagged] : [...tagged, ...told];
  return found.filter(
    ({ deity }, at) => matchesFilter(deity, allowed) && found.findIndex((other) => other.deity === deity) === at,
  );
}
