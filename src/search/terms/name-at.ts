import type { Entry } from '../../lore/entry.js';
import { foldName } from '../../text/names.js';
import { isEnglishWord } from '../../text/spelling.js';
import type { Word } from '../../text/words.js';
import type { NameIndex } from '../library/name-index.js';
import { LEXICON } from './lexicon.js';

const LONGEST_NAME = 4;
const WELL_KNOWN = 0.3;
const DETERMINERS = new Set(['a', 'an', 'the', 'his', 'her', 'their', 'my', 'some']);
const BEFORE_A_NAME =
  /^(?:is|was|are|were|about|did|does|of|to|with|between|than|describe|explain|who|whos|call|for|except)$/;
const AFTER_A_NAME = /^(?:is|was|do|have|in|the|a|an|from|to|please|pls|like|known)$/;

/** The longest deity's name that starts at a word, unless it is more likely the ordinary word that it also is. */
export function nameAt(
  words: Word[],
  at: number,
  names: NameIndex,
  isRole: boolean,
): { deities: Entry[]; length: number } | undefined {
  for (let length = Math.min(LONGEST_NAME, words.length - at); length > 0; length--) {
    const phrase = words.slice(at, at + length);
    if (phrase.slice(0, -1).some((word) => word.isPossessive || /[,;:.?!&]/.test(word.after))) continue;
    const folded = phrase.map((word) => word.folded).join(' ');
    const deities = [...new Set([...names.exact(folded), ...names.ofKind(folded)])];
    const [deity] = deities;
    if (
      deity &&
      isUsedAsName(phrase, words.slice(Math.max(0, at - 2), at), words[at + length], deity, isRole) &&
      !isPlainWord(phrase, words, deity)
    ) {
      return { deities, length };
    }
  }
  return undefined;
}

function isUsedAsName(phrase: Word[], before: Word[], next: Word | undefined, deity: Entry, isRole: boolean): boolean {
  const folded = phrase.map((word) => word.folded).join(' ');
  const meaning = LEXICON.get(folded);
  if (!meaning && !isRole && !phrase.every((word) => isEnglishWord(word.folded) || LEXICON.has(word.folded)))
    return true;

  const [last, previous] = [phrase.at(-1), before.at(-1)];
  const isOwnName = foldName(deity.name) === folded;
  const isProper = phrase.some((word) => word.isProper);
  const standsAlone = opensSlot(previous) && closesSlot(last, next);
  if (meaning) return meaning.kind === 'filler' && isProper && standsAlone;

  const kindOf = (word: Word | undefined): string | undefined => LEXICON.get(word?.folded ?? '')?.kind;
  const isDomain = previous?.folded === 'of' && kindOf(before.at(-2)) === 'deity';
  if (isRole && deity.type === 'group') return folded.endsWith('s') && !isDomain && kindOf(next) !== 'deity';
  if (isRole) return isOwnName && !isDomain && kindOf(next) !== 'deity' && (isProper || standsAlone);
  // Unlike a person's name, that of a group, a monster or a thing comes with "the".
  if (deity.type !== 'deity' && deity.type !== 'figure') return !isDomain || isProper;
  if (DETERMINERS.has(previous?.folded ?? '') && !isOwnName) return false;
  if (isProper || last?.isPossessive) return isOwnName || !isDomain;
  if (isDomain || DETERMINERS.has(previous?.folded ?? '')) return false;
  return standsAlone || (isOwnName && folded.length > 3 && deity.prominence >= WELL_KNOWN);
}

/** Whoever gives other names their capitals would have given one to a little-known name that is also a word. */
function isPlainWord([word, ...others]: Word[], words: Word[], { type, prominence }: Entry): boolean {
  const isLowerCase =
    word !== undefined && others.length === 0 && /^\p{Ll}/u.test(word.text) && isEnglishWord(word.folded);
  return (
    isLowerCase &&
    type === 'deity' &&
    prominence < WELL_KNOWN &&
    words.filter(({ isProper }) => isProper).length > 0 &&
    words.length > LONGEST_NAME * 2
  );
}

function opensSlot(previous: Word | undefined): boolean {
  if (!previous) return true;
  if (previous.after !== '' || BEFORE_A_NAME.test(previous.folded)) return true;
  const kind = LEXICON.get(previous.folded)?.kind;
  return (
    (kind === 'cue' && !/^(?:why|how|when|where)$/.test(previous.folded)) || kind === 'kin-verb' || kind === 'deity'
  );
}

function closesSlot(last: Word | undefined, next: Word | undefined): boolean {
  if (!next || last?.after !== '' || last.isPossessive || AFTER_A_NAME.test(next.folded)) return true;
  const meaning = LEXICON.get(next.folded);
  return meaning?.kind === 'kin' || meaning?.kind === 'kin-verb' || (meaning?.kind === 'cue' && meaning.cue !== 'of');
}
