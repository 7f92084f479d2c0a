import { foldName } from '../../text/names.js';
import { splitWords } from '../../text/words.js';
import { CITATION } from '../grounding/citations.js';
import { languageOf } from './language-of.js';
import { ENGLISH } from './languages.js';

export const QUOTED = /“[^“”\n]+”|"[^"\n]+"|«[^«»\n]+»|„[^“”\n]+[“”]|「[^「」\n]+」/g;

const BLOCK_QUOTE = /^[ \t]*>.*$/gm;
/** Where a writer has left words out or put their own in. */
const GAP = /…|\.\.\.|\[[^[\]]*\]/;
/** Fewer words between quotation marks are a name or a turn of phrase, not a quotation. */
const SHORTEST_QUOTATION = 5;

/** Where the answer quotes English words that none of the texts holds. */
export function inventedQuotations(answer: string, texts: string[]): { start: number; end: number }[] {
  const folded = texts.map(foldName);
  const isInvented = (quotation: string): boolean => {
    const words = quotation.replace(CITATION, '');
    const stretches = words.split(GAP).map(foldName);
    return isQuotation(words) && !folded.some((text) => stretches.every((stretch) => text.includes(stretch)));
  };
  // A block quote may end with a dash and the name of its page.
  const blocks = [...answer.matchAll(BLOCK_QUOTE)].filter(([line]) => !line.match(QUOTED));
  return [...answer.matchAll(QUOTED), ...blocks]
    .filter(([quotation]) => isInvented(quotation.replace(/ [—–] [^—–]{1,60}$/, '')))
    .map(({ 0: quotation, index }) => ({ start: index, end: index + quotation.length }));
}

/** Not a title, a question offered as an example, or a translation: our sources are in English. */
function isQuotation(quoted: string): boolean {
  const words = splitWords(quoted);
  const telling = words.filter(({ folded }) => !ENGLISH.common.has(folded));
  const isTitle =
    telling.every(({ text }) => !/^\p{Ll}\p{L}{4}/u.test(text)) &&
    telling.filter(({ text }) => /^\p{Lu}/u.test(text)).length * 2 > telling.length;
  return words.length >= SHORTEST_QUOTATION && !isTitle && !/\?\W*$/.test(quoted) && languageOf(quoted) === ENGLISH;
}
