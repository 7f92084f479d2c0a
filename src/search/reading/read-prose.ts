import type { EntryFilter } from '../../lore/entry.js';
import { foldName } from '../../text/names.js';
import type { Library } from '../library/library.js';
import { type Candidate, gather } from './gather.js';
import { type Guess, guessesIn } from './guesses.js';
import { kindCheckFor } from './kinds.js';
import { type Query, wantsShortAnswer } from './query.js';
import { type RankedPassage, readClosely, skim } from './read-closely.js';
import { signsOfGuess } from './signs.js';
import { supportAmong } from './support.js';
import { signsOfTelling, type Telling, tellingsIn } from './tellings.js';
import { isSpokenOf, tiesOf } from './ties.js';
import type { Signed } from './weigh.js';

export interface Reading {
  query: Query;
  candidates: Candidate[];
  /** Those that were ranked, the best first. */
  passages: RankedPassage[];
  /** Short answers, where the question asks for one. A relative whom the graph does not hold is against it. */
  guesses: Signed<Guess & { isAgainstGraph: boolean }>[];
  tellings: Signed<Telling>[];
  /** False where words were counted in the reader's place. */
  isRead: boolean;
}

/** Searches, reads, and gives all that may be the answer, each with what speaks for and against it. */
export async function readProse(
  library: Library,
  query: Query,
  { filter, signal, isSkimmed }: { filter?: EntryFilter; signal?: AbortSignal; isSkimmed?: boolean } = {},
): Promise<Reading> {
  const candidates = await gather(library, query, filter, signal);
  if (candidates.length === 0) return { query, candidates, passages: [], guesses: [], tellings: [], isRead: false };
  const read = isSkimmed
    ? undefined
    : await library.withReader((reader, options) => readClosely(reader, query, candidates, options), signal);
  const close = read ?? skim(query, candidates);
  const support = supportAmong(query, candidates, close.excerpts);
  const tellings = tellingsIn(close).map((telling) => ({ ...telling, signs: signsOfTelling(telling, query, support) }));
  const reading = { query, candidates, passages: close.passages, tellings, isRead: read !== undefined };
  if (!wantsShortAnswer(query)) return { ...reading, guesses: [] };

  const [ties, namesKind] = await Promise.all([tiesOf(library, query), kindCheckFor(query)]);
  const guesses = close.excerpts
    .flatMap((excerpt) => guessesIn(library, query, excerpt))
    .filter(({ text, entry }) => !isSpokenOf(entry?.name ?? text, query, ties))
    .map((guess) => ({
      ...guess,
      isAgainstGraph: query.asksForKin && !ties.relatives.has(foldName(guess.entry?.name ?? guess.text)),
      signs: signsOfGuess(guess, { query, ties, namesKind, support }),
    }));
  return { ...reading, guesses };
}
