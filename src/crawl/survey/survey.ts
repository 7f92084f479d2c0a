import { UserError } from '../../base/errors.js';
import type { Adviser } from '../opinions/adviser.js';
import { settleDoubts, tagPortals } from '../opinions/opinions.js';
import type { Memory } from '../state/memory.js';
import type { Lead } from './candidates.js';
import { fetchExtras } from './fetching.js';
import { findAllEntries } from './find-entries.js';
import type { Run } from './run.js';
import { type Scope, surveyScope } from './scope.js';
import { isListTitle, namesDeities, ROOT_INDEX } from './title-rules.js';
import { walkPortals } from './walk-portals.js';

/**
 * Fills `run.now` with the wiki as it stands. A limited crawl fetches its own part first, and then takes the same
 * walk through what the last crawl remembered, so both kinds end with a whole picture.
 */
export async function survey(
  run: Run,
  adviser: Adviser,
  scope: Scope | undefined,
  dumpTitles?: string[],
): Promise<void> {
  run.now.requested = new Map(run.before.requested);
  run.now.settled = new Map(run.before.settled);
  const asked = scope && (await surveyScope(run, scope));
  run.asksSource = !scope;

  // An export of a few pages has no index to start from, so each of its pages is a start.
  const loose = scope || !dumpTitles || dumpTitles.includes(ROOT_INDEX) ? [] : dumpTitles;
  for (const title of loose)
    run.now.requested.set(title, isListTitle(title) && namesDeities(title) ? 'portal' : 'deity');

  let portals = await walkPortals(run, [ROOT_INDEX, ...requested(run.now, 'portal')]);
  if (asked?.kind === 'portal' && !portals.has(asked.title)) {
    run.now.requested.set(asked.title, 'portal');
    portals = await walkPortals(run, [ROOT_INDEX, ...requested(run.now, 'portal')]);
  }
  if (!run.now.lookups.has(ROOT_INDEX) && run.failed.size + run.now.requested.size === 0 && !scope && !dumpTitles)
    throw new UserError(`The wiki has no page "${ROOT_INDEX}". Set WIKI_API_URL to the English Wikipedia's API.`);
  if (asked?.kind === 'deity' && !run.before.facts.has(asked.title)) run.now.requested.set(asked.title, 'deity');

  await tagPortals(run, adviser);
  const leads: Lead[] = [
    ...requested(run.now, 'deity').map((target) => ({ target })),
    ...[...portals.values()].flatMap(({ links }) => links),
    ...(await run.reader.starterNames()).map((target) => ({ target, isKnownName: true })),
  ];
  const candidates = await findAllEntries(run, leads, (all) => settleDoubts(run, adviser, all));
  const reached = new Set(candidates.map(({ page }) => page.title));
  for (const table of [run.now.facts, run.now.settled])
    for (const title of table.keys()) if (!reached.has(title)) table.delete(title);
  await fetchExtras(run);
}

function requested(memory: Memory, kind: Scope['kind']): string[] {
  return [...memory.requested]
    .filter(([, each]) => each === kind)
    .map(([title]) => title)
    .sort();
}
