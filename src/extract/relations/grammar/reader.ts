import { remembered } from '../../../base/remembered.js';
import type { Claim } from '../claim.js';
import type { Token } from '../language/tokens.js';
import { isAdverb } from '../language/words.js';
import type { Cast } from '../naming/cast.js';
import type { Discourse } from './discourse.js';

/** One sentence as it is being read. */
export interface Reader {
  tokens: Token[];
  cast: Cast;
  discourse: Discourse;
  /** Whether the clause has had its verb, after which a name before another verb starts a new clause. */
  isPastVerb: boolean;
  /** How many phrases of kinship enclose the one being read. */
  depth: number;
}

/** What a rule of the grammar read, and the position after it. */
export interface Read {
  end: number;
  claims: Claim[];
}

export function wordAt({ tokens }: Reader, at: number): string {
  return tokens[at]?.word ?? '';
}

const wordsOfPhrase = remembered((phrase: string): string[] => phrase.split(' '));

/** The position after the first of these phrases that stands at `at`. */
export function after(reader: Reader, at: number, ...phrases: string[]): number | undefined {
  const first = wordAt(reader, at);
  for (const phrase of phrases) {
    if (first[0] !== phrase[0]) continue;
    const words = wordsOfPhrase(phrase);
    if (words.every((word, offset) => wordAt(reader, at + offset) === word)) return at + words.length;
  }
  return undefined;
}

/** The position after the phrase if it stands at `at`, and `at` if not. */
export function skip(reader: Reader, at: number, ...phrases: string[]): number {
  return after(reader, at, ...phrases) ?? at;
}

export function skipAdverbs(reader: Reader, start: number): number {
  let at = start;
  while (isAdverb(wordAt(reader, at))) at++;
  return at;
}
