import type { Entry, EntryFilter } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { Library } from './library/library.js';
import { fullestExcerpt } from './reading/excerpts.js';
import { gather } from './reading/gather.js';
import { guessesIn } from './reading/guesses.js';
import { type Query, queryOf } from './reading/query.js';
import { readClosely, wordCounter } from './reading/read-closely.js';
import { tiesOf } from './reading/ties.js';
import { type WeighedGuess, weighGuesses } from './reading/weigh-guesses.js';
import { readTerms } from './terms/read-terms.js';

export interface PassageSearch {
  text: string;
  filter?: EntryFilter;
  signal?: AbortSignal;
  keywords?: unknown;
}

export interface FoundPassage {
  passage: Passage;
  /** Whose page it is on. */
  entry: Entry;
  /** The sentence or short run of sentences that answers best. */
  sentence: string;
  /** The share of the question's keywords in it, from 0 to 1. */
  coverage: number;
  /** `none` where it only ranks first because something must. */
  confidence: 'sure' | 'unsure' | 'none';
  /** The words that answer, and the entry that they name. */
  answer?: { text: string; entry?: Entry };
}

/** The least chance of being right. A question that says nothing of myth needs more to show that it is ours. */
const LEAST_CHANCE = { sure: 0.65, onTopic: 0.12, unmarked: 0.3 };

/** The passages that answer a question, the likeliest first. One may come twice, with two answers. */
export async function findPassages(library: Library, { text, filter, signal }: PassageSearch): Promise<FoundPassage[]> {
  const query = queryOf(await readTerms(library, text));
  const candidates = await gather(library, query, filter, signal);
  if (candidates.length === 0) return [];
  const read = await library.withReader((reader, options) => readClosely(reader, query, candidates, options), signal);
  const excerpts = read ?? (await readClosely(wordCounter(query), query, candidates));
  const guesses = excerpts.flatMap((excerpt) => guessesIn(library, query, excerpt));
  const answers = weighGuesses(guesses, query, await tiesOf(library, query)).map((guess): FoundPassage => {
    const { excerpt, text: words, entry } = guess;
    const answer = words ? { text: words, entry } : undefined;
    return { ...excerpt, answer, confidence: confidenceIn(guess, query, read !== undefined) };
  });
  const others = [...excerpts, ...candidates.map((candidate) => fullestExcerpt(candidate, query))];
  const all = [...answers, ...others.map((excerpt) => ({ ...excerpt, confidence: 'none' as const }))];
  return all.filter(({ passage }, at) => all.findIndex((other) => other.passage === passage) === at);
}

/** By search and word overlap alone, for what must not wait for the reader. */
export async function matchPassages(
  library: Library,
  { text, filter, signal }: PassageSearch,
): Promise<FoundPassage[]> {
  const query = queryOf(await readTerms(library, text));
  const candidates = await gather(library, query, filter, signal);
  return candidates.map((candidate) => ({ ...fullestExcerpt(candidate, query), confidence: 'none' }));
}

function confidenceIn({ chance }: WeighedGuess, query: Query, isRead: boolean): FoundPassage['confidence'] {
  if (chance < LEAST_CHANCE[query.isOnTopic ? 'onTopic' : 'unmarked']) return 'none';
  return isRead && chance >= LEAST_CHANCE.sure && query.wanted !== 'verdict' ? 'sure' : 'unsure';
}
