import anyAscii from 'any-ascii';
import { hasGlyphs } from './fonts.js';

const INVISIBLE = /[\p{C}\p{Variation_Selector}\p{Me}]/gu;
const PRINTABLE_ASCII = /[ -~]/;
const PILED_MARKS = /(\p{M}{2})\p{M}+/gu;

/** The text in characters that the bundled font has: other scripts are transliterated, and emoji dropped. */
export function drawable(text: string): string {
  const tidy = text.replace(/\s/g, ' ').replace(INVISIBLE, '').normalize('NFC').replace(PILED_MARKS, '$1');
  return [...tidy].map(drawableCharacter).join('').replace(/ +/g, ' ').trim();
}

/** False when so much would be transliterated that its writer would not recognise it. */
export function isLegible(text: string): boolean {
  const letters = text.match(/[\p{L}\p{N}]/gu) ?? [];
  return letters.filter(isInFont).length > letters.length * 0.7;
}

function drawableCharacter(character: string): string {
  if (isInFont(character)) return character;
  return /[\p{L}\p{M}\p{N}\p{P}]/u.test(character) ? anyAscii(character) : ' ';
}

function isInFont(character: string): boolean {
  return PRINTABLE_ASCII.test(character) || (hasGlyphs(character, 'regular') && hasGlyphs(character, 'bold'));
}
