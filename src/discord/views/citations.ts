import type { Source } from '../../research/answer.js';

/** A page that an answer cites, at one or more of its sections. */
export interface CitedPage {
  number: number;
  title: string;
  /** Of the section, where only one is cited. */
  url: string;
  sources: Source[];
}

/** A phone has room for one number and one link a page. The sections are under the Sources button. */
export function citedPages(sources: Source[]): CitedPage[] {
  const byPage = new Map<string, CitedPage>();
  for (const source of sources) {
    const pageUrl = source.url.replace(/#.*/, '');
    const page = byPage.get(pageUrl) ?? { number: byPage.size + 1, title: source.title, url: source.url, sources: [] };
    if (page.url !== source.url) page.url = pageUrl;
    page.sources.push(source);
    byPage.set(pageUrl, page);
  }
  return [...byPage.values()];
}

/** Rewrites each run of citations with the pages' numbers. */
export function citeByPage(text: string, pages: CitedPage[]): string {
  const numbers = new Map(
    pages.flatMap((page) => page.sources.map(({ number }) => [`[${number}]`, `[${page.number}]`])),
  );
  return text.replace(/\[\d+\](?: ?\[\d+\])*/g, (run) => {
    const citations = run.match(/\[\d+\]/g) ?? [];
    return [...new Set(citations.map((citation) => numbers.get(citation) ?? citation))].join('');
  });
}
