import { foldName } from './names.js';

/** A word, a possessive ending or one mark of punctuation. `text.slice(start, end)` is its text. */
export interface TextToken {
  kind: 'word' | 'possessive' | 'mark';
  text: string;
  start: number;
  end: number;
}

const APOSTROPHE = "['’`´‘]";
const ENDING = `${APOSTROPHE}[sS](?![\\p{L}\\p{M}\\p{N}])`;
const POSSESSIVE = `(?<=[\\p{L}\\p{M}\\p{N}.)])${ENDING}|(?<=s)['’](?!\\p{L})`;
const scanner = (joiners: string): RegExp =>
  new RegExp(`(${POSSESSIVE})|([\\p{L}\\p{N}](?:[\\p{L}\\p{M}\\p{N}]|(?!${ENDING})${joiners}(?=\\p{L}))*)|\\S`, 'gu');
const SPLITTING_HYPHENS = scanner(APOSTROPHE);
const KEEPING_HYPHENS = scanner(`(?:${APOSTROPHE}|-)`);
const POSSESSIVE_ENDINGS = /(?<=\p{L}\p{M}{0,3})['’]s(?![\p{L}\p{N}])/giu;

/** Prose wants "half-sister" as one word; a question, typed any way, wants two. */
export function scanTokens(text: string, { keepsHyphens = false } = {}): TextToken[] {
  return [...text.matchAll(keepsHyphens ? KEEPING_HYPHENS : SPLITTING_HYPHENS)].map((match) => ({
    kind: match[1] ? 'possessive' : match[2] ? 'word' : 'mark',
    text: match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** The words alone, folded, where their places do not matter. Stored keywords are made with it. */
export function foldedWords(text: string): string[] {
  return foldName(text.replace(POSSESSIVE_ENDINGS, '')).split(' ').filter(Boolean);
}
