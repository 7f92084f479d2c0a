import { counted } from '../../text/counted.js';
import type { Source } from '../answer.js';
import type { SourceBook } from './source-book.js';
import { withoutLinks } from './vet-draft.js';

export interface GroundedText {
  text: string;
  more?: string;
  sources: Source[];
  /** What had to be taken out. */
  notes: string[];
}

const BRACKETS = /([ \t]?)[[【]\^?([^[\]【】\n]{1,120})[\]】]/g;

/** Numbers the citations of an answer, and takes out its links and every citation of something not retrieved. */
export function groundAnswer(draft: string, book: SourceBook, more?: string): GroundedText {
  const texts = book.texts();
  const sources: Source[] = [];
  let invented = 0;
  const numberOf = (id: string): string => {
    const excerpt = book.get(id);
    if (!excerpt) {
      invented++;
      return '';
    }
    const known = sources.find(({ url }) => url === excerpt.url);
    if (known && !known.quotes?.includes(excerpt.quote)) known.quotes?.push(excerpt.quote);
    return `[${known?.number ?? sources.push({ number: sources.length + 1, ...excerpt, quotes: [excerpt.quote] })}]`;
  };
  const numbered = (part: string): string =>
    withoutLinks(part).replace(BRACKETS, (whole, space: string, inside: string) => {
      const ids = inside.split(/[\s,;:]+/).filter((word) => book.get(word));
      // An editor's brackets inside a quotation belong to the source, and must not pass for a citation.
      const isQuoted = ids.length === 0 && texts.some((source) => source.includes(whole.trim()));
      if (isQuoted) return `${space}(${inside})`;
      const claimed =
        ids.length > 0 ? inside.split(/[\s,;:]+/).filter((word) => ids.includes(word) || /\d/.test(word)) : [inside];
      const citations = [...new Set(claimed.map(numberOf))].join('');
      return citations && space + citations;
    });
  const parts = { text: tidied(numbered(draft)), more: more && tidied(numbered(more)) };
  const notes = invented > 0 ? [`Removed ${counted(invented, 'citation')} that pointed at nothing retrieved.`] : [];
  return { ...parts, sources, notes };
}

function tidied(text: string): string {
  return text
    .replace(/(\[\d+\])(?: ?\1)+/g, '$1')
    .replace(/ ?\(\s*\)/g, '')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
