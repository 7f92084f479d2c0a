import { stemmer } from 'stemmer';
import { remembered } from '../base/remembered.js';
import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import { foldedWords } from '../text/tokens.js';

// Stored indexes hold these terms and weights: a change to either needs a new FORMAT_VERSION.

const STOP_WORDS = new Set(
  `a about also an and any are as at be been being but by can could did do does for from had has have he her hers him
  his how i if in into is it its me my of on or our she so than that the their them then there these they this those
  to us was we were what when where which while who whom whose why will with would you your`.split(/\s+/),
);
const UNSPACED_LETTER = /([\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])/u;
const LONGEST_WORD = 40;
const MOST_QUERY_TERMS = 128;

const SATURATION = 1.2;
const LENGTH_EFFECT = 0.75;
/** Fixed, since passages are weighed as they stream by, before their true average is known. */
const TYPICAL_LENGTH = 56;
/** Weights are whole hundredths, which fit in a byte. */
export const WEIGHT_UNIT = 0.01;

const stem = remembered(stemmer);

/** The BM25 weight of each term, before rarity. The entry's name and the heading count as part of the passage. */
export function passageTerms(passage: Passage, entry: Pick<Entry, 'name'>): Map<string, number> {
  const name = nameWords(entry.name);
  const terms = [...name, ...withoutStopWords(wordsOf(`${passage.section}\n${passage.text}`))].map(stem);
  const counts = new Map<string, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  const damping = SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * terms.length) / TYPICAL_LENGTH);
  for (const [term, count] of counts) {
    counts.set(term, Math.ceil((count * (SATURATION + 1)) / (count + damping) / WEIGHT_UNIT));
  }
  return counts;
}

export function queryTerms(keywords: string): string[] {
  return [...new Set(nameWords(keywords).map(stem))].slice(0, MOST_QUERY_TERMS);
}

/** The same inverse document frequency as Qdrant's, so that both stores rank alike. */
export function rarity(passagesWithTerm: number, passages: number): number {
  return Math.log(1 + (passages - passagesWithTerm + 0.5) / (passagesWithTerm + 0.5));
}

/** Some names are spelled like stop words, so those stay when there is nothing else. */
function nameWords(text: string): string[] {
  const words = wordsOf(text);
  const telling = withoutStopWords(words);
  return telling.length > 0 ? telling : words;
}

function wordsOf(text: string): string[] {
  const spaced = foldedWords(text);
  const words = UNSPACED_LETTER.test(spaced.join('')) ? spaced.flatMap((word) => word.split(UNSPACED_LETTER)) : spaced;
  return words.filter((word) => word.length > 0 && word.length <= LONGEST_WORD);
}

function withoutStopWords(words: string[]): string[] {
  return words.filter((word) => !STOP_WORDS.has(word));
}
