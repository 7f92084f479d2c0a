import { UserError } from '../base/errors.js';
import { normalizeTitle } from '../extract/article/expand.js';
import type { LivePage, LiveWiki } from '../lore/live-wiki.js';
import { createReader } from './reading/reader.js';
import { WikiBusyError } from './wiki/errors.js';
import { paceFor, type WikiSettings } from './wiki/etiquette.js';
import { plainText } from './wiki/plain-text.js';
import { type Query, WIKITEXT_PARAMS, wikitextOf } from './wiki/reply.js';
import { requestQuery } from './wiki/request.js';

const TIMEOUT_MS = 6000;
const MINUTE_MS = 60_000;
const MAX_SEARCH_LENGTH = 300;
const BUSY = 'Wikipedia takes no more requests from us just now.';

/**
 * Someone is waiting for an answer, so this never retries or waits its turn: it fails at once instead. Its errors are
 * for members, and the wiki's own words go to `warn`.
 */
export function createLiveWiki(wiki: WikiSettings, warn?: (warning: string) => void): LiveWiki {
  const perMinute = MINUTE_MS / paceFor(wiki).gapMs;
  let recent: number[] = [];
  let busyUntil = 0;

  async function ask(params: Record<string, string>, signal: AbortSignal): Promise<Query> {
    const now = Date.now();
    recent = recent.filter((time) => time > now - MINUTE_MS);
    if (now < busyUntil || recent.length >= perMinute) throw new UserError(BUSY);
    recent.push(now);
    try {
      return (await requestQuery(wiki, params, { timeoutMs: TIMEOUT_MS, signal })).query;
    } catch (error) {
      if (!(error instanceof UserError) || signal.aborted) throw error;
      warn?.(`A live look-up failed: ${error.message}`);
      if (!(error instanceof WikiBusyError)) throw new UserError('The live look-up failed: Wikipedia gave no answer.');
      busyUntil = Date.now() + error.waitMs;
      throw new UserError(BUSY);
    }
  }

  return {
    async search(query, signal): ReturnType<LiveWiki['search']> {
      const srsearch = query.trim().slice(0, MAX_SEARCH_LENGTH);
      if (!srsearch) return [];
      const { search } = await ask(
        { list: 'search', srsearch, srwhat: 'text', srlimit: '6', srprop: 'snippet' },
        signal,
      );
      return search.map(({ title, snippet }) => ({ title, snippet: plainText(snippet) }));
    },

    async read(asked, signal): Promise<LivePage | undefined> {
      const titles = normalizeTitle(asked);
      if (!titles) return undefined;
      const params = { prop: 'info|revisions', inprop: 'url', redirects: '1', titles, ...WIKITEXT_PARAMS };
      const [page] = (await ask(params, signal)).pages;
      const wikitext = page && wikitextOf(page);
      if (!page?.fullurl || page.ns !== 0 || wikitext === undefined) return undefined;
      const reader = createReader(signal);
      return reader.readLivePage({ title: page.title, url: page.fullurl, wikitext }).finally(reader.close);
    },
  };
}
