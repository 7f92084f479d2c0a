import { displayName } from '../../text/names.js';
import type { Article, Paragraph, Section } from './article.js';
import { type Block, type BlockSection, blockLine, toBlockSections } from './blocks.js';
import { expand } from './expand.js';
import { addFootnotes } from './footnotes.js';
import { readInfobox } from './infobox.js';
import { takeInfoboxRecord } from './infobox-record.js';
import { isInfobox, type Template } from './template.js';
import { tidy } from './tidy.js';

const DISAMBIGUATION_TEMPLATE =
  /^(?:(?:[\w ]+ )?disambiguation(?: cleanup)?|disambig|disamb|dab|hndis|geodis|set index(?: article)?|sia|given name|surname|greek myth index)$/;
const DISAMBIGUATION_WORDING =
  /\b(?:(?:may|can|might|could)(?: also)? (?:refer to|mean|stand for|be)|(?:commonly|usually|often) refers to|refers? to(?= the following| several|:))(?:[^.]{0,80}:|$| (?:the following|several|one of|any of))/;
/** Pointers, credits and the buttons of a navigation box, where a page has them as plain text. */
const NOT_CONTENT =
  /^(?:See also\b|Main articles?:|Further information:|This article incorporates |Sources?:$|\p{L}$)/u;
const BOLD = /'{3,5}([^'].{0,120}?)'{3,5}/g;
const MAX_OPENING_LENGTH = 4000;
/** Wikipedia asks for about 40 characters. */
const MAX_DESCRIPTION_LENGTH = 400;
/** A page whose name stood in a template that shows nothing opens with what followed the name. */
const LOST_NAME = /^\s*'?(?:(?= \(|,? (?:is|was) )|(?=(?:is|was|are|were) ))/;

export function parseArticle(title: string, wikitext: string): Article {
  const { templates, categories, notes, cut, ...expanded } = expand(/^\s*#redirect/i.test(wikitext) ? '' : wikitext);
  const { text, record } = takeInfoboxRecord(expanded.text.replace(LOST_NAME, () => `${displayName(title)} `));
  const infoboxes = templates.filter(isInfobox);
  const infobox = infoboxes.find(({ name }) => name.includes('deity')) ?? infoboxes[0] ?? record;
  const blockSections = toBlockSections(text);
  const sections = blockSections
    .filter(
      ({ headings }) => !/^see also$/i.test(headings[0] ?? '') && !headings.some((each) => /^gallery$/i.test(each)),
    )
    .map(toSection)
    .filter(({ paragraphs }) => paragraphs.length > 0);
  // In a table a footnote speaks of one cell, or of one name in it, while a row is quoted whole.
  addFootnotes(
    sections.flatMap(({ paragraphs }) => paragraphs.filter(({ kind }) => kind !== 'row')),
    notes,
  );
  const description = templates.find(({ name }) => name === 'short description')?.positional[0] ?? '';
  return {
    title,
    shortDescription: tidy(description.slice(0, MAX_DESCRIPTION_LENGTH)).text.replace(/^none$/i, ''),
    infoboxType: typeOfInfobox(infobox?.name ?? ''),
    infobox: infobox ? readInfobox(infobox) : [],
    sections,
    boldNames: boldNames(blockSections[0]?.blocks ?? []),
    categories: [...new Set(categories)].filter(Boolean),
    isDisambiguation: isDisambiguation(title, templates, sections),
    ...(cut && { cut }),
  };
}

/** Several pantheons once had a deity infobox of their own. */
function typeOfInfobox(name: string): string {
  return name.includes('deity') ? 'deity' : name.replace(/ ?infobox ?/, '');
}

function boldNames(lead: Block[]): string[] {
  const opening = lead.find(({ kind, cells }) => kind === 'prose' && cells[0]?.includes("'''"))?.cells[0] ?? '';
  return [...opening.slice(0, MAX_OPENING_LENGTH).matchAll(BOLD)].map(([, name = '']) => tidy(name).text);
}

function toSection({ headings, blocks }: BlockSection): Section {
  const paragraphs = blocks.map(toParagraph).filter(({ text }) => /\p{L}/u.test(text) && !NOT_CONTENT.test(text));
  return { heading: headings.at(-1) ?? '', paragraphs };
}

function toParagraph(block: Block): Paragraph {
  const { kind, depth } = block;
  return { ...tidy(blockLine(block)), ...(kind !== 'prose' && { kind }), ...(kind === 'item' && { depth }) };
}

function isDisambiguation(title: string, templates: Template[], sections: Section[]): boolean {
  const opening = sections[0]?.paragraphs[0]?.text ?? '';
  return (
    title.endsWith('(disambiguation)') ||
    templates.some(({ name }) => DISAMBIGUATION_TEMPLATE.test(name)) ||
    (opening.length < 300 && DISAMBIGUATION_WORDING.test(opening))
  );
}
