import type { Entry } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import { answerFromProse, type PassageSearch } from './answer-from-prose.js';
import type { Library } from './library/library.js';
import { fullestExcerpt } from './reading/excerpts.js';
import { gather } from './reading/gather.js';
import { queryOf } from './reading/query.js';
import { readTerms } from './terms/read-terms.js';

/** One sentence of a passage that bears on a search. */
export interface FoundPassage {
  passage: Passage;
  /** Whose page it is on. */
  entry: Entry;
  sentence: string;
  /** The share of the question's keywords in it, from 0 to 1. */
  coverage: number;
  /** `none` where it only ranks first because something must. */
  confidence: 'sure' | 'unsure' | 'none';
  /** Whom it gives as the answer. */
  answer?: Entry;
}

/** The sentences that answer a question, the likeliest first, one from each passage. */
export async function findPassages(library: Library, search: PassageSearch): Promise<FoundPassage[]> {
  const { guesses, ranked, confidence } = await answerFromProse(library, search);
  const all: FoundPassage[] = [
    ...guesses.map(({ excerpt, entry }, at) => ({
      ...excerpt,
      answer: entry,
      confidence: at === 0 ? confidence : ('none' as const),
    })),
    ...ranked.flatMap(fullestExcerpt).map((excerpt) => ({ ...excerpt, confidence: 'none' as const })),
  ];
  return all.filter(({ passage }, at) => all.findIndex((other) => other.passage === passage) === at);
}

/** By search and word overlap alone, for what must not wait for the reader. */
export async function matchPassages(
  library: Library,
  { text, filter, signal }: PassageSearch,
): Promise<FoundPassage[]> {
  const candidates = await gather(library, queryOf(await readTerms(library, text)), filter, signal);
  return candidates.flatMap(fullestExcerpt).map((excerpt) => ({ ...excerpt, confidence: 'none' }));
}
