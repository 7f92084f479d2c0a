import { crc32 } from 'node:zlib';
import { detached } from '../../base/detached.js';
import { normalizeTitle } from '../../extract/article/expand.js';
import type { Spool } from '../state/spool.js';
import { categoryName, type PageInfo, type PageSource, type Redirect } from '../wiki/page-source.js';
import { createCategoryIndex } from './category-index.js';
import { siteOfDump } from './dump-site.js';
import { type DumpPage, isOlder, readDump } from './read-dump.js';

const MAX_PAGES = 500_000;
const MAX_REDIRECT_STEPS = 5;
const REDIRECT = /^\s*#REDIRECT\s*:?\s*\[\[([^[\]|#]+)(?:#([^[\]|]*))?/i;
const DESCRIPTION = /\{\{\s*short description\s*\|\s*(?:1=)?([^{}|]{1,300})[|}]/i;

export interface DumpSource extends PageSource {
  /** Of the articles, without redirects. */
  titles: string[];
}

/** Reads the whole file first, so that a bad one is refused before any work. The texts wait on disk. */
export async function openDump(
  path: string,
  options: { texts: Spool; signal: AbortSignal; onPage(count: number): void },
): Promise<DumpSource> {
  const { texts } = options;
  const revisions = new Map<string, { revision: number; timestamp: string; checksum: number }>();
  const pages = new Map<string, PageInfo>();
  /** From a redirect's title to its target. */
  const targets = new Map<string, Redirect>();
  const categories = createCategoryIndex();

  function add({ title: raw, isCategory, pageId, revision, timestamp, wikitext }: DumpPage): void {
    const title = detached(normalizeTitle(isCategory ? categoryName(raw) : raw));
    if (!title) return;
    categories.file(title, isCategory ? 'subcategories' : 'titles', wikitext);
    if (isCategory) return;
    if (pages.size + targets.size >= MAX_PAGES)
      throw new Error('it holds over 500,000 pages. Export only the deities and their lists');
    const [, target, fragment] = wikitext.match(REDIRECT) ?? [];
    if (target)
      return void targets.set(title, {
        title: detached(normalizeTitle(target)),
        fragment: fragment ? detached(fragment.replaceAll('_', ' ').trim()) : undefined,
      });
    const known = revisions.get(title);
    if (known && isOlder({ revision, timestamp }, known)) return;
    const bytes = Buffer.from(wikitext);
    const description = wikitext.match(DESCRIPTION)?.[1]?.trim();
    texts.set(title, bytes);
    revisions.set(title, { revision, timestamp: detached(timestamp), checksum: crc32(bytes) });
    pages.set(title, {
      title,
      pageId,
      revision,
      bytes: bytes.length,
      fragment: undefined,
      description: description && detached(description),
    });
    options.onPage(pages.size);
  }

  function resolve(asked: string): PageInfo | undefined {
    let place: Redirect = { title: asked };
    for (let step = 0; step < MAX_REDIRECT_STEPS; step++) {
      const next = targets.get(place.title);
      if (next) place = { title: next.title, fragment: place.fragment ?? next.fragment };
    }
    const page = pages.get(place.title);
    return page && { ...page, fragment: place.fragment };
  }

  const site = siteOfDump(await readDump(path, add, options.signal));
  const incoming = new Map<string, Redirect[]>();
  for (const [title, { title: target, fragment }] of targets)
    if (!incoming.get(target)?.push({ title, fragment })) incoming.set(target, [{ title, fragment }]);

  return {
    titles: [...pages.keys()],
    site: async () => site,
    lookUp: answering(resolve),
    wikitext: answering((title) => texts.get(title)?.toString()),
    // A dump does not say under what licence a page's images are.
    extras: answering((title) => ({ redirects: incoming.get(title) ?? [] })),
    categorySizes: answering((name) => {
      const members = categories.membersOf(name);
      return members && { pages: members.titles.length, subcategories: members.subcategories.length };
    }),
    categoryMembers: answering(categories.membersOf),
    checksumOf: (title) => revisions.get(title)?.checksum,
  };
}

function answering<Value>(
  find: (title: string) => Value | undefined,
): (titles: string[]) => Promise<Map<string, Value>> {
  return async (titles) =>
    new Map(
      titles.flatMap((title) => {
        const value = find(title);
        return value === undefined ? [] : [[title, value] as const];
      }),
    );
}
