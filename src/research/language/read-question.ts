import type { Exchange } from '../answer.js';
import type { Library } from '../library/library.js';
import { readInContext } from './follow-up.js';
import { type Inquiry, readInquiry } from './read-inquiry.js';
import type { Term } from './terms.js';

export interface Reading {
  /** As it was asked. */
  question: string;
  /** With names spelled as in the sources, and a follow-up's gaps filled from the earlier turns. */
  standalone: string;
  terms: Term[];
  inquiry: Inquiry;
}

export async function readQuestion(library: Library, question: string, history: Exchange[] = []): Promise<Reading> {
  const terms = await readInContext(library, question, history);
  const written = terms.map((term) => {
    const text = term.kind === 'name' && term.isGuess ? (term.deities[0]?.name ?? term.text) : term.text;
    return `${text}${term.isPossessive ? "'s" : ''}${term.after}${term.after === '-' ? '' : ' '}`;
  });
  return { question, standalone: written.join('').trim() || question, terms, inquiry: readInquiry(terms) };
}
