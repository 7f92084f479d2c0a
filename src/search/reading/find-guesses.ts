import type { EntryFilter } from '../../lore/entry.js';
import type { Library } from '../library/library.js';
import { type Candidate, gather } from './gather.js';
import { type Guess, guessesIn } from './guesses.js';
import { kindCheckFor } from './kinds.js';
import type { Query } from './query.js';
import { type ReadExcerpt, readClosely, skim } from './read-closely.js';
import { isTheVictim } from './sides.js';
import { type Signs, signsOf } from './signs.js';
import { supportAmong } from './support.js';
import { isSpokenOf, tiesOf } from './ties.js';

export interface Reading {
  query: Query;
  candidates: Candidate[];
  excerpts: ReadExcerpt[];
  guesses: (Guess & { signs: Signs })[];
  /** False where words were counted in the reader's place. */
  isRead: boolean;
}

/** Searches, reads, and gives all that may be the answer, each with what speaks for and against it. */
export async function findGuesses(
  library: Library,
  query: Query,
  filter?: EntryFilter,
  signal?: AbortSignal,
): Promise<Reading> {
  const ties = await tiesOf(library, query);
  const candidates = await gather(library, query, filter, signal);
  if (candidates.length === 0) return { query, candidates, excerpts: [], guesses: [], isRead: false };
  const read = await library.withReader((reader, options) => readClosely(reader, query, candidates, options), signal);
  const excerpts = read ?? skim(query, candidates);
  const namesKind = await kindCheckFor(query);
  const findings = { query, ties, namesKind, support: supportAmong(query, candidates, excerpts) };
  const guesses = excerpts
    .flatMap((excerpt) => guessesIn(library, query, excerpt))
    .filter(({ text, entry }) => query.wanted === 'account' || !isSpokenOf(entry?.name ?? text, query, ties))
    .filter(({ text, excerpt }) => !isTheVictim(query, excerpt, text))
    .map((guess) => ({ ...guess, signs: signsOf(guess, findings) }));
  return { query, candidates, excerpts, guesses, isRead: read !== undefined };
}
