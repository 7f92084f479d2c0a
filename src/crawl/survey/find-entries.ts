import type { PageFacts } from '../reading/judge-page.js';
import { leaveOut } from './bounds.js';
import { addLead, type Candidate, type Candidates, type Lead, namesakesOf, worthReading } from './candidates.js';
import { type CategoryWalk, listMoreCategories } from './categories.js';
import { lookUp } from './fetching.js';
import { judgeChanged, judgeRelisted } from './judging.js';
import { formerEntriesMissed, type LinkWalk, takeLinks } from './links.js';
import type { Run } from './run.js';

/** A changed verdict can open leads that change other verdicts, but hardly twice over. */
const MAX_PASSES = 4;

/** One pass over the wiki. It depends on nothing but the wiki and the verdicts, so a re-crawl takes the same way. */
export interface Search {
  candidates: Candidates;
  /** Every title that it looked up. */
  targets: Set<string>;
  read: Set<Candidate>;
  /** Absent where links are not followed. */
  links?: LinkWalk;
  categories: CategoryWalk;
}

/** Fills `run.now.facts` for the pages that the leads name, and for their namesakes. */
export async function readLeads(run: Run, leads: Lead[]): Promise<void> {
  await follow(run, newSearch(), leads);
}

/**
 * Like `readLeads`, and goes on through entries' links and categories. Only then are a page's listings all known, so
 * pages judged on other listings are judged again. `settle` gets to give its opinion on doubtful ones.
 */
export async function findAllEntries(
  run: Run,
  leads: Lead[],
  settle: (candidates: Candidate[]) => Promise<void>,
): Promise<Search> {
  for (let pass = 1; ; pass++) {
    const search = await searchWiki(run, leads);
    const candidates = worthReading(search.candidates);
    const relisted = await judgeRelisted(run, candidates);
    await settle(candidates);
    const settled = await judgeRelisted(run, candidates);
    if (relisted + settled === 0 || pass === MAX_PASSES) return search;
  }
}

function newSearch(links?: LinkWalk): Search {
  const categories: CategoryWalk = { depths: new Map(), listed: new Set() };
  return { candidates: new Map(), targets: new Set(), read: new Set(), links, categories };
}

/** Links come first, since one request checks 50 of them, and lists only one category. */
async function searchWiki(run: Run, leads: Lead[]): Promise<Search> {
  const search = newSearch({ taken: new Set(), lesserTaken: 0, isDry: false });
  await follow(run, search, leads);
  while (hasRoom(run, search)) {
    const members = await listMoreCategories(run, search.categories, factsOf(run, search.read));
    if (!members) break;
    await follow(run, search, members.map(toLead));
  }
  await follow(run, search, formerEntriesMissed(run, factsOf(run, search.read), search.candidates).map(toLead));
  return search;
}

async function follow(run: Run, search: Search, first: Lead[]): Promise<void> {
  const { candidates, read, links } = search;
  let leads = first;
  for (let hop = 0; leads.length > 0; hop++) {
    const targets = leads.map(({ target }) => target);
    if (hop > run.bounds.hops) return leaveOut(run.leftOut, 'hops', targets);
    for (const target of targets) search.targets.add(target);
    await lookUp(run, targets, 'checking');
    const knownBefore = candidates.size;
    for (const lead of leads) addLead(run, candidates, lead);
    const unread = worthReading(candidates).filter((candidate) => !read.has(candidate));
    await judgeChanged(run, unread);
    for (const candidate of unread) read.add(candidate);

    // Also of the pages that were ruled out unread, such as a planet's.
    const fresh = [...candidates.values()].slice(knownBefore);
    leads = fresh.flatMap((candidate) => namesakesOf(candidate, run.now.facts.get(candidate.page.title)));
    if (!links || !hasRoom(run, search)) continue;
    const entries = factsOf(run, read).filter(({ entry }) => entry);
    leads = [...leads, ...(await takeLinks(run, links, entries, candidates)).map(toLead)];
  }
}

function factsOf(run: Run, candidates: Set<Candidate>): PageFacts[] {
  return [...candidates].flatMap(({ page }) => run.now.facts.get(page.title) ?? []);
}

function hasRoom(run: Run, { read }: Search): boolean {
  const entries = factsOf(run, read).filter(({ entry }) => entry);
  if (entries.length < run.bounds.entries) return true;
  leaveOut(
    run.leftOut,
    'entries',
    entries.flatMap(({ leads }) => leads),
  );
  return false;
}

function toLead(target: string): Lead {
  return { target };
}
