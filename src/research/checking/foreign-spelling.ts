import anyAscii from 'any-ascii';
import { foldName } from '../../text/names.js';
import { slipsBetween } from '../../text/spelling.js';
import { soundKey } from '../../text/transliteration.js';

/** What differs between the ways that languages write one name, beyond what `soundKey` evens out. */
const VARIATIONS: [RegExp, string][] = [
  [/h/g, ''],
  [/x/g, 'ks'],
  [/z/g, 's'],
  [/(?<=[ae])v(?![aeiou])/g, 'u'],
  [/(.)\1+/g, '$1'],
];
/** Katakana has no l, and puts a vowel after every consonant. */
const KANA_VARIATIONS: [RegExp, string][] = [
  [/l/g, 'r'],
  [/v/g, 'b'],
  [/(?<=[^aeiou])u/g, ''],
];
/** Greek and Latin endings, and the cases of the languages that inflect names. */
const ENDING = /(?<=.{3})(?:[aeiou]+[smn]?|s)$/;
/** A stem forgives one slip from this length, and two from twice this length. */
const LETTERS_A_SLIP = 4;

export function isKana(word: string): boolean {
  return /\p{Script=Katakana}/u.test(word);
}

/** A name as a foreign word is compared with it: in Latin letters, by sound, without its ending. */
export function foreignStem(name: string, asKana: boolean): string {
  const latin = foldName(anyAscii(name.replaceAll('ー', '')));
  // A final r is an ending only in Old Norse, and other languages keep it.
  const sound = latin.endsWith('r') ? `${soundKey(latin.slice(0, -1))}r` : soundKey(latin);
  const variations = asKana ? [...KANA_VARIATIONS, ...VARIATIONS] : VARIATIONS;
  return variations.reduce((key, [pattern, plain]) => key.replace(pattern, plain), sound).replace(ENDING, '');
}

/** Whether two stems may be one name in two languages. */
export function resembles(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  if (shorter >= LETTERS_A_SLIP - 1 && (a.startsWith(b) || b.startsWith(a)) && Math.abs(a.length - b.length) <= 2)
    return true;
  return slipsBetween(a, b) <= Math.floor(Math.max(a.length, b.length) / LETTERS_A_SLIP);
}
