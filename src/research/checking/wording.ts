import { isAdverb, isFunctionWord } from '../../extract/relations/language/words.js';
import type { Catalog } from '../../search/library/catalog.js';
import { stemsOf } from '../../search/reading/stems.js';
import { foldName } from '../../text/names.js';
import { splitWords } from '../../text/words.js';
import type { Backing } from './backing.js';
import { languageOf } from './language-of.js';
import { ENGLISH, JAPANESE, type Language } from './languages.js';
import { type Name, namesIn } from './names.js';
import { numbersIn, type StatedNumber } from './numbers.js';
import { QUOTED } from './quotations.js';

/** What the words of one statement show of it. */
export interface Wording {
  language: Language;
  names: Name[];
  numbers: StatedNumber[];
  /** A question, an invitation to ask one, or an interjection. */
  statesNothing: boolean;
  /** It speaks of the sources or of the bot. */
  isAside: boolean;
  denies: boolean;
  /** It has no name, number, "he" or "she", and is short: "There is more to the story." */
  isBare: boolean;
  /** Of its telling words, less names and numbers. Only English can be compared. */
  stems: string[];
  /** How many of those the backing lacks. */
  strayWords(backing: Backing): number;
  /** Whether enough of its words are the backing's. */
  echoes(backing: Backing): boolean;
  /** Whether it is short, and adds too few words to the backing's to hold a fact of its own: "So she stalled." */
  connects(backing: Backing): boolean;
}

const LONGEST_CONNECTING = 14;
/** A Japanese word is about this many characters. */
const CHARACTERS_A_WORD = 2.5;
const PERSON = /\b(?:he|she|his|her|him)\b/;
/** A paraphrase keeps about half of its source's telling words, and an invention hardly any. */
const ECHOED_SHARE = 0.4;
const MOST_CONNECTING_WORDS = 2;

/** `usual` is the language of the whole answer. */
export function readWording(statement: string, usual: Language, catalog: Catalog): Wording {
  const text = statement.replace(QUOTED, (quoted) => (/[?？]\W*$/.test(quoted) ? '' : quoted));
  const own = languageOf(text);
  // An English answer has no foreign sentences, only ones with many rare words; a foreign one may quote English.
  const language = usual !== ENGLISH && own === ENGLISH && /^["“]/.test(text) ? ENGLISH : usual;
  const folded = language === JAPANESE ? text : foldName(text);
  const words = splitWords(text);
  const names = namesIn(text, language, catalog);
  const numbers = numbersIn(text, language);
  const length = language === JAPANESE ? text.length / CHARACTERS_A_WORD : words.length;
  const isAside = language.asides.test(folded);
  const named = new Set([...names, ...numbers].map((one) => one.text));
  const telling = words.filter(
    (word) =>
      !named.has(word.text) &&
      !ENGLISH.common.has(word.folded) &&
      !isFunctionWord(word.folded) &&
      !isAdverb(word.folded),
  );
  const stems = [...new Set(telling.flatMap((word) => stemsOf(word.folded)))];
  const strayWords = ({ terms }: Backing): number => stems.filter((stem) => !terms.has(stem)).length;
  const isShort = length <= LONGEST_CONNECTING;
  const isBare = names.length + numbers.length === 0 && isShort && !PERSON.test(folded);
  const opensWithOffer = language.offers.test(folded.split(' ').slice(0, 2).join(' '));
  return {
    language,
    names,
    numbers,
    statesNothing:
      /[?？]\W*$/.test(text) ||
      (isBare && words.length === 1 && text.endsWith('!')) ||
      opensWithOffer ||
      (isAside && language.offers.test(folded)),
    isAside,
    denies: language.denials.test(folded),
    isBare,
    stems,
    strayWords,
    echoes: (backing) => strayWords(backing) <= (1 - ECHOED_SHARE) * (stems.length + names.length),
    connects: (backing) => isBare || (isShort && names.length === 0 && strayWords(backing) <= MOST_CONNECTING_WORDS),
  };
}
