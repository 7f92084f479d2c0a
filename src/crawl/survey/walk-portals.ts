import type { Portal } from '../reading/read-portal.js';
import type { PageInfo } from '../wiki/page-source.js';
import { leaveOut } from './bounds.js';
import { lookUp, withTexts } from './fetching.js';
import { isMundane } from './rule-out.js';
import { formerTitle, needsReading, type Run, stampOf } from './run.js';
import { isIndexTitle, isListTitle, isOffLimits, namesDeities } from './title-rules.js';

interface Step {
  target: string;
  isPromised: boolean;
  depth: number;
}

/** Walks breadth first, fills `run.now.portals`, and gives the portals met. */
export async function walkPortals(
  run: Run,
  starts: string[],
  maxDepth = run.bounds.portalDepth,
): Promise<Map<string, Portal>> {
  const met = new Map<string, Portal>();
  let steps: Step[] = starts.map((target) => ({ target, isPromised: true, depth: 1 }));
  while (steps.length > 0) {
    await lookUp(
      run,
      steps.map(({ target }) => target),
      'walking',
    );
    const level = new Map<string, { page: PageInfo; depth: number }>();
    for (const step of steps) {
      const page = run.now.lookups.get(step.target);
      if (!page || met.has(page.title) || level.has(page.title) || !isWorthOpening(page, step)) continue;
      if (met.size + level.size < run.bounds.portals) level.set(page.title, { page, depth: step.depth });
      else leaveOut(run.leftOut, 'portals', [page.title]);
    }
    await readPortals(
      run,
      [...level.values()].map(({ page }) => page),
    );

    steps = [...level].flatMap(([title, { depth }]) => {
      const portal = run.now.portals.get(title);
      if (portal) met.set(title, portal);
      const next = isIndexTitle(title) ? 1 : depth + 1;
      const onward = (portal?.onward ?? []).filter(({ isPromised }) => isPromised || next < maxDepth);
      if (next <= maxDepth) return onward.map((link) => ({ ...link, depth: next }));
      if (next > run.bounds.portalDepth)
        leaveOut(
          run.leftOut,
          'portalDepth',
          onward.map(({ target }) => target),
        );
      return [];
    });
  }
  return met;
}

function isWorthOpening(page: PageInfo, { isPromised, depth }: Step): boolean {
  if (isOffLimits(page.title)) return false;
  if (isListTitle(page.title) && !namesDeities(page.title)) return isPromised || depth === 1;
  return isPromised || !isMundane(page);
}

async function readPortals(run: Run, pages: PageInfo[]): Promise<void> {
  const stale: PageInfo[] = [];
  for (const page of pages.filter(({ title }) => !run.now.portals.has(title))) {
    const known = run.before.portals.get(page.title);
    if (known && !needsReading(run, page, known)) run.now.portals.set(page.title, known);
    else stale.push(page);
  }
  for await (const batch of withTexts(run, stale, 'walking')) {
    for (const { page, wikitext } of batch) {
      const { title } = page;
      const read =
        wikitext === undefined ? undefined : await run.reader.readPortal({ title, wikitext, stamp: stampOf(page) });
      if (read && 'problem' in read) run.failed.set(title, read.problem);
      const portal = read && !('problem' in read) ? read : run.before.portals.get(formerTitle(run, page));
      if (portal) run.now.portals.set(title, portal);
    }
  }
}
