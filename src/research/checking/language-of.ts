import { isEnglishWord } from '../../text/spelling.js';
import { splitWords } from '../../text/words.js';
import { ENGLISH, JAPANESE, LANGUAGES, type Language } from './languages.js';

const NEVER = /(?!)/;
/** Any other language: only its digits and its well-known names are checked. */
const OTHER: Language = {
  code: '',
  common: new Set(),
  numbers: new Map(),
  denials: NEVER,
  asides: NEVER,
  offers: NEVER,
};

/** Of lower-case words, the share that must be in the dictionary for a text to be English. */
const ENGLISH_SHARE = 0.7;

/** Undefined for a text too short to tell, such as a name alone. */
export function languageOf(text: string): Language | undefined {
  if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text) && !/\b[a-z]+ [a-z]+\b/.test(text)) return JAPANESE;
  const words = splitWords(text);
  const votes = LANGUAGES.map((language) => words.filter(({ folded }) => language.common.has(folded)).length);
  const plain = words.filter((word) => /^[\p{Ll}\p{Lo}]/u.test(word.text));
  const known = plain.filter(
    ({ folded }) => ENGLISH.common.has(folded) || isEnglishWord(folded) || ENGLISH.denials.test(folded),
  );
  const isLikeEnglish = known.length >= ENGLISH_SHARE * plain.length;
  const most = Math.max(...(isLikeEnglish ? votes : votes.slice(1)));
  if (plain.length === 0) return undefined;
  if (most === 0) return isLikeEnglish ? undefined : OTHER;
  return LANGUAGES.find((language, at) => votes[at] === most && (isLikeEnglish || language !== ENGLISH));
}
