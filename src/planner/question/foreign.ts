import { splitWords } from '../../text/words.js';

/** Question words of Spanish, Portuguese, French, Italian, German, Dutch and Polish, folded. */
const INTERROGATIVES = new Set(
  `quien quienes que cual cuales quem qual quais qui quel quelle quels pourquoi chi quale quali perche wer welche welcher
  warum wie welke kto kim jaki`.split(/\s+/),
);
const LONGEST_NAME = 2;
/** Without spaces, a question is told from a name by its particles, or by a run longer than names are. */
const UNSPACED = /[はがの].*[？?か]|[\p{Script=Han}\p{Script=Thai}]{6}/u;

/** True of a question that is plainly not in English. A name in its own script is not. */
export function looksForeign(question: string): boolean {
  if (question.includes('¿') || UNSPACED.test(question)) return true;
  const words = splitWords(question).map(({ folded }) => folded);
  const inOtherScript = words.filter((word) => /\p{L}/u.test(word) && !/\p{Script=Latin}/u.test(word));
  return INTERROGATIVES.has(words[0] ?? '') || inOtherScript.length > Math.max(LONGEST_NAME, words.length / 2);
}
