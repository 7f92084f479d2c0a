import { distance } from 'fastest-levenshtein';
import { UsageError, UserError } from '../../base/errors.js';
import { normalizeTitle } from '../../extract/article/expand.js';
import type { Store } from '../../store/store.js';
import { foldName } from '../../text/names.js';
import type { CrawlOptions } from '../crawler.js';
import type { Memory } from '../state/memory.js';
import { WikiUnavailableError } from '../wiki/errors.js';
import { lookUp } from './fetching.js';
import { readLeads } from './find-entries.js';
import type { Run } from './run.js';
import { isIndexTitle, isOffLimits } from './title-rules.js';
import { walkPortals } from './walk-portals.js';

export interface Scope {
  kind: 'portal' | 'deity';
  title: string;
}

/** Takes a known portal in any case, and an indexed entry by id, title, name or alias; anything else as a title. */
export async function resolveScope(
  { portal, deity }: CrawlOptions,
  store: Store,
  before: Memory,
): Promise<Scope | undefined> {
  if (portal !== undefined && deity !== undefined) throw new UsageError('Give a portal or a deity to crawl, not both.');
  const typed = portal ?? deity;
  if (typed === undefined) return undefined;
  const title = normalizeTitle(typed);
  if (!title) throw new UsageError('That is not the title of a Wikipedia article. Give it as the page shows it.');
  const isMeant = (name: string): boolean => foldName(name) === foldName(title);
  if (portal !== undefined) return { kind: 'portal', title: [...before.portals.keys()].find(isMeant) ?? title };

  const indexed = before.identities.size > 0 ? await store.entries() : [];
  const found =
    indexed.find((each) => each.title === title || each.id === typed) ??
    indexed.find((each) => isMeant(each.title)) ??
    indexed.find((each) => isMeant(each.name)) ??
    indexed.find((each) => each.aliases.some(isMeant));
  return { kind: 'deity', title: found?.title ?? title };
}

/** Fetches what lies within the scope, and gives the scope under its page's own title. */
export async function surveyScope(run: Run, { kind, title }: Scope): Promise<Scope> {
  await lookUp(run, [title], 'checking');
  const page = run.now.lookups.get(title);
  if (!page) {
    if (run.before.lookups.has(title)) return { kind, title };
    throwIfFailed(run, title);
    throw new UserError(`The wiki has no page "${title}".${suggestion(run.before, { kind, title })}`);
  }
  if (isOffLimits(page.title))
    throw new UserError(`"${page.title}" is left out on purpose, as fiction and deified people are.`);

  if (kind === 'portal') {
    const portals = await walkPortals(run, [page.title], isIndexTitle(page.title) ? undefined : 1);
    if (!portals.get(page.title)?.links.length && !run.before.portals.get(page.title)?.links.length) {
      throwIfFailed(run, page.title);
      throw new UserError(`"${page.title}" lists no deities.${suggestion(run.before, { kind, title })}`);
    }
    await readLeads(
      run,
      [...portals.values()].flatMap(({ links }) => links),
    );
  } else {
    await readLeads(run, [{ target: page.title }]);
    if (!run.now.facts.get(page.title)?.entry && !run.before.facts.get(title)?.entry) {
      throwIfFailed(run, page.title);
      throw new UserError(
        `"${page.title}" is not about one deity, or anyone or anything else of myth. Give the title of the subject's own page.`,
      );
    }
  }
  return { kind, title: page.title };
}

function throwIfFailed(run: Run, title: string): void {
  const reason = run.failed.get(title);
  if (reason) throw new WikiUnavailableError(`"${title}" could not be fetched: ${reason}. Crawl again later.`);
}

function suggestion(before: Memory, { kind, title }: Scope): string {
  const typed = foldName(title);
  const known = [...(kind === 'portal' ? before.portals : before.identities).keys()];
  const near = known.filter((each) => foldName(each).includes(typed) || distance(foldName(each), typed) <= 2);
  return near.length > 0
    ? ` Did you mean ${near
        .slice(0, 3)
        .map((each) => `"${each}"`)
        .join(' or ')}?`
    : ' Check its title on Wikipedia.';
}
