import type { Passage } from '../../lore/passage.js';
import { splitSentences } from '../../lore/sentences.js';
import { queryTerms } from '../../store/keywords.js';

export interface SentenceMatch {
  passage: Passage;
  sentence: string;
  /** The share of the query's words that it holds, rare words counting most: from 0 to 1. */
  coverage: number;
}

/** A passage is a few sentences on one subject, so a word in a neighbouring sentence counts for something. */
const NEIGHBOUR_CREDIT = 0.4;
const LONG_SENTENCE = 400;

/** The sentence of each passage that holds most of the query, in the order of the passages. */
export function matchSentences(
  query: string,
  passages: Passage[],
  titleOf: (passage: Passage) => string,
): SentenceMatch[] {
  const wanted = queryTerms(query);
  const read = passages.map((passage) => {
    const sentences = splitSentences(passage.text).map((text) => ({ text, terms: new Set(queryTerms(text)) }));
    const title = new Set(queryTerms(titleOf(passage)));
    const has = (term: string): boolean => title.has(term) || sentences.some(({ terms }) => terms.has(term));
    return { passage, sentences, title, has };
  });
  const weights = wanted.map((term) => {
    const holders = read.filter(({ has }) => has(term)).length;
    return { term, weight: Math.log(2 + read.length / (holders + 2)) };
  });
  const total = weights.reduce((sum, { weight }) => sum + weight, 0) || 1;

  return read.map(({ passage, sentences, title, has }) => {
    const matches = sentences.map(({ text, terms }) => {
      const credit = (term: string): number =>
        terms.has(term) || title.has(term) ? 1 : has(term) ? NEIGHBOUR_CREDIT : 0;
      const held = weights.reduce((sum, { term, weight }) => sum + weight * credit(term), 0);
      // A very long sentence holds many words by chance, and makes a poor quote.
      return { passage, sentence: text, coverage: (held / total) * Math.min(1, (LONG_SENTENCE / text.length) ** 0.25) };
    });
    return matches.reduce((best, match) => (match.coverage > best.coverage ? match : best), {
      passage,
      sentence: sentences[0]?.text ?? passage.text,
      coverage: 0,
    });
  });
}
