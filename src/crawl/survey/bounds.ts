import { counted } from '../../text/counted.js';
import { someOf } from '../../text/phrasing.js';
import type { CrawlReport } from '../crawler.js';
import type { Run } from './run.js';

/** How far a crawl goes. The large counts only stop a runaway walk. */
export const BOUNDS = {
  portals: 1500,
  /** Steps from the last index: a portal, a list that it points to, and a list that that one points to. */
  portalDepth: 3,
  /** Pages that are considered at all. */
  candidates: 80_000,
  /** From a listed page to a qualified title or a relative, and on to theirs. */
  hops: 4,
  /** Links that one entry alone has, and not among its first: 400 requests. */
  lesserLinks: 20_000,
  /** Entries beyond which no link or category is followed, since relating them takes memory. */
  entries: 20_000,
  /** Categories that are listed, at a request each. */
  categories: 1000,
  /** A category with more pages than this is about something wider than myth. */
  categorySize: 2000,
  /** From an entry's category to a subcategory, and to one of that. */
  categoryDepth: 2,
  /** The crawl lists one category for this many pages read, the most promising first, so that requests stay few. */
  pagesPerCategory: 25,
  /** Lesser links are dropped once it takes more of them than this to find a new entry. */
  linksPerEntry: 20,
};

export type Bounds = typeof BOUNDS;

/** What each bound has kept out, by title. */
export type LeftOut = Map<keyof Bounds, Set<string>>;

const TITLES_NAMED = 3;

/** `#` stands for the bound's value. */
const WORDING: Record<keyof Bounds, [limit: string, one: string, many?: string]> = {
  portals: ['# lists', 'list'],
  portalDepth: ['# steps from an index to a list', 'list'],
  candidates: ['# pages considered', 'page'],
  hops: ['# links in a row', 'link'],
  lesserLinks: ['# lesser links', 'link'],
  entries: ['# entries', 'link'],
  categories: ['# categories', 'category', 'categories'],
  categorySize: ['# pages in a category', 'category', 'categories'],
  categoryDepth: ['# levels of subcategories', 'category', 'categories'],
  pagesPerCategory: ['one category for every # pages read', 'category', 'categories'],
  linksPerEntry: ['# links tried for each new entry', 'lesser link'],
};

export function leaveOut(leftOut: LeftOut, bound: keyof Bounds, titles: string[]): void {
  const all = leftOut.get(bound) ?? new Set();
  for (const title of titles) all.add(title);
  leftOut.set(bound, all);
}

/** A sentence for each bound that kept out something which the crawl did not reach in another way. */
export function boundsMet({ leftOut, bounds, asked, now }: Run): string[] {
  const wasReached = (bound: keyof Bounds, title: string): boolean => {
    const page = now.lookups.get(title)?.title ?? title;
    const [, kind] = WORDING[bound];
    if (bound === 'categoryDepth') return now.categories.has(title);
    if (kind === 'category') return now.categories.get(title)?.members !== undefined;
    if (kind === 'list') return now.portals.has(page) || (asked.has(title) && !now.lookups.has(title));
    return kind === 'page' ? now.facts.has(page) : asked.has(title);
  };
  return [...leftOut].flatMap(([bound, all]) => {
    const titles = [...all].filter((title) => !wasReached(bound, title));
    const [limit, one, many] = WORDING[bound];
    const left = `${counted(titles.length, one, many)}: ${someOf(titles, TITLES_NAMED)}`;
    return titles.length > 0
      ? [`The limit of ${limit.replace('#', bounds[bound].toLocaleString('en'))} left out ${left}.`]
      : [];
  });
}

/** Of the pages that this crawl checked: a limited one takes the rest on trust. */
export function pagesCut({ now, confirmed }: Run): CrawlReport['cut'] {
  return [...now.portals, ...now.facts].flatMap(([title, { cut }]) =>
    cut && confirmed.has(title) ? [{ title, reason: cut }] : [],
  );
}
