import { splitWords } from '../../text/words.js';
import { ENGLISH, type Language } from './languages.js';

export interface StatedNumber {
  text: string;
  value: number;
  /** Where it ends in the text. */
  end: number;
}

const DIGITS = /\d{1,3}(?:[,.\u00a0\u202f ]\d{3})+(?!\d)|\d+/g;
const AND = /^(?:and|y|e|et|und|и)$/;
const LIST_SEPARATOR = /[,;、]| (?:and|or|y|e|et|und|и) /;
const NAME = /[\p{Lu}\p{Script=Katakana}]/u;
/** English words that give a number without being one. */
const IMPLIED: [RegExp, number][] = [
  [/\b(?:twice|both|pair|couple|twins?|second|double)\b/i, 2],
  [/\b(?:thrice|triad|trio|trinity|triple|triplets)\b/i, 3],
];

/** In digits, or in the words of its language: "twenty-seven" is one number. */
export function numbersIn(text: string, language: Language): StatedNumber[] {
  const inDigits = [...text.replace(/[０-９]/g, (digit) => digit.normalize('NFKC')).matchAll(DIGITS)].map(
    ({ 0: digits, index }) => ({
      text: digits,
      value: Number(digits.replace(/\D/g, '')),
      end: index + digits.length,
    }),
  );
  const inWords: (StatedNumber & { start: number })[] = [];
  for (const word of splitWords(text)) {
    const value = language.numbers.get(word.folded);
    if (value === undefined) continue;
    const last = inWords.at(-1);
    const whole = last && continued(last.value, text.slice(last.end, word.start), value);
    const start = whole ? (inWords.pop()?.start ?? 0) : word.start;
    inWords.push({ text: text.slice(start, word.end), value: whole ?? value, start, end: word.end });
  }
  return [...inDigits, ...inWords];
}

/** Every number that a source can be said to give. It errs on the side of more. */
export function numbersBorneBy(text: string): Set<number> {
  const stated = numbersIn(text, ENGLISH).map(({ value }) => value);
  const parts = splitWords(text).flatMap(({ folded }) => ENGLISH.numbers.get(folded.replace(/(?:fold|s)$/, '')) ?? []);
  const implied = IMPLIED.flatMap(([words, value]) => (words.test(text) ? value : []));
  return new Set([...stated, ...parts, ...implied]);
}

/** True of "three sons: A, B and C", which needs no source for its "three". */
export function countsWhatFollows({ value, end }: StatedNumber, sentence: string): boolean {
  const [first = '', ...later] = sentence
    .slice(end)
    .replace(/\([^()]*\)/g, '')
    .split(LIST_SEPARATOR);
  // The sentence may go on after its list, with names that are no part of it.
  const listed = later.findIndex((item) => item.trim() !== '' && !NAME.test(item.trim().charAt(0)));
  const counts = [later, later.slice(0, listed < 0 ? undefined : listed)].map(
    (items) => [first, ...items].filter((item) => NAME.test(item)).length,
  );
  return counts.includes(value);
}

function continued(before: number, between: string, value: number): number | undefined {
  const gap = between.replace('-', ' ').trim();
  if (value >= 100) return gap === '' && before < value ? before * value : undefined;
  const fits = (before % 100 === 0 && value < 100) || (before % 100 >= 20 && before % 10 === 0 && value < 10);
  return fits && (gap === '' || AND.test(gap)) ? before + value : undefined;
}
