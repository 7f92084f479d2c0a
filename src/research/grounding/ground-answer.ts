import { foldName } from '../../lore/names.js';
import { splitSentences } from '../../lore/sentences.js';
import type { Source } from '../answer.js';
import { counted } from '../wording.js';
import type { SourceBook } from './source-book.js';

export interface GroundedText {
  text: string;
  sources: Source[];
  /** What had to be taken out. */
  notes: string[];
}

const MARKDOWN_LINK =
  /!?\[([^[\]\n]*)\]\(\s*<?(?:[a-z][\w+.-]*:|\/\/|www\.)(?:[^()\s]|\([^()\s]*\))*>?(?:\s+"[^"\n]*")?\s*\)/gi;
const BARE_LINK = /<?(?:[a-z][a-z+]{1,10}:\/\/|\bwww\.)[^\s<>[\]]*[^\s<>[\].,;:!?)]>?/gi;
const BRACKETS = /([ \t]*)[[【]\^?([^[\]【】\n]{1,120})[\]】]/g;
const QUOTED = /“([^“”\n]+)”|"([^"\n]+)"|«([^«»\n]+)»|„([^“”\n]+)[“”]/g;
/** Fewer words between quotation marks are a name or a turn of phrase, not a quotation. */
const SHORTEST_QUOTATION = 5;

/** Numbers the citations of an answer, and takes out every link, citation and quotation that no source backs. */
export function groundAnswer(draft: string, book: SourceBook, question: string): GroundedText {
  const texts = book.texts();
  const unlinked = draft.replace(MARKDOWN_LINK, '$1').replace(BARE_LINK, '');
  const quoted = withoutInventedQuotes(unlinked, [question, ...texts], book);

  const sources: Source[] = [];
  let invented = 0;
  const numberOf = (id: string): string => {
    const excerpt = book.get(id);
    if (!excerpt) {
      invented++;
      return '';
    }
    const known = sources.find(({ url, quote }) => url === excerpt.url && quote === excerpt.quote);
    return `[${known?.number ?? sources.push({ number: sources.length + 1, ...excerpt })}]`;
  };
  const text = quoted.text.replace(BRACKETS, (whole, space: string, inside: string) => {
    // An editor's brackets inside a quotation belong to the source, and must not pass for a citation.
    if (texts.some((source) => source.includes(whole.trim()))) return `${space}(${inside})`;
    const ids = inside.split(/[\s,;:]+/).filter((word) => book.get(word) || /\d/.test(word));
    const citations = [...new Set((ids.length > 0 ? ids : [inside]).map(numberOf))].join('');
    return citations && space + citations;
  });

  const notes = [
    invented > 0 && `Removed ${counted(invented, 'citation')} that pointed at nothing retrieved.`,
    quoted.removed > 0 && `Removed ${counted(quoted.removed, 'quotation')} that the sources do not hold.`,
  ];
  return { text: tidied(text), sources, notes: notes.filter((note) => note !== false) };
}

/** True when every stretch of the quotation, between ellipses, is in one of the texts. */
export function isQuotedFrom(quotation: string, texts: string[]): boolean {
  const stretches = quotation
    .split(/…|\.\.\./)
    .map(foldName)
    .filter(Boolean);
  return texts.some((text) => {
    const folded = foldName(text);
    return stretches.every((stretch) => folded.includes(stretch));
  });
}

function withoutInventedQuotes(draft: string, texts: string[], book: SourceBook): { text: string; removed: number } {
  let removed = 0;
  const isInvented = (quotation: string): boolean => {
    const words = quotation.replace(BRACKETS, (whole, _, inside: string) => (book.get(inside) ? '' : whole));
    const invented = foldName(words).split(' ').length >= SHORTEST_QUOTATION && !isQuotedFrom(words, texts);
    if (invented) removed++;
    return invented;
  };
  const lines = draft.split('\n').flatMap((line) => {
    const block = line.match(/^\s*>+\s?(.*)/)?.[1];
    if (block !== undefined) return isInvented(block.replace(/(?:\s*\[[^\]]*\])+\s*$/, '')) ? [] : [line];
    const marked = line.replace(QUOTED, (whole) =>
      isInvented(whole.slice(1, -1)) ? `\0${whole.match(/[.!?](?=.$)/)?.[0] ?? ''}` : whole,
    );
    if (!marked.includes('\0')) return [line];
    // The claim goes with its quotation, since it rested on it.
    const kept = splitSentences(marked).filter((sentence) => !sentence.includes('\0'));
    return kept.length > 0 ? [kept.join(' ')] : [];
  });
  return { text: lines.join('\n'), removed };
}

function tidied(text: string): string {
  return text
    .replace(/ ?\(\s*\)/g, '')
    .replace(/[ \t]+$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
