import { counted } from '../../text/counted.js';
import { foldName } from '../../text/names.js';
import { splitSentences } from '../../text/sentences.js';
import type { SourceBook } from './source-book.js';

const MARKDOWN_LINK =
  /!?\[([^[\]\n]*)\]\(\s*<?(?:[a-z][\w+.-]*:|\/\/|www\.)(?:[^()\s]|\([^()\s]*\))*>?(?:\s+"[^"\n]*")?\s*\)/gi;
const BARE_LINK = /<?(?:[a-z][a-z+]{1,10}:\/\/|\bwww\.)[^\s<>[\]]*[^\s<>[\].,;:!?)]>?/gi;
const QUOTED = /“[^“”\n]+”|"[^"\n]+"|«[^«»\n]+»|„[^“”\n]+[“”]/g;
const CITATION = /\[[^[\]]*\d[^[\]]*\]|\[s\w{5}\]/g;
/** Fewer words between quotation marks are a name or a turn of phrase, not a quotation. */
const SHORTEST_QUOTATION = 5;
const CUT_OUT = '\0';

/** Links come only from our sources, which are listed apart from the text. */
export function withoutLinks(text: string): string {
  return text.replace(MARKDOWN_LINK, '$1').replace(BARE_LINK, '');
}

/** Takes out each quotation that neither a retrieved text nor the question holds, with the sentence that rests on it. */
export function withoutInventedQuotes(
  draft: string,
  book: SourceBook,
  question: string,
): { text: string; notes: string[] } {
  const texts = [question, ...book.texts()].map(foldName);
  let removed = 0;
  const isInvented = (quotation: string): boolean => {
    const stretches = quotation
      .replace(CITATION, '')
      .split(/…|\.\.\./)
      .map(foldName);
    const isLong = stretches.join(' ').split(' ').length >= SHORTEST_QUOTATION;
    const invented = isLong && !texts.some((text) => stretches.every((stretch) => text.includes(stretch)));
    if (invented) removed++;
    return invented;
  };
  const lines = draft.split('\n').flatMap((line) => {
    if (/^\s*>/.test(line)) return isInvented(line.match(QUOTED)?.[0] ?? line) ? [] : [line];
    const marked = line.replace(QUOTED, (whole) =>
      isInvented(whole) ? `X${CUT_OUT}${whole.match(/[.!?](?=.$)/)?.[0] ?? ''}` : whole,
    );
    if (!marked.includes(CUT_OUT)) return [line];
    const kept = splitSentences(marked).filter((sentence) => !sentence.includes(CUT_OUT));
    return kept.length > 0 ? [kept.join(' ')] : [];
  });
  const notes = removed > 0 ? [`Removed ${counted(removed, 'quotation')} that the sources do not hold.`] : [];
  return { text: lines.join('\n'), notes };
}
