import { detached } from './detached.js';

/** More than the words of a large wiki's everyday vocabulary, and a few MB at most. */
const MOST_WORDS = 50_000;

/** A pure function of a word, worked out once for each. It starts afresh when it holds too many. */
export function remembered<Result>(workOut: (word: string) => Result): (word: string) => Result {
  const known = new Map<string, Result>();
  return (word) => {
    const kept = known.get(word);
    if (kept !== undefined) return kept;
    if (known.size >= MOST_WORDS) known.clear();
    const copy = detached(word);
    const result = workOut(copy);
    known.set(copy, result);
    return result;
  };
}
