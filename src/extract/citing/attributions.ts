import { type AncientSource, type Attribution, distinctSources } from '../../lore/ancient-source.js';
import { sentenceSpans } from '../../text/sentences.js';
import type { Paragraph } from '../article/article.js';
import { citationsIn } from './citations.js';
import { citedListsIn } from './in-sentence.js';

/** The sentences of a paragraph that have an ancient source. */
export function attributionsOf(paragraph: Paragraph): Attribution[] {
  if (!paragraph.footnotes && citationsIn(paragraph.text).length === 0) return [];
  return sentenceSpans(paragraph.text).flatMap(({ start, end }) => {
    const sources = sourcesBetween(paragraph, start, end);
    return sources.length > 0 ? { start, end, sources } : [];
  });
}

/** The ancient texts that some words of a paragraph name, then those of the footnotes that are set among them. */
export function sourcesBetween({ text, footnotes = [] }: Paragraph, start: number, end: number): AncientSource[] {
  const named = citedListsIn(text.slice(start, end))
    .flat()
    .map(({ source }) => source);
  const noted = footnotes.filter(({ at }) => start < at && at <= end).flatMap(({ sources }) => sources);
  // A footnote that gives the place in a text which the sentence names is that same source.
  const completed = named.map((source) => noted.find((note) => isWithin(note, source)) ?? source);
  const others = noted.filter((note) => !completed.includes(note));
  return distinctSources([...completed, ...others.map((source) => ({ ...source, isFootnote: true }))]);
}

function isWithin(note: AncientSource, { author, work, place }: AncientSource): boolean {
  return !place && (!author || author === note.author) && (!work || work === note.work);
}
