import { unavailable, type WikiClient } from './client.js';
import { WikiRequestError } from './errors.js';
import {
  CATEGORY_NAMESPACE,
  CATEGORY_PREFIX,
  type CategoryMembers,
  type CategorySize,
  categoryName,
  type PageExtras,
  type PageImage,
  type PageInfo,
  type PageSource,
} from './page-source.js';
import { type ApiPage, type Query, WIKITEXT_PARAMS, wikitextOf } from './reply.js';
import { type Site, siteOf } from './site.js';

const DESCRIPTION = 'wikibase-shortdesc';
const MAX_RENAMINGS = 5;
const EXTRAS_PARAMS = {
  prop: 'redirects|pageimages',
  rdprop: 'title|fragment',
  rdnamespace: '0',
  rdlimit: 'max',
  // A wiki without the PageImages extension only warns of these. The size is ample for a thumbnail in a chat.
  piprop: 'thumbnail|name',
  pilicense: 'free',
  pithumbsize: '330',
  pilimit: 'max',
};
const MEMBER_PARAMS = { list: 'categorymembers', cmprop: 'title', cmtype: 'page|subcat', cmlimit: 'max' };

export function createApiSource(client: WikiClient, apiUrl: string): PageSource {
  const pagesOf = async (titles: string[], params: Record<string, string>): Promise<ApiPage[]> =>
    (await client.query({ ...params, titles: titles.join('|') })).flatMap((part) => part.pages);
  /** They come with a page's text, at no further request. */
  const extrasAtHand = new Map<string, PageExtras>();

  return {
    async site(): Promise<Site> {
      try {
        const site = (await client.query({ meta: 'siteinfo' }))[0]?.general;
        if (!site) throw new WikiRequestError('the wiki did not describe itself');
        return siteOf(new URL(site.server, apiUrl).origin + site.articlepath, site.sitename);
      } catch (error) {
        throw error instanceof WikiRequestError ? unavailable(error) : error;
      }
    },

    async lookUp(titles): Promise<Map<string, PageInfo>> {
      const params = { prop: 'info|pageprops', ppprop: DESCRIPTION, redirects: '1', titles: titles.join('|') };
      return resolveTitles(titles, await client.query(params));
    },

    async wikitext(titles): Promise<Map<string, string>> {
      const pages = await pagesOf(titles, {
        ...EXTRAS_PARAMS,
        prop: `revisions|${EXTRAS_PARAMS.prop}`,
        ...WIKITEXT_PARAMS,
      });
      for (const [title, each] of extrasOf(pages)) extrasAtHand.set(title, each);
      const texts = new Map<string, string>();
      for (const page of pages) {
        const text = wikitextOf(page);
        if (text !== undefined) texts.set(page.title, text);
      }
      return texts;
    },

    async extras(titles): Promise<Map<string, PageExtras>> {
      const wanted = titles.filter((title) => !extrasAtHand.has(title));
      const found = extrasOf(wanted.length > 0 ? await pagesOf(wanted, EXTRAS_PARAMS) : []);
      for (const title of titles) {
        const atHand = extrasAtHand.get(title);
        if (atHand) found.set(title, atHand);
      }
      return found;
    },

    async categorySizes(names): Promise<Map<string, CategorySize>> {
      const titles = names.map((name) => CATEGORY_PREFIX + name);
      const sizes = new Map<string, CategorySize>();
      for (const { title, categoryinfo: size } of await pagesOf(titles, { prop: 'categoryinfo' }))
        if (size) sizes.set(categoryName(title), { pages: size.pages, subcategories: size.subcats });
      return sizes;
    },

    async categoryMembers(names): Promise<Map<string, CategoryMembers>> {
      const found = new Map<string, CategoryMembers>();
      for (const name of names) {
        const parts = await client.query({ ...MEMBER_PARAMS, cmtitle: CATEGORY_PREFIX + name });
        const titlesIn = (namespace: number): string[] =>
          parts.flatMap((part) => part.categorymembers.filter(({ ns }) => ns === namespace).map(({ title }) => title));
        found.set(name, { titles: titlesIn(0), subcategories: titlesIn(CATEGORY_NAMESPACE).map(categoryName) });
      }
      return found;
    },
  };
}

/** One page's data can span several replies. */
function extrasOf(pages: ApiPage[]): Map<string, PageExtras> {
  const found = new Map<string, PageExtras>();
  for (const page of pages) {
    const { redirects = [], image } = found.get(page.title) ?? {};
    found.set(page.title, { redirects: [...redirects, ...(page.redirects ?? [])], image: image ?? imageOf(page) });
  }
  return found;
}

function imageOf({ pageimage, thumbnail }: ApiPage): PageImage | null {
  const isUsable = pageimage && thumbnail && /^https?:\/\/\S+$/.test(thumbnail.source);
  return isUsable ? { thumbnailUrl: thumbnail.source, file: pageimage } : null;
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
