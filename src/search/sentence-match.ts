import type { Passage } from '../lore/passage.js';
import { splitSentences } from '../text/sentences.js';
import { conceptsOf, conceptsStatedIn } from './synonyms.js';

export interface SentenceMatch {
  passage: Passage;
  sentence: string;
  /** The share of the query's words that it holds, rare words counting most: from 0 to 1. */
  coverage: number;
  /** How near one another those words stand, from 0 to 1: "slew X" says more than both words far apart. */
  closeness: number;
}

/** A passage is a few sentences on one subject, so a word in a neighbouring sentence counts for something. */
const NEIGHBOUR_CREDIT = 0.4;
const LONG_SENTENCE = 300;
const MODERN_WORK = /\b(?:video games?|films?|television|comics?|anime|manga|actor|actress|album)\b/i;
const APPARATUS = /\d|:$|\b(?:stanza|chapter|etymolog\w+|cognate)\b/;
const NARROWER_CREDIT = 0.6;
const CLOSENESS_WEIGHT = 0.3;

interface ReadPassage {
  passage: Passage;
  sentences: { text: string; concepts: Set<string> }[];
  /** The deity's name and the section's heading, which go without saying in each sentence. */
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
    sentences: splitSentences(passage.text).map((text) => ({
      text,
      concepts: conceptsStatedIn(text),
    })),
    title: conceptsOf(`${titleOf(passage)} ${passage.section}`),
  }));
  const wantedSets = keywords.map((words, at) => weighed(conceptsOf(words), read, at === 0 ? 1 : NARROWER_CREDIT));

  return read.map((page) => {
    const { passage } = page;
    let best = { passage, sentence: page.sentences[0]?.text ?? passage.text, coverage: 0, closeness: 0 };
    for (const { text, concepts } of page.sentences) {
      const credit = (concept: string): number =>
        concepts.has(concept) || page.title.has(concept) ? 1 : holds(page, concept) ? NEIGHBOUR_CREDIT : 0;
      const shares = wantedSets.map((wanted) =>
        wanted.reduce((sum, { concept, weight }) => sum + weight * credit(concept), 0),
      );
      const coverage = Math.max(...shares) * worthAsQuote(text);
      const match = { passage, sentence: text, coverage, closeness: closenessOf(wantedSets[0] ?? [], concepts) };
      if (fitOf(match) > fitOf(best)) best = match;
    }
    return best;
  });
}

/** A very long sentence holds many words by chance. It makes a poor quote, as do scholars' notes and film credits. */
function worthAsQuote(sentence: string): number {
  const brevity = Math.min(1, (LONG_SENTENCE / sentence.length) ** 0.25);
  return brevity * (MODERN_WORK.test(sentence) ? 0.6 : APPARATUS.test(sentence) ? 0.85 : 1);
}

export function fitOf({ coverage, closeness }: SentenceMatch): number {
  return coverage * (1 - CLOSENESS_WEIGHT + CLOSENESS_WEIGHT * closeness);
}

/** The mean nearness of each wanted word to the next. A set keeps the order in which a sentence first used them. */
function closenessOf(wanted: { concept: string }[], concepts: Set<string>): number {
  if (wanted.length < 2) return 1;
  const order = [...concepts];
  const places = wanted.map(({ concept }) => order.indexOf(concept));
  const nearness = places.slice(1).map((place, at) => {
    const previous = places[at] ?? -1;
    return place < 0 || previous < 0 ? 0 : 1 / Math.sqrt(Math.abs(place - previous));
  });
  return nearness.reduce((sum, each) => sum + each, 0) / nearness.length;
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
