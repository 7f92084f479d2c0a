import { namesTie } from '../language/ties.js';
import { isSourceName } from '../language/traditions.js';
import {
  DESCRIPTORS,
  DETERMINERS,
  isFunctionWord,
  isVerb,
  KIN_ADJECTIVES,
  NUMBERS,
  RELATIVES,
} from '../language/words.js';
import { type Reader, skip, wordAt } from './reader.js';

/** The words between an article and the name or noun of kinship that they describe. */
export interface Modifiers {
  end: number;
  words: string[];
  culture?: string;
}

const MOST_WORDS = 5;

/** After an article or a possessive (`isOpen`) any adjective or noun may stand; otherwise only the usual ones. */
export function readModifiers(reader: Reader, start: number, isOpen: boolean): Modifiers {
  const modifiers: Modifiers = { end: start, words: [] };
  while (modifiers.words.length < MOST_WORDS) {
    const token = reader.tokens[modifiers.end];
    if (!token || !isModifier(reader, modifiers.end, isOpen)) break;
    modifiers.words.push(token.word);
    modifiers.culture ??= token.culture;
    modifiers.end = DESCRIPTORS.has(token.word) ? skipDomain(reader, modifiers.end + 1) : modifiers.end + 1;
    if (wordAt(reader, modifiers.end) === 'and' && isAdjectivePair(reader, modifiers.end, isOpen)) modifiers.end++;
  }
  return modifiers;
}

function isModifier(reader: Reader, at: number, isOpen: boolean): boolean {
  const [token, next] = [reader.tokens[at], reader.tokens[at + 1]];
  if (!token) return false;
  // A name directly before another says what kind of being the second is.
  if (token.isName) return isOpen && (isSourceName(token.text) || next?.isName || DESCRIPTORS.has(next?.word ?? ''));
  const { word } = token;
  if (namesTie(word)) return namesTie(next?.word ?? '') || DESCRIPTORS.has(next?.word ?? '');
  if (token.culture || DESCRIPTORS.has(word) || KIN_ADJECTIVES.has(word) || NUMBERS.has(word)) return true;
  if (/^\d|^most$|^important$|-god(?:dess)?$|-nymph$/.test(word)) return true;
  // "(the son of) sun god A"
  const opensTitle = wordAt(reader, at - 1) === 'of' && /^god(?:dess)?$/.test(next?.word ?? '');
  if (!(isOpen || opensTitle) || !/^\p{L}/u.test(word) || isFunctionWord(word)) return false;
  if (isVerb(word)) return namesTie(next?.word ?? '') && !/^(?:is|was|are|were|had|has|bore)$/.test(word);
  // Such an ending makes a verb, but not in "the monsters A and B".
  const isPluralNoun = word.endsWith('s') && (wordAt(reader, at - 1) === 'the' || NUMBERS.has(wordAt(reader, at - 1)));
  return isPluralNoun || !(next?.isName && /(?:[^su]s|ing)$/.test(word));
}

/** Steps over "of the sea" in "the god of the sea …", when a name follows. */
function skipDomain(reader: Reader, start: number): number {
  if (wordAt(reader, start) !== 'of') return start;
  let at = skip(reader, start + 1, 'the');
  const isDomain = (word: string): boolean =>
    /^\p{Ll}/u.test(word) && !isFunctionWord(word) && !isVerb(word) && !namesTie(word);
  if (!isDomain(wordAt(reader, at))) return start;
  at++;
  if (wordAt(reader, at) === 'and' && isDomain(wordAt(reader, at + 1))) at += 2;
  at = skip(reader, at, ',');
  return reader.tokens[at]?.isName ? at : start;
}

function isAdjectivePair(reader: Reader, and: number, isOpen: boolean): boolean {
  const first = wordAt(reader, and - 1);
  const isAdjective = KIN_ADJECTIVES.has(first) || /(?:th|ful|ous|est)$/.test(first);
  return (
    (isOpen || /^\d/.test(first)) && isAdjective && !reader.tokens[and + 1]?.isName && isModifier(reader, and + 1, true)
  );
}

const LONGEST_DESCRIPTION = 12;

/** Steps over ", the god of the north wind" after a name, up to the comma that closes it. */
export function skipDescription(reader: Reader, start: number): number {
  if (wordAt(reader, start) !== ',') return start;
  const rest = reader.tokens.slice(start + 1, start + 2 + LONGEST_DESCRIPTION);
  const inside = rest.slice(
    0,
    Math.max(
      0,
      rest.findIndex(({ word }) => word === ','),
    ),
  );
  const words = inside.map(({ word }) => word);
  const describes =
    (DETERMINERS.has(words[0] ?? '') || words[0] === 'one' || DESCRIPTORS.has(words[0] ?? '')) && words.length > 1;
  const isPlain = inside.every(({ word, isName }, at) =>
    isName ? words.slice(0, at).includes('of') : !isVerb(word) && !RELATIVES.has(word) && !namesTie(word),
  );
  return describes && isPlain ? start + 1 + inside.length : start;
}
