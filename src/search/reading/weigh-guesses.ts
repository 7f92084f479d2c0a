import type { Reading } from './find-guesses.js';
import type { Guess } from './guesses.js';
import type { Query } from './query.js';
import type { Signs } from './signs.js';
import { WEIGHTS } from './weights.js';

export interface WeighedGuess extends Guess {
  /** How likely its answer is to be right, over all the guesses that give it. */
  chance: number;
}

export function tableFor({ wanted }: Query, isRead: boolean): keyof typeof WEIGHTS {
  return isRead ? (wanted === 'account' ? 'account' : 'fact') : 'unread';
}

/** The likeliest answer first, each once, by its best guess. The chances leave room for no answer being right. */
export function weighGuesses({ guesses, query, isRead }: Reading): WeighedGuess[] {
  const weights = Object.entries(WEIGHTS[tableFor(query, isRead)]) as [keyof Signs, number][];
  const odds = guesses
    .map((guess) => {
      const logit = weights.reduce((sum, [name, weight]) => sum + weight * Number(guess.signs[name]), 0);
      return { guess, odds: Math.exp(logit) };
    })
    .sort((a, b) => b.odds - a.odds);
  const total = odds.reduce((sum, each) => sum + each.odds, 1);
  const answers = new Map<string, WeighedGuess>();
  for (const { guess, odds: each } of odds) {
    const answer = answers.get(guess.key) ?? { ...guess, chance: 0 };
    answers.set(guess.key, { ...answer, chance: answer.chance + each / total });
  }
  return [...answers.values()].sort((a, b) => b.chance - a.chance);
}
