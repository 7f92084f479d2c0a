import { messageOf } from '../../base/errors.js';
import type { Listing } from '../../extract/article/article.js';
import { parseArticle } from '../../extract/article/parse-article.js';
import { toPassages } from '../../extract/article/passages.js';
import { sectionUrl } from '../../extract/article/section-url.js';
import { prominenceSignals, rankProminence } from '../../extract/classify/prominence.js';
import { extractRelations } from '../../extract/relations/extract-relations.js';
import type { Entry } from '../../lore/entry.js';
import type { LivePage } from '../../lore/live-wiki.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import { type PackedArticle, unpackArticle } from '../state/articles.js';
import { judgePage as judge } from './judge-page.js';
import { readPortal as read } from './read-portal.js';

export interface DeityPage {
  deity: Entry;
  article: PackedArticle;
  entries: Listing[];
  redirects: string[];
}

export type LinkTargets = Map<string, { entryId: string } | 'not-a-deity'>;

export const readPortal = reportingProblems(read);
export const judgePage = reportingProblems(judge);

export function cutPassages(pages: DeityPage[]): Passage[] {
  return pages.flatMap(({ deity, article }) => toPassages(unpackArticle(article), deity));
}

/** What can only be told from all the articles together: prominence and relations. */
export function relate({ pages, targets }: { pages: DeityPage[]; targets: LinkTargets }): {
  deities: Entry[];
  relations: Relation[];
} {
  const unpacked = pages.map((page) => ({ ...page, article: unpackArticle(page.article) }));
  const prominence = rankProminence(
    unpacked.map((page) => ({ ...page, signals: prominenceSignals(page.article, page.entries) })),
  );
  const ranked = unpacked.map(({ deity, article }) => ({
    deity: { ...deity, prominence: prominence.get(deity.id) ?? 0 },
    article,
  }));
  return {
    deities: ranked.map(({ deity }) => deity),
    relations: extractRelations(ranked, (title) => targets.get(title)),
  };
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
