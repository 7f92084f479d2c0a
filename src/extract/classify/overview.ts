import { findCultures } from '../../lore/vocabulary.js';
import type { Article } from '../article/article.js';

const BELIEFS =
  /^(?:Ancient )?(.+) (?:mythology|religion|paganism|polytheism)$|^(?:Mythology of|Religion in) (?:the )?(.+)$/;
/** "Religion in" a country is about its churches today. */
const PAST = /^(?:ancient|pre-)/i;

/** With less prose, in characters, a page is only a list of deities. */
const LEAST_PROSE = 600;

/** A survey of a people's whole mythology or religion, which answers general questions. */
export function isOverview({ title, sections, isDisambiguation }: Article): boolean {
  if (isDisambiguation || !isOverviewTitle(title)) return false;
  const prose = sections.flatMap(({ paragraphs }) => paragraphs).filter(({ kind }) => !kind);
  return prose.reduce((length, { text }) => length + text.length, 0) >= LEAST_PROSE;
}

/** "Norse mythology", "Ancient Egyptian religion", "Religion in ancient Rome". */
export function isOverviewTitle(title: string): boolean {
  const [, people, land] = BELIEFS.exec(title) ?? [];
  if (land) return !title.startsWith('Religion') || PAST.test(land);
  // No list holds every people, so a lone word before "mythology" is taken for one.
  return (
    people !== undefined && (/^\S+ mythology$/.test(title) || findCultures(title)[0]?.start === title.indexOf(people))
  );
}
