import { unavailable, type WikiClient } from './client.js';
import { WikiRequestError } from './errors.js';
import type { PageInfo, PageSource, Redirect } from './page-source.js';
import { type ApiPage, type Query, WIKITEXT_PARAMS, wikitextOf } from './reply.js';

const DESCRIPTION = 'wikibase-shortdesc';
const MAX_RENAMINGS = 5;

export function createApiSource(client: WikiClient, apiUrl: string): PageSource {
  const pagesOf = async (titles: string[], params: Record<string, string>): Promise<ApiPage[]> =>
    (await client.query({ ...params, titles: titles.join('|') })).flatMap((part) => part.pages);

  return {
    async urlPattern(): Promise<string> {
      try {
        const site = (await client.query({ meta: 'siteinfo' }))[0]?.general;
        if (!site) throw new WikiRequestError('the wiki did not describe itself');
        return new URL(site.server, apiUrl).origin + site.articlepath;
      } catch (error) {
        throw error instanceof WikiRequestError ? unavailable(error) : error;
      }
    },

    async lookUp(titles): Promise<Map<string, PageInfo>> {
      const params = { prop: 'info|pageprops', ppprop: DESCRIPTION, redirects: '1', titles: titles.join('|') };
      return resolveTitles(titles, await client.query(params));
    },

    async wikitext(titles): Promise<Map<string, string>> {
      const texts = new Map<string, string>();
      for (const page of await pagesOf(titles, { prop: 'revisions', ...WIKITEXT_PARAMS })) {
        const text = wikitextOf(page);
        if (text !== undefined) texts.set(page.title, text);
      }
      return texts;
    },

    async redirectsTo(titles): Promise<Map<string, Redirect[]>> {
      const params = { prop: 'redirects', rdprop: 'title|fragment', rdnamespace: '0', rdlimit: 'max' };
      const found = new Map<string, Redirect[]>();
      for (const { title, redirects = [] } of await pagesOf(titles, params))
        found.set(title, [...(found.get(title) ?? []), ...redirects]);
      return found;
    },
  };
}

function resolveTitles(titles: string[], parts: Query[]): Map<string, PageInfo> {
  const renamings = new Map(parts.flatMap((part) => [...part.normalized, ...part.redirects]).map((r) => [r.from, r]));
  // One page's data can span several replies.
  const pages = new Map<string, ApiPage>();
  for (const page of parts.flatMap((part) => part.pages)) pages.set(page.title, { ...pages.get(page.title), ...page });

  const found = new Map<string, PageInfo>();
  for (const asked of titles) {
    let title = asked;
    let fragment: string | undefined;
    for (let step = 0; step < MAX_RENAMINGS; step++) {
      const renaming = renamings.get(title);
      title = renaming?.to ?? title;
      fragment ??= renaming?.tofragment;
    }
    const page = pages.get(title);
    if (!page?.pageid || !page.lastrevid || page.ns !== 0 || page.redirect) continue;
    const description = page.pageprops?.[DESCRIPTION];
    found.set(asked, {
      title,
      pageId: page.pageid,
      revision: page.lastrevid,
      bytes: page.length ?? 0,
      fragment,
      description: typeof description === 'string' ? description : undefined,
    });
  }
  return found;
}
