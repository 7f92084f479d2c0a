import { contentOf } from '../terms/terms.js';
import type { Query } from './query.js';
import { stemsOf } from './stems.js';
import type { WeighedGuess } from './weigh-guesses.js';

/** Above this chance, a first answer is kept whatever it repeats. */
const GOOD_ENOUGH = 0.4;

/**
 * "How did A overcome B?" finds the many sentences that say that he did, while the one that says how has another verb.
 * Gives the question without its verb, where the first reading found nothing likely.
 */
export function withoutVerb(query: Query, best: WeighedGuess | undefined): string | undefined {
  const [doer, other, ...more] = query.parties;
  const isPlainDeed = /^how did\b/i.test(query.text) && contentOf(query.asking).length === 1 && more.length === 0;
  const isInDoubt = (best?.chance ?? 0) < GOOD_ENOUGH;
  return isPlainDeed && isInDoubt && doer && other ? `What did ${doer} do to ${other}?` : undefined;
}

/** True of a quote that only says again, in the question's own verb, that it happened. */
export function repeatsVerb({ excerpt }: WeighedGuess, { asking }: Query): boolean {
  return contentOf(asking).some(({ text }) => stemsOf(text).some((stem) => excerpt.ownStems.has(stem)));
}
