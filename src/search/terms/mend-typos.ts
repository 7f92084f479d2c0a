import { CULTURE_SYNONYMS, ROLE_SYNONYMS } from '../../lore/vocabulary.js';
import { isEnglishWord, nearestSpelling } from '../../text/spelling.js';
import { splitWords, type Word } from '../../text/words.js';
import type { NameIndex } from '../library/name-index.js';
import { LEXICON } from './lexicon.js';

const TAG_WORDS = new Set([...CULTURE_SYNONYMS.keys(), ...ROLE_SYNONYMS.keys()]);
const KNOWN_WORDS = [...LEXICON.keys(), ...TAG_WORDS].filter((phrase) => phrase.length > 3 && !phrase.includes(' '));

/** Restores a name's missing apostrophe, and corrects the words that the parser goes by. Names are left to it. */
export function mendTypos(text: string, names: NameIndex): string {
  const words = splitWords(text);
  return words.reduceRight((mended, word, at) => {
    const spelling = respelt(word, words[at + 1], names);
    return spelling ? mended.slice(0, word.start) + spelling + mended.slice(word.end) : mended;
  }, text);
}

function respelt(word: Word, next: Word | undefined, names: NameIndex): string | undefined {
  const { folded } = word;
  const isTag = TAG_WORDS.has(folded) || TAG_WORDS.has(folded.replace(/s$/, ''));
  if (word.isPossessive || isTag || LEXICON.has(folded) || names.exact(folded).length > 0) return undefined;

  const owner = folded.match(/^(.{2,})s$/)?.[1];
  const ownsRelative = LEXICON.get(next?.folded ?? '')?.kind === 'kin';
  const isEnglish = isEnglishWord(folded);
  if (
    owner &&
    names.exact(owner).length > 0 &&
    next &&
    word.after === '' &&
    (ownsRelative || (!isEnglish && names.ofKind(folded).length === 0))
  ) {
    return `${word.text.slice(0, -1)}'s`;
  }
  if (isEnglish || folded.length < 5 || names.near(folded)) return undefined;
  const nearest = nearestSpelling(folded, KNOWN_WORDS);
  // A capitalised word is more likely a name that we do not know than a slip, unless it is a culture.
  return nearest && (!word.isProper || CULTURE_SYNONYMS.has(nearest)) ? nearest : undefined;
}
