import type { Exchange } from '../../lore/exchange.js';
import type { Library } from '../../search/library/library.js';
import { readInContext } from '../../search/terms/follow-up.js';
import type { Term } from '../../search/terms/terms.js';
import { type Inquiry, readInquiry } from './read-inquiry.js';

export interface ParsedQuestion {
  standalone: string;
  terms: Term[];
  inquiry: Inquiry;
}

export async function readQuestion(
  library: Library,
  question: string,
  history: Exchange[] = [],
): Promise<ParsedQuestion> {
  const terms = await readInContext(library, question, history);
  const written = terms.map((term) => {
    const text = term.kind === 'name' && term.isGuess ? (term.deities[0]?.name ?? term.text) : term.text;
    return `${text}${term.isPossessive ? "'s" : ''}${term.after}${term.after === '-' ? '' : ' '}`;
  });
  return { standalone: written.join('').trim() || question, terms, inquiry: readInquiry(terms) };
}
