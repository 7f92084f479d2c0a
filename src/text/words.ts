import { foldName } from './names.js';
import { scanTokens } from './tokens.js';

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

export function splitWords(text: string): Word[] {
  const tokens = scanTokens(text);
  const words = tokens.flatMap((token, at) =>
    token.kind === 'word'
      ? { ...token, ending: tokens[at + 1]?.kind === 'possessive' ? tokens[at + 1] : undefined }
      : [],
  );
  const capitals = words.filter((word) => /^\p{Lu}/u.test(word.text)).length;
  // In A Heading Or When SHOUTING, capitals say nothing.
  const capitalsCount = words.length < 5 || capitals < words.length * 0.8;
  let sentence = 0;
  let opensSentence = true;
  return words.map(({ text: bare, start, end, ending }, position) => {
    const after = text.slice(ending?.end ?? end, words[position + 1]?.start);
    const word: Word = {
      text: bare,
      folded: foldName(bare),
      start,
      end,
      isPossessive: ending !== undefined,
      isProper: capitalsCount && !opensSentence && /^\p{Lu}.*\p{Ll}/u.test(bare),
      sentence,
      after: after.trim(),
    };
    opensSentence = /[.?!]\S*\s/.test(after) && word.folded !== 'vs';
    if (opensSentence) sentence++;
    return word;
  });
}
