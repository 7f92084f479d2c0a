import type { Bookmark } from '../../lore/bookmark.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Library } from '../../search/library/library.js';
import { stretchesFrom } from '../../search/reading/read-on.js';
import { foldName } from '../../text/names.js';
import { sentenceSpans } from '../../text/sentences.js';

export interface Section {
  /** Empty for the lead. */
  heading: string;
  url: string;
  passages: Passage[];
}

/** Characters of one passage. */
export interface Span {
  passage: Passage;
  start: number;
  end: number;
}

export function sectionsIn(page: Passage[]): Section[] {
  const sections: Section[] = [];
  for (const passage of page) {
    const last = sections.at(-1);
    if (last?.heading === passage.section) last.passages.push(passage);
    else sections.push({ heading: passage.section, url: passage.url, passages: [passage] });
  }
  return sections;
}

/** The entry whose page a source quotes. Undefined for a page read live, or one that has left the index. */
export function entryQuoted({ catalog }: Library, { title, url }: { title: string; url: string }): Entry | undefined {
  return catalog.names.exact(foldName(title)).find((entry) => entry.url === url.split('#')[0]);
}

/** The heading that a source's address names; empty for the lead. */
export function headingIn(url: string): string {
  const [, anchor = ''] = url.split('#');
  return new URLSearchParams(`s=${anchor.replace(/[&+]/g, encodeURIComponent)}`).get('s')?.replaceAll('_', ' ') ?? '';
}

/** The sentences that hold a quote, in the named section before any other. */
export function spanOfQuote(page: Passage[], quote: string, section: string): Span | undefined {
  const holders = quote ? page.filter(({ text }) => text.includes(quote)) : [];
  const passage = holders.find((each) => each.section === section) ?? holders[0];
  if (!passage) return undefined;
  const at = passage.text.indexOf(quote);
  const sentences = sentenceSpans(passage.text).filter(({ start, end }) => end > at && start < at + quote.length);
  return { passage, start: sentences[0]?.start ?? at, end: sentences.at(-1)?.end ?? at + quote.length };
}

/** The sentence at a bookmark, or the first of its section where a crawl has moved it. */
export function spanAt(page: Passage[], bookmark: Bookmark): Span | undefined {
  const [stretch] = stretchesFrom(page, bookmark, 1);
  const sentence = stretch && sentenceSpans(stretch.passage.text)[stretch.from];
  return sentence && { passage: stretch.passage, start: sentence.start, end: sentence.end };
}
