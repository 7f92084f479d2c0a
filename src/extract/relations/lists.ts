import { sentenceSpans } from '../../text/sentences.js';
import type { LinkedText, Paragraph, Section } from '../article/article.js';
import { REPORTING } from '../citing/in-sentence.js';
import { namesTie } from './language/ties.js';
import { type Token, tokenize } from './language/tokens.js';
import { isVerb } from './language/words.js';
import type { Cast } from './naming/cast.js';
import { LONGEST_SENTENCE, sliceText } from './prose.js';

/** A bulleted list or a table whose lines each open with a name. */
export interface NameList {
  /** The sentence that leads into it, and the one before that; empty under a bare heading. */
  intro: LinkedText;
  before: string;
  /** The heading of a table's first column. */
  column: string;
  items: { names: Token[]; quote: string }[];
}

const NO_TEXT: LinkedText = { text: '', links: [] };
const COLUMN_LABEL = /^([^:;]{1,30}): /;
/** Where fewer lines than this open with a name, it is a list of something else. */
const NAMED_SHARE = 0.6;

export function nameListsIn({ paragraphs }: Section, cast: Cast): NameList[] {
  return paragraphs.flatMap((first, at) => {
    if (!first.kind || paragraphs[at - 1]?.kind) return [];
    const length = paragraphs.slice(at).findIndex(({ kind }) => !kind);
    const lines = paragraphs.slice(at, length < 0 ? undefined : at + length);
    const leadIn = paragraphs[at - 1] ?? NO_TEXT;
    const [last, previous] = sentenceSpans(leadIn.text).reverse();
    const intro = last ? sliceText(leadIn, last.start) : NO_TEXT;
    const columnOf = ({ kind, text }: Paragraph): string => (kind === 'row' && COLUMN_LABEL.exec(text)?.[1]) || '';
    const column = columnOf(first);
    // A row whose first cell is empty opens with some other column.
    const outer = lines.filter((line) => line.depth === first.depth && columnOf(line) === column);
    const items = outer
      .map((line) => ({ names: openingNames(line, cast), quote: quoteOf(intro, lines, line) }))
      .filter(({ names }) => names.length > 0);
    if (items.length < Math.max(2, outer.length * NAMED_SHARE)) return [];
    return { intro, before: previous ? leadIn.text.slice(previous.start, previous.end) : '', column, items };
  });
}

/** "A", "A and B, two sisters", "Name: A; Home: B". Not "A's tale" or "A of the hills". */
function openingNames(line: Paragraph, cast: Cast): Token[] {
  const start = line.kind === 'row' ? (/^(?:\d+\.?; )?(?:[^:;]{1,30}: )?(?:# )?/.exec(line.text)?.[0].length ?? 0) : 0;
  const rest = sliceText(line, start);
  // A word that stands alone on its line is a name, whatever it looks like.
  const alone = /^(\S+)(?: \(|$)/.exec(rest.text)?.[1];
  const [first, next, second] = tokenize(rest, (text) => text === alone || cast.isKnownName(text));
  if (!first?.isName || first.start > 0) return [];
  if (next?.word === 'and' && second?.isName) return [first, second];
  const stands =
    !next ||
    // A cell gives a title after the name: "A The God of Rain".
    (line.kind === 'row' && first.link !== undefined && /^\p{Lu}/u.test(next.text)) ||
    /^(?:or|[,;:/—–])$/.test(next.word) ||
    (namesTie(next.word) && second?.word === 'of') ||
    (isVerb(next.word) && !REPORTING.has(next.word)) ||
    rest.text.slice(first.end, next.start).endsWith('"');
  return stands ? [first] : [];
}

/** From the sentence that introduces the list down to the line, while that is short enough to read. */
function quoteOf(intro: LinkedText, lines: Paragraph[], line: Paragraph): string {
  const upTo = (end: number): string =>
    [intro, ...lines.slice(0, end)]
      .map(({ text }) => text)
      .join('\n')
      .trim();
  const fitting = [upTo(lines.length), upTo(lines.indexOf(line) + 1)].find(({ length }) => length <= LONGEST_SENTENCE);
  const [opening] = sentenceSpans(line.text);
  return fitting ?? line.text.slice(0, opening?.end);
}
