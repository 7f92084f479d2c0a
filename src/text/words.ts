import { foldName } from './names.js';

export interface Word {
  /** As typed, less a possessive ending. */
  text: string;
  folded: string;
  start: number;
  end: number;
  isPossessive: boolean;
  /** Capitalised where grammar does not ask for it, which marks a name. */
  isProper: boolean;
  /** Position of its sentence, from 0. */
  sentence: number;
  /** The punctuation between it and the next word. */
  after: string;
}

const WORD = /[\p{L}\p{M}\p{N}]+(?:['’`´][\p{L}\p{M}]+)*(?:(?<=s)['’](?![\p{L}]))?/gu;
const POSSESSIVE = /['’`´]s?$/iu;

export function splitWords(text: string): Word[] {
  const matches = [...text.matchAll(WORD)];
  const capitals = matches.filter(([word]) => /^\p{Lu}/u.test(word)).length;
  // In A Heading Or When SHOUTING, capitals say nothing.
  const capitalsCount = matches.length < 5 || capitals < matches.length * 0.8;
  let sentence = 0;
  let opensSentence = true;
  return matches.map((match, position) => {
    const bare = match[0].replace(POSSESSIVE, '');
    const after = text.slice(match.index + match[0].length, matches[position + 1]?.index);
    const word: Word = {
      text: bare,
      folded: foldName(bare),
      start: match.index,
      end: match.index + bare.length,
      isPossessive: bare !== match[0],
      isProper: capitalsCount && !opensSentence && /^\p{Lu}.*\p{Ll}/u.test(bare),
      sentence,
      after: after.trim(),
    };
    opensSentence = /[.?!]\S*\s/.test(after) && word.folded !== 'vs';
    if (opensSentence) sentence++;
    return word;
  });
}
