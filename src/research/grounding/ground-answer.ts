import type { Source } from '../answer.js';
import { CITATION, readCitations } from './citations.js';
import type { SourceBook } from './source-book.js';

export interface GroundedText {
  text: string;
  more?: string;
  sources: Source[];
}

const CITATIONS_IN_A_ROW = new RegExp(`([ \\t]?)((?:${CITATION.source})+)`, 'g');

/**
 * Gives each address that is cited one number, and takes out links and citations of anything not retrieved. `more`
 * continues the text, and shares its numbers.
 */
export function groundAnswer(draft: string, book: SourceBook, more?: string): GroundedText {
  const sources = new Map<string, Source & { quotes: string[] }>();
  const numberOf = (id = ''): number | undefined => {
    const excerpt = book.get(id);
    if (!excerpt) return undefined;
    const { ancientSources = [], ...cited } = excerpt;
    const source: Source & { quotes: string[] } = sources.get(cited.url) ?? {
      number: sources.size + 1,
      ...cited,
      quotes: [],
    };
    sources.set(cited.url, source);
    if (!source.quotes.includes(cited.quote)) {
      source.quotes.push(cited.quote);
      if (ancientSources.length > 0)
        source.attributions = [...(source.attributions ?? []), { quote: cited.quote, ancientSources }];
    }
    return source.number;
  };
  const numbered = (part: string): string =>
    tidied(
      readCitations(part, book).replace(CITATIONS_IN_A_ROW, (_, space: string, row: string) => {
        const numbers = new Set([...row.matchAll(CITATION)].flatMap(([, id]) => numberOf(id) ?? []));
        return numbers.size > 0 ? `${space}[${[...numbers].sort((a, b) => a - b).join('][')}]` : '';
      }),
    );
  return { text: numbered(draft), more: more && numbered(more), sources: [...sources.values()] };
}

function tidied(text: string): string {
  return text
    .replace(/ ?\(\s*\)/g, '')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
