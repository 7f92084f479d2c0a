import type { Entry, EntryFilter } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import { BEINGS } from '../lore/relation-kinds.js';
import type { Library } from './library/library.js';
import { fullestExcerpt } from './reading/excerpts.js';
import { findGuesses } from './reading/find-guesses.js';
import { gather } from './reading/gather.js';
import { isForeignTo, type Query, queryOf, type Wanted } from './reading/query.js';
import { type WeighedGuess, weighGuesses } from './reading/weigh-guesses.js';
import { readTerms } from './terms/read-terms.js';
import { termsOf } from './terms/terms.js';

export interface PassageSearch {
  text: string;
  filter?: EntryFilter;
  signal?: AbortSignal;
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
  /** On the first of the results: another answer that is nearly as likely. */
  rival?: FoundPassage;
}

/**
 * The least chance at which an answer is sure. The chances of a how or a why run too high, and so do those of a being,
 * as nearly every sentence names somebody. A yes or no from prose is never sure.
 */
export const SURE_CHANCE: Record<Wanted, number> = { something: 0.65, someone: 0.8, account: 0.9, verdict: Infinity };
/**
 * The least chance worth a guess. A question that says nothing of myth needs more to show that it is ours. A long shot
 * that names an entry is at least a page to try.
 */
const LEAST_CHANCE = { ofEntry: 0.04, onTopic: 0.15, unmarked: 0.25 };
/** A second answer is worth naming if it is at least this likely, beside the first. */
const RIVAL_SHARE = 0.4;

/** The passages that answer a question, the likeliest first. */
export async function findPassages(library: Library, { text, filter, signal }: PassageSearch): Promise<FoundPassage[]> {
  const query = queryOf(await readTerms(library, text));
  const reading = await findGuesses(library, query, filter, signal);
  const { candidates, excerpts, isRead } = reading;
  const weighed = weighGuesses(reading);
  const answers = weighed.map((guess): FoundPassage => {
    const answer = guess.text ? { text: guess.text, entry: guess.entry } : undefined;
    return { ...guess.excerpt, answer, confidence: confidenceIn(guess, query, isRead) };
  });
  const [best, next] = weighed;
  if (answers[0] && best && next && isRival(next, best)) answers[0].rival = answers[1];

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

function isRival(next: WeighedGuess, best: WeighedGuess): boolean {
  const isRewording =
    Boolean(next.text && best.text) && (next.text.includes(best.text) || best.text.includes(next.text));
  return next.chance >= RIVAL_SHARE * best.chance && !isRewording;
}

function confidenceIn(
  { chance, entry, excerpt }: WeighedGuess,
  query: Query,
  isRead: boolean,
): FoundPassage['confidence'] {
  if (excerpt.passageCoverage === 0) return 'none';
  const isNamed = query.wanted === 'someone' && entry !== undefined;
  if (chance < LEAST_CHANCE[query.isOnTopic ? (isNamed ? 'ofEntry' : 'onTopic') : 'unmarked']) return 'none';
  // The models find an answer in any text, even to a question about someone of whom the sources have never heard.
  const missesName = termsOf(query.asking, 'stranger').some(({ isInSources, isProper }) => isProper && !isInSources);
  const wanted = entry && BEINGS.includes(entry.type) ? 'someone' : query.wanted;
  // Counterparts share their pages' words, so the models take the one for the other.
  const isOfOtherCulture = wanted === 'someone' && entry !== undefined && isForeignTo(query, entry);
  return isRead && chance >= SURE_CHANCE[wanted] && !missesName && !isOfOtherCulture ? 'sure' : 'unsure';
}
