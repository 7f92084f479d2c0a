import { messageOf } from '../../base/errors.js';
import type { Listing } from '../../extract/article/article.js';
import { parseArticle } from '../../extract/article/parse-article.js';
import { toPassages } from '../../extract/article/passages.js';
import { sectionUrl } from '../../extract/article/section-url.js';
import { readAttributes } from '../../extract/attributes/read-attributes.js';
import { prominenceSignals, rankProminence } from '../../extract/classify/prominence.js';
import { extractRelations } from '../../extract/relations/extract-relations.js';
import type { Entry } from '../../lore/entry.js';
import type { LivePage } from '../../lore/live-wiki.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import type { Knowledge } from '../../store/knowledge.js';
import { starterSet as buildStarterSet } from '../starter/starter-set.js';
import { type PackedArticle, unpackArticle } from '../state/articles.js';
import { judgePage as judge } from './judge-page.js';
import { readPortal as read } from './read-portal.js';

export interface PackedPage {
  entry: Entry;
  article: PackedArticle;
  /** Where portals have it as an entry. */
  listings: Listing[];
  redirects: string[];
}

export type LinkTargets = Map<string, { entryId: string } | 'not-a-deity'>;

export { starterNames } from '../starter/starter-set.js';

let starter: Promise<Knowledge> | undefined;

/** Each stage of a first crawl asks for it. */
export function starterSet(): Promise<Knowledge> {
  starter ??= buildStarterSet();
  return starter;
}

export const readPortal = reportingProblems(read);
export const judgePage = reportingProblems(judge);

export function cutPassages(pages: PackedPage[]): Passage[] {
  return pages.flatMap(({ entry, article }) => toPassages(unpackArticle(article), entry));
}

/** What can only be told from all the articles together: prominence, attributes and relations. */
export function relate({ pages, targets }: { pages: PackedPage[]; targets: LinkTargets }): {
  entries: Entry[];
  relations: Relation[];
} {
  const resolve = (title: string): ReturnType<LinkTargets['get']> => targets.get(title);
  const idOf = (title: string): string | undefined => {
    const target = targets.get(title);
    return typeof target === 'object' ? target.entryId : undefined;
  };
  const read = pages.map(({ entry, article: packed, listings, redirects }) => {
    const article = unpackArticle(packed);
    const deity = { ...entry, attributes: readAttributes(article, entry, idOf) };
    return { deity, article, redirects, signals: prominenceSignals(article, listings) };
  });
  const prominence = rankProminence(read);
  const ranked = read.map(({ deity, article }) => ({
    deity: { ...deity, prominence: prominence.get(deity.id) ?? 0 },
    article,
  }));
  return { entries: ranked.map(({ deity }) => deity), relations: extractRelations(ranked, resolve) };
}

export function readLivePage({ title, url, wikitext }: { title: string; url: string; wikitext: string }): LivePage {
  const { sections, infobox } = parseArticle(title, wikitext);
  const prose = sections.map(({ heading, paragraphs }) => ({
    heading,
    text: paragraphs.map(({ text }) => text).join('\n'),
    url: sectionUrl(url, heading),
  }));
  const box = { heading: 'Infobox', text: infobox.map(({ text }) => text).join('\n'), url };
  return { title, url, sections: [...prose, box].filter(({ text }) => text !== '') };
}

/** One page that cannot be parsed is a line in the report, not the end of the crawl. */
function reportingProblems<Input, Output>(
  work: (input: Input) => Output,
): (input: Input) => Output | { problem: string } {
  return (input) => {
    try {
      return work(input);
    } catch (error) {
      return { problem: `its text could not be parsed (${messageOf(error)})` };
    }
  };
}
