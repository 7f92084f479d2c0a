import type { Bookmark } from '../../lore/bookmark.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import type { Library } from '../../search/library/library.js';
import { stretchesFrom } from '../../search/reading/read-on.js';
import { foldName } from '../../text/names.js';
import { sentenceSpans } from '../../text/sentences.js';
import { splitWords, type Word } from '../../text/words.js';

/** A summary is made from no later ones. */
const OPENING_PASSAGES = 2;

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
  const verbatim = page.flatMap((passage) => {
    const start = passage.text.indexOf(quote);
    return start < 0 ? [] : { passage, start, end: start + quote.length };
  });
  const inSection = page.filter((passage) => passage.section === section);
  const found =
    verbatim.find(({ passage }) => inSection.includes(passage)) ??
    verbatim[0] ??
    inSection.slice(0, OPENING_PASSAGES).flatMap((passage) => spanOfAbridged(passage, quote) ?? [])[0];
  if (!found) return undefined;
  const sentences = sentenceSpans(found.passage.text).filter(
    ({ start, end }) => end > found.start && start < found.end,
  );
  return { ...found, start: sentences[0]?.start ?? found.start, end: sentences.at(-1)?.end ?? found.end };
}

/** An entry's summary is its opening without the brackets, so its words are there in order, but not side by side. */
function spanOfAbridged(passage: Passage, quote: string): Span | undefined {
  // The last word may have been cut.
  const wanted = splitWords(quote).slice(0, -1);
  const met: Word[] = [];
  for (const word of splitWords(passage.text)) if (word.folded === wanted[met.length]?.folded) met.push(word);
  const [first, last] = [met[0], met.at(-1)];
  return first && last && met.length === wanted.length ? { passage, start: first.start, end: last.end } : undefined;
}

/** The sentence at a bookmark, or the first of its section where a crawl has moved it. */
export function spanAt(page: Passage[], bookmark: Bookmark): Span | undefined {
  const [stretch] = stretchesFrom(page, bookmark, 1);
  const sentence = stretch && sentenceSpans(stretch.passage.text)[stretch.from];
  return sentence && { passage: stretch.passage, start: sentence.start, end: sentence.end };
}
