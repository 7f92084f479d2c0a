import type { Listing } from '../../extract/article/article.js';
import type { EntryType } from '../../lore/entry.js';
import type { PageFacts } from '../reading/judge-page.js';
import type { PageInfo } from '../wiki/page-source.js';
import { leaveOut } from './bounds.js';
import { isRuledOut } from './rule-out.js';
import type { Run } from './run.js';

/** More listings of one page tell nothing new about it. */
const MAX_LISTINGS_AS_ENTRY = 40;
const MAX_MENTIONS = 6;
const QUALIFIERS = ['mythology', 'god', 'goddess', 'deity'];
const BARE_NAME = /^[^ ()]+(?: [^ ()]+)?$/;
/** A river or a city often has the plain title, and its god a qualified one. */
const THINGS = new Set<EntryType>(['place', 'object', 'story']);

/** A title that may lead to an entry. */
export interface Lead {
  target: string;
  listing?: Listing;
  borrowed?: Listing[];
  /** A name from the starter set, which some page is sure to be about. */
  isKnownName?: boolean;
}

/** A page that may be an entry, with what the portals say of it. */
export interface Candidate {
  page: PageInfo;
  listings: Listing[];
  /** Listings of a namesake (a disambiguation page, a concept), which may have meant this page. */
  borrowed: Listing[];
  /** More than a passing mention in a portal. */
  isLikely: boolean;
  isKnownName: boolean;
}

/** By the page's own title. */
export type Candidates = Map<string, Candidate>;

/** The lead must have been looked up. */
export function addLead(run: Run, candidates: Candidates, { target, listing, borrowed = [], isKnownName }: Lead): void {
  const page = run.now.lookups.get(target);
  if (!page) return;
  if (!candidates.has(page.title) && candidates.size >= run.bounds.candidates) {
    leaveOut(run.leftOut, 'candidates', [page.title]);
    return;
  }
  const candidate = candidates.get(page.title) ?? {
    page,
    listings: [],
    borrowed: [],
    isLikely: false,
    isKnownName: false,
  };
  candidates.set(page.title, candidate);
  // A redirect into a section is another subject, so what a portal says of it is not said of this page.
  if (page.fragment) return;
  candidate.isLikely ||= listing?.isEntry ?? true;
  candidate.isKnownName ||= isKnownName ?? false;
  candidate.borrowed.push(...borrowed.filter((each) => !candidate.listings.includes(each)));
  if (!listing) return;
  const alike = candidate.listings.filter(({ isEntry }) => isEntry === listing.isEntry);
  if (alike.length < (listing.isEntry ? MAX_LISTINGS_AS_ENTRY : MAX_MENTIONS)) candidate.listings.push(listing);
}

export function worthReading(candidates: Candidates): Candidate[] {
  return [...candidates.values()].filter(({ page, isLikely }) => !isRuledOut(page, isLikely));
}

/** What a list may have meant by a page that is about nobody: an option of it, or its title with a qualifier. */
export function namesakesOf(
  { page, listings, borrowed, isKnownName }: Candidate,
  facts: PageFacts | undefined,
): Lead[] {
  if (facts?.entry && !THINGS.has(facts.entry.profile.type)) return [];
  const asEntry = [...listings, ...borrowed].filter(({ isEntry }) => isEntry);
  const meanings = facts && !facts.entry && (listings.length > 0 || isKnownName) ? facts.leads : [];
  const hasNamesake = (asEntry.length > 0 || isKnownName) && !facts?.isMythic && BARE_NAME.test(page.title);
  const guesses = hasNamesake ? QUALIFIERS.map((word) => `${page.title} (${word})`) : [];
  return [...new Set([...meanings, ...guesses])].map((target) => ({ target, borrowed: asEntry }));
}
