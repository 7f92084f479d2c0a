import type { Passage } from '../../lore/passage.js';
import { splitSentences } from '../../lore/sentences.js';
import { conceptsOf } from './synonyms.js';

export interface SentenceMatch {
  passage: Passage;
  sentence: string;
  /** The share of the query's words that it holds, rare words counting most: from 0 to 1. */
  coverage: number;
}

/** A passage is a few sentences on one subject, so a word in a neighbouring sentence counts for something. */
const NEIGHBOUR_CREDIT = 0.4;
const LONG_SENTENCE = 300;
const NARROWER_CREDIT = 0.6;

interface ReadPassage {
  passage: Passage;
  sentences: { text: string; concepts: Set<string> }[];
  title: Set<string>;
}

/** The sentence of each passage that holds most of one set of keywords, in the order of the passages. */
export function matchSentences(
  keywords: string[],
  passages: Passage[],
  titleOf: (passage: Passage) => string,
): SentenceMatch[] {
  const read = passages.map((passage) => ({
    passage,
    sentences: splitSentences(passage.text).map((text) => ({ text, concepts: conceptsOf(text) })),
    title: conceptsOf(titleOf(passage)),
  }));
  const wantedSets = keywords.map((words, at) => weighed(conceptsOf(words), read, at === 0 ? 1 : NARROWER_CREDIT));

  return read.map((page) => {
    let best = { passage: page.passage, sentence: page.sentences[0]?.text ?? page.passage.text, coverage: 0 };
    for (const { text, concepts } of page.sentences) {
      const credit = (concept: string): number =>
        concepts.has(concept) || page.title.has(concept) ? 1 : holds(page, concept) ? NEIGHBOUR_CREDIT : 0;
      const shares = wantedSets.map((wanted) =>
        wanted.reduce((sum, { concept, weight }) => sum + weight * credit(concept), 0),
      );
      // A very long sentence holds many words by chance, and makes a poor quote.
      const coverage = Math.max(...shares) * Math.min(1, (LONG_SENTENCE / text.length) ** 0.25);
      if (coverage > best.coverage) best = { ...best, sentence: text, coverage };
    }
    return best;
  });
}

/** Shares out `total` by rarity. A word that no passage holds is given a middling weight, as it tells none apart. */
function weighed(concepts: Set<string>, read: ReadPassage[], total: number): { concept: string; weight: number }[] {
  const rarities = [...concepts].map((concept) => {
    const holders = read.filter((page) => holds(page, concept)).length;
    return { concept, rarity: Math.log(2 + (holders > 0 ? read.length / holders : 4)) };
  });
  const sum = rarities.reduce((soFar, { rarity }) => soFar + rarity, 0);
  return rarities.map(({ concept, rarity }) => ({ concept, weight: (total * rarity) / sum }));
}

function holds({ title, sentences }: ReadPassage, concept: string): boolean {
  return title.has(concept) || sentences.some(({ concepts }) => concepts.has(concept));
}
