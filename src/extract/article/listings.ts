import { sentenceSpans } from '../../text/sentences.js';
import type { LinkedText, Listing } from './article.js';
import { type Block, blockLine, toBlockSections } from './blocks.js';
import { expand } from './expand.js';
import { POINTING_NOTE, renderOnPortal, withGalleriesListed } from './portal-markup.js';
import { tidy } from './tidy.js';

export interface ListedLink {
  target: string;
  listing: Listing;
  isProse: boolean;
}

interface Mention {
  target: string;
  line: string;
  isEntry: boolean;
}

/** What may stand before an entry: other spellings of it, or nothing. */
const BEFORE_ENTRY = /^(?:the |lord |goddess |god )?["“'*†? ]*$/i;
const BETWEEN_ENTRIES = /^ ?(?:\([^()]*\))? ?(?:\/|&|,? ?and|,? ?or|,) ?$/;
const NAME_COLUMN = /\b(?:names?|deity|god|goddess)\b/i;
const MAX_LINE_LENGTH = 600;

/** Every link of a portal, with where it stands. */
export function readListings(title: string, wikitext: string): { links: ListedLink[]; cut?: string } {
  const { text, cut } = expand(withGalleriesListed(wikitext), renderOnPortal);
  const links = toBlockSections(text).flatMap(({ headings, blocks }) => {
    const isAside = /^see also$/i.test(headings[0] ?? '');
    let parents: { depth: number; label: string }[] = [];
    return blocks.flatMap((block) => {
      parents = parents.filter(({ depth }) => depth < block.depth);
      const path = [...headings, ...parents.map(({ label }) => label)];
      const line = tidy(blockLine(block));
      // A short item that has others under it serves them as a heading.
      if (block.kind === 'item' && line.text.length <= 40 && parents.length < 6) {
        parents.push({ depth: block.depth, label: line.text });
      }
      return mentionsIn(block, line).map(({ target, ...where }) => ({
        target,
        isProse: block.kind === 'prose',
        listing: { portal: title, headings: path, ...where, isEntry: where.isEntry && !isAside },
      }));
    });
  });
  return { links, cut };
}

function mentionsIn(block: Block, line: LinkedText): Mention[] {
  if (block.kind === 'prose') return mentionsInProse(line);
  const entries = new Set(entriesOf(block.kind === 'row' ? nameCell(block) : line));
  const targets = new Set(line.links.map(({ target }) => target));
  const text = line.text.slice(0, MAX_LINE_LENGTH);
  return [...targets].map((target) => ({ target, line: text, isEntry: entries.has(target) }));
}

function mentionsInProse({ text, links }: LinkedText): Mention[] {
  const spans = sentenceSpans(text);
  let at = 0;
  return links.map(({ target, start }) => {
    while ((spans[at]?.end ?? Number.POSITIVE_INFINITY) <= start) at++;
    const span = spans[at] ?? { start: 0, end: text.length };
    const line = text.slice(span.start, Math.min(span.end, span.start + MAX_LINE_LENGTH));
    return { target, line, isEntry: start === 0 || POINTING_NOTE.test(text) };
  });
}

/** Of the cells that name the row's subject, the first with a link; else the first with any text. */
function nameCell({ cells, columns }: Block): LinkedText {
  const texts = cells.map((cell) => tidy(cell));
  const named = texts.find(({ links }, at) => links.length > 0 && NAME_COLUMN.test(columns[at] ?? ''));
  return named ?? texts.find(({ text }) => /[a-z]/i.test(text)) ?? { text: '', links: [] };
}

/** The links that open a line, as in "A, B and C: gods of the wind" or "Άλφα (A), god of the wind". */
function entriesOf({ text, links }: LinkedText): string[] {
  const entries: string[] = [];
  let from = 0;
  for (const { target, start, end } of links) {
    const gap = text.slice(from, start);
    const opens = entries.length === 0 && (BEFORE_ENTRY.test(gap) || /^[^\s(]+ (?:\(|or |\/ )$/.test(gap));
    const goesOn =
      entries.length > 0 &&
      BETWEEN_ENTRIES.test(gap) &&
      /^(?:$| ?[^\p{L} ]| and | or )/u.test(text.slice(end, end + 5));
    if (!opens && !goesOn) break;
    entries.push(target);
    from = end;
  }
  return entries;
}
