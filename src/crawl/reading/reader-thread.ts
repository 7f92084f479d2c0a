import { messageOf } from '../../base/errors.js';
import type { Article } from '../../extract/article/article.js';
import { parseArticle } from '../../extract/article/parse-article.js';
import { toPassages } from '../../extract/article/passages.js';
import { sectionUrl } from '../../extract/article/section-url.js';
import type { Entry } from '../../lore/entry.js';
import type { LivePage } from '../../lore/live-wiki.js';
import type { Passage } from '../../lore/passage.js';
import type { Relation } from '../../lore/relation.js';
import type { Knowledge } from '../../store/knowledge.js';
import { relate as relatePages } from '../relating/relate.js';
import { starterSet as buildStarterSet } from '../starter/starter-set.js';
import { type Packed, packList, unpack } from '../state/packing.js';
import { judgePage as judge } from './judge-page.js';
import { readPortal as read } from './read-portal.js';

export { starterNames } from '../starter/starter-set.js';

let starter: Promise<Knowledge> | undefined;

/** Each stage of a first crawl asks for it. */
export function starterSet(): Promise<Knowledge> {
  starter ??= buildStarterSet();
  return starter;
}

export const readPortal = reportingProblems(read);
export const judgePage = reportingProblems(judge);

export function cutPassages(pages: { entry: Pick<Entry, 'id' | 'url'>; article: Packed<Article> }[]): Passage[][] {
  return pages.map(({ entry, article }) => toPassages(unpack(article), entry));
}

/** Packed, so that the caller can end this thread before it holds a copy of its own. */
export async function relate(
  work: Parameters<typeof relatePages>[0],
): Promise<{ entries: Packed<Entry[]>[]; relations: Packed<Relation[]>[] }> {
  const { entries, relations } = await relatePages(work);
  return { entries: packList(entries), relations: packList(relations) };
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
