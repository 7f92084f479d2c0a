import type { AncientSource } from '../../lore/ancient-source.js';
import { citationsIn, isAncientName, placeOpening, runsOn } from '../citing/citations.js';
import type { Paragraph } from './article.js';
import { expand } from './expand.js';
import { ITEM_BREAK } from './marks.js';
import { renderTemplate } from './render-template.js';
import type { Note } from './strip-tags.js';
import type { Template } from './template.js';
import { tidy } from './tidy.js';

/** Longer notes are essays, which cite texts for their own argument. */
const LONGEST_NOTE = 1500;
const MOST_NOTES = 1000;
/** A footnote is found again in the cleaned text by this many characters before it. */
const ANCHOR = 40;
const SHORTEST_ANCHOR = 12;
/** Holds a title's italics through tidying. */
const ITALIC = '\uE004';
/** What may open a reference to the sentence's own source. "Compare" and "cf." point to something else. */
const OPENING = /^(?:\W*|see (?:also )?|e\.g\.,? |(?:as )?(?:recorded|preserved|described|told) (?:by|in) )(?:the )?$/i;
const TITLE = new RegExp(`^(?:['’]s?|[,.:])? ?${ITALIC}(\\p{Lu}[^${ITALIC}\\d"]{2,50}?)[,.]? ?${ITALIC}`, 'u');
/** A name with no place must be the whole reference, or it may open the title of a modern book. */
const ENDING = /^\W*$|^[,:]? (?:Book|Canto|Chapter|Hymn|ch\.|fr\.|s\. ?v\.)/i;

/**
 * Gives each paragraph the footnotes that cite an ancient text. They are placed once the text is clean, by the words
 * before them, since a mark carried through the cleaning would change what it leaves.
 */
export function addFootnotes(paragraphs: Paragraph[], notes: Note[]): void {
  for (const { wikitext, before } of notes.slice(0, MOST_NOTES)) {
    const sources = wikitext.length <= LONGEST_NOTE ? sourcesOfNote(wikitext) : [];
    const anchor = sources.length > 0 ? tidy(expand(before).text).text.slice(-ANCHOR) : '';
    if (anchor.length < SHORTEST_ANCHOR) continue;
    const [paragraph, other] = paragraphs.filter(({ text }) => text.includes(anchor));
    const from = paragraph?.text.indexOf(anchor) ?? 0;
    if (!paragraph || other || paragraph.text.lastIndexOf(anchor) !== from) continue;
    paragraph.footnotes = [...(paragraph.footnotes ?? []), { at: from + anchor.length, sources }];
  }
}

function sourcesOfNote(wikitext: string): AncientSource[] {
  if (citationsIn(wikitext).length === 0) return [];
  const marked = expand(wikitext, renderCitation).text.replaceAll(ITEM_BREAK, '; ');
  const { text } = tidy(marked.replace(/'{2,}/g, ITALIC));
  const [own = ''] = text.split(/\b(?:[Cc]fr?\.|[Cc]ompare|[Cc]ontra|but see)/);
  return own.split(/;|\bciting /).flatMap((reference) => readReference(reference.trim()) ?? []);
}

/** As a plain reference. A book counts as an ancient text only by its author, or by having no other title. */
function renderCitation(template: Template): string {
  if (!/^cit(?:e|ation)\b/.test(template.name)) return renderTemplate(template);
  const [author = '', last = '', title = '', place = ''] = ['author', 'last', 'title', 'at'].map(
    (key) => tidy(template.named.get(key) ?? '').text,
  );
  const writer = author || last;
  if (isAncientName(writer)) return `; ${writer}, ${/^[ -~]+$/.test(title) ? `''${title}''` : ''} ${place};`;
  return writer ? ';' : `; ${title};`;
}

function readReference(reference: string): AncientSource | undefined {
  const plain = reference.replaceAll(ITALIC, '');
  const [citation] = citationsIn(plain);
  if (!citation || !OPENING.test(plain.slice(0, citation.start))) return undefined;
  // Any title in italics is taken for a work of the author before it.
  const titled =
    citation.source.work || reference.indexOf(ITALIC) < citation.end ? null : TITLE.exec(reference.slice(citation.end));
  if (!titled && runsOn(plain, citation)) return undefined;
  const rest = plain.slice(citation.end + (titled?.[0].replaceAll(ITALIC, '').length ?? 0));
  const { place, length = 0 } = placeOpening(rest) ?? {};
  const isYearOrTitle = /^\d{4}$/.test(place ?? '') || /^ \p{Lu}\p{Ll}/u.test(rest.slice(length));
  if (place ? isYearOrTitle : !ENDING.test(rest)) return undefined;
  return { ...citation.source, ...(titled && { work: titled[1] }), ...(place && { place }) };
}
