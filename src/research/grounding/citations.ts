import { isEnglishWord } from '../../text/spelling.js';
import type { SourceBook } from './source-book.js';

/** Stands for a citation of something that was never retrieved. */
export const UNKNOWN_CITATION = '[s?????]';
/** The one form that `readCitations` leaves. */
export const CITATION = /\[(s[0-9a-z?]{5})\]/g;

const MARKDOWN_LINK =
  /!?\[([^[\]\n]*)\]\(\s*<?(?:[a-z][\w+.-]*:|\/\/|www\.)(?:[^()\s]|\([^()\s]*\))*>?(?:\s+"[^"\n]*")?\s*\)/gi;
const BARE_LINK = /<?(?:[a-z][a-z+]{1,10}:\/\/|\bwww\.)[^\s<>[\]]*[^\s<>[\].,;:!?)]>?/gi;
const GROUP = /\[\[([^[\]\n]{1,120})\]\]|[[【]([^[\]【】\n]{1,120})[\]】]|[(（{<]([^()（）{}<>[\]\n]{1,120})[)）}>]/g;
const BARE_ID = /(?<![[\w])`?(s[0-9a-z]{5})`?(?![\w\]])/gi;
const ID = /\bs[0-9a-z]{5}\b/gi;
/** What may stand in a citation beside its ids. */
const FILLER = /^(?:[\s,;:&^`#、，]|\b(?:sources?|ids?|refs?|cite|see|and)\b)*$/i;
const NUMBERS = /^\^?(?:source )?\d{1,3}(?:\s*[,;–-]\s*\d{1,3})*$/i;
const FOOTNOTE = /^[ \t*-]*\[\^?(\d{1,3})\]:?.*$/gm;

/** Links come only from our sources, which are listed apart from the text. */
export function withoutLinks(text: string): string {
  return text.replace(MARKDOWN_LINK, '$1').replace(BARE_LINK, '');
}

/** Rewrites each citation as `[id]`, however it was written. Brackets that cite nothing, such as `[...]`, stay. */
export function readCitations(draft: string, book: SourceBook): string {
  const looksLikeId = (word: string): boolean => book.get(word) !== undefined || /^s.*\d/i.test(word);
  const citationOf = (id: string): string => (book.get(id) ? `[${id.toLowerCase()}]` : UNKNOWN_CITATION);

  const footnotes = new Map<string, string>();
  const body = withoutLinks(draft).replace(FOOTNOTE, (line, number: string) => {
    const ids = (line.match(ID) ?? []).filter((id) => book.get(id));
    if (ids.length > 0) footnotes.set(number, ids.map(citationOf).join(''));
    return ids.length > 0 ? '' : line;
  });
  const [only, second] = book.ids();
  if (only && !second && footnotes.size === 0) footnotes.set('1', `[${only}]`);

  return (footnotes.size > 0 ? body.replace(/\n\W*\p{L}+:\W*$/u, '') : body)
    .replace(GROUP, (whole, doubled?: string, square?: string, other?: string) => {
      const inside = doubled ?? square ?? other ?? '';
      const isSquare = other === undefined;
      // An id of letters alone is told from a word only by the dictionary.
      const isWholeId = (word: string): boolean =>
        isSquare && word === inside && /^s/.test(word) && !isEnglishWord(word);
      const ids = (inside.match(ID) ?? []).filter((word) => looksLikeId(word) || isWholeId(word));
      if (ids.length > 0) return isSquare || FILLER.test(inside.replace(ID, '')) ? ids.map(citationOf).join('') : whole;
      if (!isSquare) return whole;
      if (/^\^?s\d\w*$/i.test(inside)) return UNKNOWN_CITATION;
      if (!NUMBERS.test(inside)) return whole;
      const cited = (inside.match(/\d+/g) ?? []).map((number) => footnotes.get(number));
      if (cited.every(Boolean)) return cited.join('');
      // A page's own number in brackets must not pass for one of ours.
      return book.texts().some((text) => text.includes(whole)) ? `(${inside})` : UNKNOWN_CITATION;
    })
    .replace(BARE_ID, (whole, word: string) => (looksLikeId(word) ? citationOf(word) : whole))
    .replace(/(?<=\[s[0-9a-z?]{5}\])[ ,;]+(?=\[s[0-9a-z?]{5}\])/g, '')
    .replace(/[(`]((?:\[s[0-9a-z?]{5}\])+)[)`]/g, '$1');
}
