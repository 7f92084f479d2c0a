import type { Entry, EntryFilter } from '../lore/entry.js';
import { kindredRoles, pantheonOf } from '../lore/vocabulary.js';
import type { Library } from './library/library.js';

const MOST_CONSIDERED = 300;
/** What a kindred role is worth beside the one asked for. */
const KINDRED_FIT = 0.5;
/** Each role that a page lists before the one asked for makes that one this much less characteristic. */
const LATER_ROLE = 0.25;
/** Added to prominence, so that the role still decides among the obscure. */
const LEAST_FAME = 0.15;
/** What a deity is worth in a culture that only took it over. */
const BORROWED = 0.3;
/** Each deity taken from a pantheon makes the next from it worth this much less. */
const SAME_PANTHEON = 0.6;

/** The best known deities that pass a filter, spread over pantheons. A role brings its kindred roles with it. */
export async function listDeities(library: Library, asked: EntryFilter, limit: number): Promise<Entry[]> {
  const filter: EntryFilter = { ...asked, types: asked.types ?? ['deity'] };
  const isOnePlainRanking = !filter.roles?.length && filter.cultures?.length === 1;
  if (isOnePlainRanking) return library.store.entries(filter, limit);

  const candidates = await library.store.entries(withKindredRoles(filter), MOST_CONSIDERED);
  const isBorrowed = ({ cultures }: Entry): boolean =>
    filter.cultures?.some(
      (tag) => cultures.includes(tag) && pantheonOf([tag]) === tag && pantheonOf(cultures) !== tag,
    ) ?? false;
  const worth = (deity: Entry): number =>
    (LEAST_FAME + deity.prominence) *
    (filter.roles?.length ? roleFit(deity, filter.roles) : 1) *
    (isBorrowed(deity) ? BORROWED : 1);
  const taken = new Map<string, number>();
  return candidates
    .sort((a, b) => worth(b) - worth(a))
    .map((deity) => {
      const pantheon = pantheonOf(deity.cultures);
      const earlier = taken.get(pantheon) ?? 0;
      taken.set(pantheon, earlier + 1);
      return { deity, score: worth(deity) * SAME_PANTHEON ** earlier };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ deity }) => deity);
}

export function withKindredRoles(filter: EntryFilter): EntryFilter {
  return { ...filter, roles: filter.roles?.flatMap(kindredRoles) };
}

/** From 0 to 1: how many of the roles a deity has, and how characteristic they are of it. */
export function roleFit(deity: Entry, roles: string[]): number {
  const fitOf = (role: string): number => {
    const place = deity.roles.indexOf(role);
    return place < 0 ? 0 : 1 / (1 + LATER_ROLE * place);
  };
  const fits = roles.map((role) =>
    Math.max(fitOf(role), ...kindredRoles(role).map((other) => KINDRED_FIT * fitOf(other))),
  );
  return fits.reduce((sum, fit) => sum + fit, 0) / (roles.length || 1);
}
