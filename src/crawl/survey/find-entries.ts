import type { PageFacts } from '../reading/judge-page.js';
import { leaveOut } from './bounds.js';
import { addLead, type Candidate, type Candidates, type Lead, namesakesOf, worthReading } from './candidates.js';
import { lookUp } from './fetching.js';
import { judgeChanged, judgeRelisted } from './judging.js';
import { chooseLinks } from './links.js';
import type { Run } from './run.js';
import { walkCategories } from './walk-categories.js';

/** A changed verdict can open leads that change other verdicts, but hardly twice over. */
const MAX_PASSES = 4;

/** One pass over the wiki. */
interface Search {
  candidates: Candidates;
  /** Those whose own leads have been taken. */
  followed: Set<Candidate>;
  /** The links of entries' pages that were taken; absent where none are. */
  links?: Set<string>;
}

/** Fills `run.now.facts` for the pages that the leads name, and for their namesakes. */
export async function readLeads(run: Run, leads: Lead[]): Promise<void> {
  await follow(run, { candidates: new Map(), followed: new Set() }, leads);
}

/**
 * Like `readLeads`, and goes on through entries' links and categories. Only then are a page's listings all known, so
 * pages judged on other listings are judged again. `settle` gets to give its opinion on doubtful ones.
 */
export async function findAllEntries(
  run: Run,
  leads: Lead[],
  settle: (candidates: Candidate[]) => Promise<void>,
): Promise<Candidate[]> {
  for (let pass = 1; ; pass++) {
    const candidates = await searchWiki(run, leads);
    const relisted = await judgeRelisted(run, candidates);
    await settle(candidates);
    const settled = await judgeRelisted(run, candidates);
    if (relisted + settled === 0 || pass === MAX_PASSES) return candidates;
  }
}

/** Links come first, since one request checks 50 of them, and lists only one category. */
async function searchWiki(run: Run, leads: Lead[]): Promise<Candidate[]> {
  const search: Search = { candidates: new Map(), followed: new Set(), links: new Set() };
  await follow(run, search, leads);
  const walked = new Set<string>();
  for (let round = 0; ; round++) {
    const named = entriesAmong(run, search.candidates.values()).flatMap(({ categories }) => categories);
    const categories = [...new Set(named)].filter((name) => !walked.has(name));
    if (round === run.bounds.categoryRounds) leaveOut(run.leftOut, 'categoryRounds', categories);
    if (round === run.bounds.categoryRounds || categories.length === 0) return worthReading(search.candidates);
    const members = await walkCategories(run, categories, walked);
    await follow(run, search, unlessFull(run, search, members));
  }
}

async function follow(run: Run, search: Search, first: Lead[]): Promise<void> {
  const { candidates, followed, links } = search;
  let leads = first;
  for (let hop = 0; leads.length > 0; hop++) {
    const targets = leads.map(({ target }) => target);
    if (hop > run.bounds.hops) return leaveOut(run.leftOut, 'hops', targets);
    await lookUp(run, targets, 'checking');
    for (const lead of leads) addLead(run, candidates, lead);
    await judgeChanged(run, worthReading(candidates));

    // A page that was ruled out as a mere mention may be read after all, once something else leads to it.
    const fresh = [...candidates.values()].filter((candidate) => !followed.has(candidate));
    const read = fresh.filter(({ page, isLikely }) => isLikely || run.now.facts.has(page.title));
    for (const candidate of read) followed.add(candidate);
    leads = [
      ...read.flatMap((candidate) => namesakesOf(candidate, run.now.facts.get(candidate.page.title))),
      ...(links ? unlessFull(run, search, chooseLinks(run, entriesAmong(run, followed), links)) : []),
    ];
  }
}

function entriesAmong(run: Run, candidates: Iterable<Candidate>): PageFacts[] {
  return [...candidates].flatMap(({ page }) => {
    const facts = run.now.facts.get(page.title);
    return facts?.entry ? [facts] : [];
  });
}

function unlessFull(run: Run, { candidates }: Search, titles: string[]): Lead[] {
  if (entriesAmong(run, candidates.values()).length < run.bounds.entries) return titles.map((target) => ({ target }));
  leaveOut(run.leftOut, 'entries', titles);
  return [];
}
