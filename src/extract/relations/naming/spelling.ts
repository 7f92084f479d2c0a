import { remembered } from '../../../base/remembered.js';
import type { Entry } from '../../../lore/entry.js';
import { foldName } from '../../../text/names.js';
import { isEnglishWord } from '../../../text/spelling.js';
import { soundKey } from '../../../text/transliteration.js';
import { NUMBERS } from '../language/words.js';

export const nameKey = remembered((name: string): string => foldName(name).replace(/^the /, ''));

/** Equal for "Klytaios" and "Clitaeus". Short names differ too little to be compared so. */
export const spellingKey = remembered((name: string): string => {
  const key = nameKey(name);
  return key.length < 4 ? key : soundKey(key);
});

/** Equal for "Lava" and "Luv": vowels are what transliterations most disagree on. */
export const consonantsOf = remembered((name: string): string =>
  soundKey(`${nameKey(name)} `).replace(/(?<!^)[aeiou ]|(?<=.{4})s $/g, ''),
);

/** Short names sound alike by chance, so one that a dictionary holds is no misspelling of another. */
export function isWordOfItsOwn(name: string): boolean {
  return spellingKey(name).length <= 4 && isEnglishWord(nameKey(name));
}

/** Whether one could be an inflected or shortened form of the other. */
export function looksAlike(a: string, b: string): boolean {
  return spellingKey(a).slice(0, 4) === spellingKey(b).slice(0, 4);
}

/** Whether the text is the name with some inner letters swapped. */
export function isSlipFor(text: string, name: string): boolean {
  const letters = (word: string): string => [...word].sort().join('');
  return text.length > 4 && text.startsWith(name.slice(0, 2)) && letters(text) === letters(name);
}

/** Equal for a group's name and the word for one of them: "Titans", "Titaness". */
export function singularKey(word: string): string {
  return nameKey(word).replace(/(?<=\w{3})(?:ess(?:es)?|ies|es|s|e|y)$/, '');
}

/** The words by which a text may call a group or one of its members. */
export function groupKeys({ name, aliases }: Entry): string[] {
  const [count, ...rest] = name.split(' ');
  const uncounted = NUMBERS.has(count?.toLowerCase() ?? '') ? [rest.join(' ')] : [];
  return [...new Set([name, ...uncounted, ...aliases].map(singularKey))].filter(Boolean);
}
