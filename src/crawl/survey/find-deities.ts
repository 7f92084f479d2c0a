import type { Listing } from '../../extract/article/article.js';
import type { PageFacts } from '../reading/judge-page.js';
import type { Portal } from '../reading/read-portal.js';
import type { PageInfo } from '../wiki/page-source.js';
import { lookUp } from './fetching.js';
import { judgeChanged, judgeRelisted } from './judging.js';
import { isRuledOut } from './rule-out.js';
import type { Run } from './run.js';

/** From a listed page to a qualified title or a relative, and on to theirs. */
const MAX_HOPS = 3;
const MAX_CANDIDATES = 80_000;
const MAX_ENTRIES = 40;
const MAX_MENTIONS = 6;
const QUALIFIERS = ['mythology', 'god', 'goddess', 'deity'];

/** A page that may be about a deity, with what the portals say of it. */
export interface Candidate {
  page: PageInfo;
  listings: Listing[];
  /** Listings of a namesake (a disambiguation page, a concept), which may have meant this page. */
  borrowed: Listing[];
  /** Listed, a deity's relative, or asked for: more than a passing mention. */
  isLikely: boolean;
}

interface Lead {
  target: string;
  listing?: Listing;
  borrowed?: Listing[];
}

/** Fills `run.now.facts` for every page that the portals or `titles` lead to. */
export async function findDeities(
  run: Run,
  portals: Iterable<Portal>,
  titles: string[],
  { followsRelatives } = { followsRelatives: false },
): Promise<Candidate[]> {
  const candidates = new Map<string, Candidate>();
  let leads: Lead[] = [...titles.map((target) => ({ target })), ...[...portals].flatMap(({ links }) => links)];
  const followed = new Set<Candidate>();
  for (let hop = 0; hop <= MAX_HOPS && leads.length > 0; hop++) {
    await lookUp(
      run,
      leads.map(({ target }) => target),
      'checking',
    );
    for (const lead of leads) addLead(candidates, lead, run.now.lookups.get(lead.target));
    await judgeChanged(run, worthReading(candidates));

    const fresh = [...candidates.values()].filter((candidate) => !followed.has(candidate));
    leads = fresh.flatMap((candidate) => {
      const facts = run.now.facts.get(candidate.page.title);
      if (!facts?.deity) return namesakesOf(candidate, facts);
      return followsRelatives ? facts.leads.map((target) => ({ target })) : [];
    });
    for (const candidate of fresh) followed.add(candidate);
  }
  return worthReading(candidates);
}

/**
 * Like `findDeities`, for the whole wiki. Only then are a page's listings all known, so pages judged on other listings
 * are judged again, and a changed verdict may open new leads. `settle` gets to give its opinion on doubtful ones.
 */
export async function findAllDeities(
  run: Run,
  portals: Portal[],
  titles: string[],
  settle: (candidates: Candidate[]) => Promise<void>,
): Promise<Candidate[]> {
  for (let round = 1; ; round++) {
    const candidates = await findDeities(run, portals, titles, { followsRelatives: true });
    const relisted = await judgeRelisted(run, candidates);
    await settle(candidates);
    const settled = await judgeRelisted(run, candidates);
    if (relisted + settled === 0 || round > MAX_HOPS) return candidates;
  }
}

function worthReading(candidates: Map<string, Candidate>): Candidate[] {
  return [...candidates.values()].filter(({ page, isLikely }) => !isRuledOut(page, isLikely));
}

function addLead(
  candidates: Map<string, Candidate>,
  { listing, borrowed = [] }: Lead,
  page: PageInfo | undefined,
): void {
  if (!page || (!candidates.has(page.title) && candidates.size >= MAX_CANDIDATES)) return;
  const candidate = candidates.get(page.title) ?? { page, listings: [], borrowed: [], isLikely: false };
  candidates.set(page.title, candidate);
  // A redirect into a section is another subject, so what a portal says of it is not said of this page.
  if (page.fragment) return;
  candidate.isLikely ||= listing?.isEntry ?? true;
  candidate.borrowed.push(...borrowed.filter((each) => !candidate.listings.includes(each)));
  if (!listing) return;
  const alike = candidate.listings.filter(({ isEntry }) => isEntry === listing.isEntry);
  if (alike.length < (listing.isEntry ? MAX_ENTRIES : MAX_MENTIONS)) candidate.listings.push(listing);
}

/** What a list may have meant by a page that is no deity: an option of it, or its title with a qualifier. */
function namesakesOf({ page, listings, borrowed }: Candidate, facts: PageFacts | undefined): Lead[] {
  const entries = [...listings, ...borrowed].filter(({ isEntry }) => isEntry);
  const meanings = listings.length > 0 ? (facts?.leads ?? []) : [];
  const hasNamesake = entries.length > 0 && !facts?.isMythic && /^[^ ()]+(?: [^ ()]+)?$/.test(page.title);
  const guesses = hasNamesake ? QUALIFIERS.map((word) => `${page.title} (${word})`) : [];
  return [...new Set([...meanings, ...guesses])].map((target) => ({ target, borrowed: entries }));
}
