import type { PageFacts } from '../reading/judge-page.js';
import { BATCH_SIZE } from '../wiki/page-source.js';
import { leaveOut } from './bounds.js';
import { addLead, type Candidates, worthReading } from './candidates.js';
import { lookUp } from './fetching.js';
import { judgeChanged } from './judging.js';
import type { Run } from './run.js';

/** A page's first links are its closest kin. */
const FIRST_LINKS = 2;
/** Enough links to tell whether more of their kind are worth looking up. */
const SAMPLE_LINKS = 2 * BATCH_SIZE;

interface Link {
  target: string;
  /** How many entries have it, and the best place that one gives it among its links. */
  linkers: number;
  rank: number;
}

/** The links of one pass. */
export interface LinkWalk {
  taken: Set<string>;
  lesserTaken: number;
  /** Set once the lesser links stopped leading to new entries. */
  isDry: boolean;
}

/**
 * Looks up the links of these entries that are not yet taken, and gives them. Those that two entries have, or that one
 * puts first, are all taken. The lesser ones are taken for as long as they lead to new entries.
 */
export async function takeLinks(run: Run, walk: LinkWalk, entries: PageFacts[], known: Candidates): Promise<string[]> {
  const links = untakenLinks(entries, walk.taken);
  const chosen = targetsOf(links.filter(isStrong));
  const lesser = targetsOf(links.filter((link) => !isStrong(link)));
  leaveOut(run.leftOut, 'lesserLinks', lesser.splice(run.bounds.lesserLinks - walk.lesserTaken));

  while (lesser.length > 0 && !walk.isDry) {
    const sample = lesser.splice(0, SAMPLE_LINKS);
    chosen.push(...sample);
    walk.lesserTaken += sample.length;
    if (sample.length < SAMPLE_LINKS) break;
    await lookUp(run, sample, 'checking', lesser.length);
    walk.isDry = (await countNewEntries(run, sample, known)) * run.bounds.linksPerEntry < sample.length;
  }
  leaveOut(run.leftOut, 'linksPerEntry', lesser);
  for (const target of chosen) walk.taken.add(target);
  return chosen;
}

/** On Wikipedia nearly every link leads to some page, so only reading them tells whether they were worth it. */
async function countNewEntries(run: Run, targets: string[], known: Candidates): Promise<number> {
  const reached: Candidates = new Map();
  for (const target of targets) addLead(run, reached, { target });
  const unknown = worthReading(reached).filter(({ page }) => !known.has(page.title));
  await judgeChanged(run, unknown);
  return unknown.filter(({ page }) => run.now.facts.get(page.title)?.entry).length;
}

/** Links to what the index already holds, which a bound left out this time. Without them, entries would come and go. */
export function formerEntriesMissed({ before }: Run, read: PageFacts[], known: Candidates): string[] {
  const links = new Set(read.flatMap(({ entry, leads }) => (entry ? leads : [])));
  return [...links].filter((target) => {
    const title = before.lookups.get(target)?.title;
    return title !== undefined && before.identities.has(title) && !known.has(title);
  });
}

/** The most linked first. */
function untakenLinks(entries: PageFacts[], taken: Set<string>): Link[] {
  const links = new Map<string, Link>();
  for (const { leads } of entries) {
    for (const [rank, target] of leads.entries()) {
      if (taken.has(target)) continue;
      const link = links.get(target) ?? { target, linkers: 0, rank };
      links.set(target, { target, linkers: link.linkers + 1, rank: Math.min(link.rank, rank) });
    }
  }
  return [...links.values()].sort((a, b) => b.linkers - a.linkers || a.rank - b.rank);
}

function isStrong({ linkers, rank }: Link): boolean {
  return linkers > 1 || rank < FIRST_LINKS;
}

function targetsOf(links: Link[]): string[] {
  return links.map(({ target }) => target);
}
