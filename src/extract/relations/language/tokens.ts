import { findCultures } from '../../../lore/vocabulary.js';
import { isEnglishWord } from '../../../text/spelling.js';
import { scanTokens } from '../../../text/tokens.js';
import type { LinkedText, WikiLink } from '../../article/article.js';
import { namesTie } from './ties.js';
import { DESCRIPTORS, DETERMINERS, isAdverb, isFunctionWord, isVerb, NOT_NAMES, NUMBERS } from './words.js';

export interface Token {
  text: string;
  /** The text in lower case; empty for a name, so that no name is taken for a word of the grammar. */
  word: string;
  start: number;
  end: number;
  isName: boolean;
  /** The title that a name links to. */
  link?: string;
  /** The tag of a word that names a culture. */
  culture?: string;
  /** What follows in brackets, lifted out so that it does not break the sentence. */
  aside: Token[];
}

/** The grammar reads past every other mark. */
const TELLING_MARKS = new Set(',;:()[]/?&—–');
const CAPITALISED = /^[ʿʾʼ]?\p{Lu}/u;
const LEADING_WORDS = /^(?:(?:the|king|queen|lord|goddess|god)\s+)+(?=\p{Lu})/iu;

/** Words, punctuation and whole names. `isKnownName` tells a name from a common word that opens a sentence. */
export function tokenize({ text, links }: LinkedText, isKnownName: (text: string) => boolean): Token[] {
  const cultures = findCultures(text);
  const nameLinks = links.flatMap((link) => asName(link, text, isKnownName));
  const tokens: Token[] = [];
  for (const piece of scanTokens(text, { keepsHyphens: true })) {
    if (piece.kind === 'mark' && !TELLING_MARKS.has(piece.text)) continue;
    const { start } = piece;
    const previous = tokens.at(-1);
    if (previous && start < previous.end) continue;

    const culture = cultures.find((found) => found.start <= start && start < found.end);
    const link = nameLinks.find((found) => found.start === start);
    const token = plainToken(piece.text, start);
    if (link && !(culture && culture.end >= link.end)) {
      const shown = plainToken(text.slice(start, link.end), start);
      tokens.push(DESCRIPTORS.has(shown.word) && !shown.word.endsWith('s') ? shown : named(shown, link.target));
    } else if (culture && !isKnownName(token.text)) {
      tokens.push({ ...token, culture: culture.tag });
    } else if (!looksLikeName(token, text, isKnownName) || opensDescription(token, previous, text)) {
      tokens.push(token);
    } else if (previous?.isName && !previous.link && text.slice(previous.end, start) === ' ') {
      const whole = named(plainToken(text.slice(previous.start, token.end), previous.start));
      const opensSentence = tokens.length === 1 && !isKnownName(previous.text) && isKnownName(token.text);
      if (opensSentence && !isKnownName(whole.text)) tokens.splice(0, 1, plainToken(previous.text, 0), named(token));
      else tokens.splice(-1, 1, whole);
    } else {
      tokens.push(named(token));
    }
  }
  return liftAsides(joinParticles(tokens, text));
}

/** "A no B", "A mac B" and "A the Elder" are one name each. */
function joinParticles(tokens: Token[], text: string): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const first = joined.at(-2);
    const particle = joined.at(-1)?.text ?? '';
    const isJoined =
      /^(?:no|mac|ap|ibn)$/.test(particle) || (particle === 'the' && /^(?:Elder|Younger)$/.test(token.text));
    if (first?.isName && token.isName && isJoined) {
      joined.splice(-2, 2, named(plainToken(text.slice(first.start, token.end), first.start)));
    } else joined.push(token);
  }
  return joined;
}

function plainToken(text: string, start: number): Token {
  const word = /^['’]s?$/.test(text) ? "'s" : text === '&' ? 'and' : text.toLowerCase();
  // Every field is set here, as a copy that adds one is slower to make.
  return { text, word, start, end: start + text.length, isName: false, link: undefined, culture: undefined, aside: [] };
}

function named(token: Token, link?: string): Token {
  return { ...token, word: '', isName: true, link };
}

/** The part of a link that is a name, if any is. */
function asName(link: WikiLink, text: string, isKnownName: (text: string) => boolean): WikiLink[] {
  const shown = text.slice(link.start, link.end);
  const start = link.start + (LEADING_WORDS.exec(shown)?.[0].length ?? 0);
  const name = text.slice(start, link.end).replace(/['’]s$|\s*\(.*\)$|\/.*/, '');
  const isName = CAPITALISED.test(name) && (/(?:^|\s)[^\p{Ll}\s]\S*$/u.test(name) || isKnownName(name));
  const isPartOfWord = /\p{Ll}/u.test(text[link.end] ?? '');
  const isPhrase = namesTie(name.split(' ')[0]?.toLowerCase() ?? '') && name.includes(' of ');
  return isName && !isPartOfWord && !isPhrase ? [{ target: link.target, start, end: start + name.length }] : [];
}

function looksLikeName(
  { text, word, start, end }: Token,
  whole: string,
  isKnownName: (text: string) => boolean,
): boolean {
  if (!CAPITALISED.test(text) || DESCRIPTORS.has(word) || /^(?:half|step)-?siblings$/.test(word)) return false;
  if (start === 0 && isAdverb(word)) return false;
  // No article stands before "and" or a comma, though a name that is spelt like one may.
  const isArticleAlone = DETERMINERS.has(word) && /^(?:,| and | or | \(|$)/.test(whole.slice(end, end + 5));
  if (isFunctionWord(word)) return word.length > 1 && (isArticleAlone || (start > 0 && isKnownName(text)));
  // After "of", a land whose name ends like an adverb is still a land.
  if (isKnownName(text) || (word.endsWith('ly') && whole.endsWith(' of ', start))) return true;
  // "Unbeknownst to A, …"
  if (start === 0 && whole.startsWith(' to ', end) && isEnglishWord(word)) return false;
  const isCommon = isAdverb(word) || isVerb(word) || NUMBERS.has(word);
  return !isCommon && !(start === 0 && (NOT_NAMES.has(word) || word.endsWith('ing')));
}

/** "A – Son of B" */
function opensDescription({ word, end }: Token, previous: Token | undefined, text: string): boolean {
  return /^[–—:]$/.test(previous?.word ?? '') && text.startsWith(' of ', end) && namesTie(word);
}

function liftAsides(tokens: Token[]): Token[] {
  const main: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (token.word === '(' || token.word === '[') depth++;
    else if (token.word === ')' || token.word === ']') depth = Math.max(0, depth - 1);
    else if (depth === 0) main.push(token);
    else if (depth === 1) main.at(-1)?.aside.push(token);
  }
  return main;
}

/** A common noun or an adjective, as far as can be told. */
export function isPlainWord(token: Token | undefined): boolean {
  return (
    token !== undefined &&
    /^\p{Ll}/u.test(token.word) &&
    !isFunctionWord(token.word) &&
    !isVerb(token.word) &&
    !isAdverb(token.word)
  );
}
