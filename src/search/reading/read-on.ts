import type { Bookmark } from '../../lore/bookmark.js';
import type { Entry } from '../../lore/entry.js';
import type { Passage } from '../../lore/passage.js';
import { sentenceSpans } from '../../text/sentences.js';
import type { Library } from '../library/library.js';

/** Neighbouring sentences of one passage: `from` counts those before them, and `to` is one past the last. */
export interface Stretch {
  passage: Passage;
  from: number;
  to: number;
}

export const INFOBOX = 'Infobox';
/** In characters. A longer line after a colon is a paragraph again. */
const LONGEST_ITEM = 240;
const LONGEST_LIST = 1600;

/** The start of each section with a heading, in the page's order. */
export async function sectionsOf(library: Library, entryId: string): Promise<Bookmark[]> {
  const page = await library.store.passages(entryId);
  return page
    .filter(({ section }, at) => section !== '' && section !== INFOBOX && section !== page[at - 1]?.section)
    .map((passage) => bookmarkAt(passage));
}

export function bookmarkAt({ entryId, section, position }: Passage, sentence = 0): Bookmark {
  return { entryId, section, position, sentence };
}

/** The stretch's words, verbatim. */
export function textOfStretch({ passage, from, to }: Stretch): string {
  const spans = sentenceSpans(passage.text);
  return passage.text.slice(spans[from]?.start ?? 0, spans[to - 1]?.end);
}

/** Where the page goes on after a stretch. Undefined at its end. */
export function bookmarkAfter(page: Passage[], { passage, to }: Stretch): Bookmark | undefined {
  if (to < sentenceSpans(passage.text).length) return bookmarkAt(passage, to);
  const next = page.find(({ position, section }) => position > passage.position && section !== INFOBOX);
  return next && bookmarkAt(next);
}

/** Where a page goes on after the summary that a card quotes. */
export async function afterSummary(library: Library, { id, summary }: Entry): Promise<Bookmark | undefined> {
  const page = await library.store.passages(id);
  const passage = page.find(({ section }) => section !== INFOBOX);
  return passage && bookmarkAfter(page, { passage, from: 0, to: sentenceSpans(summary).length });
}

/**
 * Whole sentences from a bookmark on, to about `length` characters or the end of the section. It does not stop at a
 * colon or inside a list, unless that is very long. Empty where the page has no such place any more.
 */
export function stretchesFrom(page: Passage[], bookmark: Bookmark, length: number): Stretch[] {
  const first = placeOf(page, bookmark);
  if (!first) return [];
  const stretches: Stretch[] = [];
  let told = 0;
  let isInList = false;
  for (const passage of page.filter(({ position }) => position >= first.passage.position)) {
    if (passage.section !== first.passage.section) break;
    const spans = sentenceSpans(passage.text);
    const stretch = { passage, from: passage === first.passage ? first.from : 0, to: 0 };
    for (const [at, { start, end }] of spans.entries()) {
      if (at < stretch.from) continue;
      const startsLine = start === 0 || passage.text[start - 1] === '\n';
      if (isInList && startsLine) isInList = (passage.text.slice(start).split('\n')[0]?.length ?? 0) <= LONGEST_ITEM;
      if (told > 0 && told + (end - start) / 2 > (isInList ? Math.max(length, LONGEST_LIST) : length)) return stretches;
      if (stretch.to === 0) stretches.push(stretch);
      stretch.to = at + 1;
      told += end - start;
      isInList ||= passage.text[end - 1] === ':';
    }
  }
  return stretches;
}

/** A crawl may have moved the passages, and then the section's start is the nearest place. */
function placeOf(page: Passage[], { section, position, sentence }: Bookmark): Omit<Stretch, 'to'> | undefined {
  // A long heading comes back from a button cut short.
  const isInSection = (passage: Passage): boolean =>
    section.endsWith('…') ? passage.section.startsWith(section.slice(0, -1)) : passage.section === section;
  const same = page.find((passage) => passage.position === position && isInSection(passage));
  if (same) return { passage: same, from: sentence < sentenceSpans(same.text).length ? sentence : 0 };
  const start = page.find(isInSection);
  return start && { passage: start, from: 0 };
}
