import type { PageSource } from '../wiki/page-source.js';
import type { Spool } from './spool.js';

/** After this long, too many pages will have been edited or moved. */
const KEPT_MS = 2 * 24 * 3_600_000;

/**
 * Keeps every answer in the journal, so that an interrupted first crawl goes on without repeating its look-ups. It is
 * not for a re-crawl, whose very purpose is to see what has changed. Texts are journalled by revision, elsewhere.
 */
export function journaledSource(source: PageSource, journal: Spool, apiUrl: string): PageSource {
  const keeping =
    <Value>(topic: string, ask: (titles: string[]) => Promise<Map<string, Value>>) =>
    async (titles: string[]): Promise<Map<string, Value>> => {
      const found = new Map<string, Value>();
      const wanted: string[] = [];
      for (const title of titles) {
        const { at = 0, value }: { at?: number; value?: Value } = JSON.parse(
          journal.get(`${topic}:${apiUrl}:${title}`)?.toString() ?? '{}',
        );
        if (Date.now() - at > KEPT_MS) wanted.push(title);
        else if (value !== undefined) found.set(title, value);
      }
      const fresh = wanted.length > 0 ? await ask(wanted) : new Map<string, Value>();
      // Where nothing is found the wiki may be the wrong one or not yet filled, which the next crawl should see.
      for (const title of fresh.size > 0 ? wanted : [])
        journal.set(
          `${topic}:${apiUrl}:${title}`,
          Buffer.from(JSON.stringify({ at: Date.now(), value: fresh.get(title) })),
        );
      return new Map([...found, ...fresh]);
    };
  return {
    ...source,
    lookUp: keeping('lookup', source.lookUp),
    extras: keeping('extras', source.extras),
    categorySizes: keeping('category-size', source.categorySizes),
    categoryMembers: keeping('category-members', source.categoryMembers),
  };
}
