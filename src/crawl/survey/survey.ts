import { UserError } from '../../base/errors.js';
import { isOverviewTitle } from '../../extract/classify/overview.js';
import type { Adviser } from '../opinions/adviser.js';
import { settleDoubts, tagPortals } from '../opinions/opinions.js';
import type { Memory } from '../state/memory.js';
import type { Lead } from './candidates.js';
import { fetchExtras } from './fetching.js';
import { findAllEntries, type Search } from './find-entries.js';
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
  if (!scope) return surveyAll(run, adviser, undefined, dumpTitles);
  const asked = await surveyScope(run, scope);
  // The bounds that the remembered walk meets were the earlier crawl's to report.
  await surveyAll({ ...run, asksSource: false, leftOut: new Map() }, adviser, asked);
}

async function surveyAll(run: Run, adviser: Adviser, asked?: Scope, dumpTitles?: string[]): Promise<void> {
  await run.stages?.open();

  // An export of a few pages has no index to start from, so each of its pages is a start.
  const loose = !dumpTitles || dumpTitles.includes(ROOT_INDEX) ? [] : dumpTitles;
  for (const title of loose)
    run.now.requested.set(title, isListTitle(title) && namesDeities(title) ? 'portal' : 'deity');

  let portals = await walkPortals(run, [ROOT_INDEX, ...requested(run.now, 'portal')]);
  if (asked?.kind === 'portal' && !portals.has(asked.title)) {
    run.now.requested.set(asked.title, 'portal');
    portals = await walkPortals(run, [ROOT_INDEX, ...requested(run.now, 'portal')]);
  }
  if (!run.now.lookups.has(ROOT_INDEX) && run.failed.size + run.now.requested.size === 0 && !asked && !dumpTitles)
    throw new UserError(`The wiki has no page "${ROOT_INDEX}". Set WIKI_API_URL to the English Wikipedia's API.`);
  if (asked?.kind === 'deity' && !run.before.facts.has(asked.title)) run.now.requested.set(asked.title, 'deity');

  const askedForPortals = new Set([ROOT_INDEX, ...run.now.requested.keys()]);
  for (const { onward } of portals.values()) for (const { target } of onward) askedForPortals.add(target);

  await tagPortals(run, adviser);
  const leads: Lead[] = [
    ...requested(run.now, 'deity').map((target) => ({ target })),
    ...[...portals.values()].flatMap(({ links }) => links),
    ...[...portals.keys()].filter(isOverviewTitle).map((target) => ({ target })),
    ...(await run.reader.starterNames()).map((target) => ({ target, isKnownName: true })),
  ];
  await run.stages?.readAhead(leads);
  const search = await findAllEntries(run, leads, (all) => settleDoubts(run, adviser, all));
  forgetDetours(run.now, search, askedForPortals);
  await fetchExtras(run);
}

/** Keeps what the last pass met and no more, so that the memory of an unchanged wiki is always the same. */
function forgetDetours(now: Memory, { read, targets, categories }: Search, askedForPortals: Set<string>): void {
  const keepOnly = (table: Map<string, unknown>, keys: Pick<Set<string>, 'has'>): void => {
    for (const key of table.keys()) if (!keys.has(key)) table.delete(key);
  };
  const reached = new Set([...read].map(({ page }) => page.title));
  for (const table of [now.facts, now.settled]) keepOnly(table, reached);
  const entries = new Set([...reached].filter((title) => now.facts.get(title)?.entry));
  for (const table of [now.redirects, now.images]) keepOnly(table, entries);
  const linked = [...targets, ...askedForPortals];
  keepOnly(now.lookups, new Set([...linked, ...linked.flatMap((title) => now.lookups.get(title)?.title ?? [])]));
  keepOnly(now.categories, categories.depths);
  for (const [name, category] of now.categories) if (!categories.listed.has(name)) category.members = undefined;
}

function requested(memory: Memory, kind: Scope['kind']): string[] {
  return [...memory.requested]
    .filter(([, each]) => each === kind)
    .map(([title]) => title)
    .sort();
}
