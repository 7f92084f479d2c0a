import { foldName } from '../../../text/names.js';

/** What differs between two transliterations of one name. */
const VARIATIONS: [RegExp, string][] = [
  [/kh/g, 'ch'],
  [/k/g, 'c'],
  [/phth/g, 'pth'],
  [/sh/g, 's'],
  [/w/g, 'v'],
  [/y/g, 'i'],
  [/a[ei]/g, 'e'],
  [/oi/g, 'oe'],
  [/iei/g, 'ei'],
  [/ou/g, 'u'],
  [/os\b/g, 'us'],
  [/([aeiu])\1/g, '$1'],
  [/(?<=[^aeiou])r$/, ''],
];

export function nameKey(name: string): string {
  return foldName(name).replace(/^the /, '');
}

/** Equal for "Klytaios" and "Clitaeus". Short names differ too little to be compared so. */
export function spellingKey(name: string): string {
  const key = nameKey(name);
  return key.length < 4 ? key : VARIATIONS.reduce((text, [from, to]) => text.replace(from, to), key);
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
