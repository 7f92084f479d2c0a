import { ANY_CHILD, anyNoun, nounsOf } from '../../../lore/kin-words.js';
import { namesTie } from '../language/ties.js';
import { isPlainWord, type Token } from '../language/tokens.js';
import { COPULAS, isAdverb, isVerb, NEGATIONS, NUMBERS } from '../language/words.js';

export type IsGroupWord = (text: string) => boolean;

const OPENER = /^(?:[:—–]|namely|including|includes?|included|comprises?|comprised|comprising)$/;
const TAKES_OF = /^(?:consists?|consisted|consisting|composed|names|trio|triad|trinity|that|those)$/;
/** After one of these, a noun names somebody whom the group only deals with. */
const OBLIQUE = /^(?:with|by|against|alongside)$/;
/** A group may be called sisters or daughters, but its parents and wives are other people. */
const OWN_KIND = new RegExp(`^(?:${ANY_CHILD}|${anyNoun(nounsOf(['sibling', 'twin', 'member']))})(?<=s|children)$`);

/** Whether the words end in a way that makes the names after them a roll: "were", "namely", a colon. */
export function introducesNames(words: Token[], count: number, isGroupWord: IsGroupWord): boolean {
  const has = (test: (word: string) => boolean): boolean => words.some(({ word }) => test(word));
  const ending = words.filter(({ word }) => !isAdverb(word)).reverse();
  const followsGroup = isGroupWord(ending[1]?.text ?? '');
  const isPair = has((word) => word === 'two' || word === 'twins') || (followsGroup && ending[0]?.word === 'were');
  const isNamed = ending[0]?.word === 'named' && ending[2]?.word === 'they';
  if (isNamed) return count > 1;
  if (count < (isPair ? 2 : 3)) return false;
  // "The nine Sisters, A, B and C"
  if (ending[0]?.word === ',') return followsGroup && NUMBERS.has(ending[2]?.word ?? '');
  // "(comprised) the females A, B and C"
  const isDescribed = ending[1]?.word === 'the' && isPlainWord(ending[0]) && OPENER.test(ending[2]?.word ?? '');
  const [last, previous] = isDescribed ? ending.slice(2) : ending;
  if (!last) return false;
  if (COPULAS.has(last.word) || OPENER.test(last.word) || isGroupWord(last.text)) return true;
  if (last.word === 'of') return TAKES_OF.test(previous?.word ?? '');
  if (last.word === 'as' && (previous?.word === 'such' || has((word) => word === 'names'))) return true;
  // With no number, "they were called A, B and C" gives other names of the whole group.
  const isNaming = /^(?:named|called)$/.test(last.word) || (last.word === 'as' && previous?.word === 'known');
  return isNaming && has((word) => NUMBERS.has(word));
}

/** Whether the last thing that the words speak of is the group, and not its kin, its foes or what it is not. */
export function isAboutGroup(words: Token[], isGroupWord: IsGroupWord, isImplied = false): boolean {
  const at = words.findLastIndex(({ text }, index) => isGroupWord(text) || standsForGroup(words, index));
  if (at < 0 && !isImplied) return false;
  const isKin = ({ word }: Token): boolean => namesTie(word) && !OWN_KIND.test(word);
  const before = words.slice(Math.max(0, at - 3), Math.max(0, at));
  const isOwner = before.some(isKin) && before.some(({ word }) => word === 'of');
  const governor = before.findLast(({ word }) => word !== 'the' && !NUMBERS.has(word));
  const leadsElsewhere = words.slice(at + 1).some((token, index, rest) => {
    const isByName = rest[index + 1]?.word === 'name';
    return isKin(token) || (OBLIQUE.test(token.word) && !isByName);
  });
  const isDenied = words.some(
    ({ word }, index) => NEGATIONS.has(word) && !/^(?:limited|until)$/.test(words[index + 1]?.word ?? ''),
  );
  // In "they served a god, such as A" the examples are of the later noun.
  const isOfLater =
    /^(?:as|including)$/.test(words.at(-1)?.word ?? '') &&
    words.at(-2)?.word !== 'known' &&
    !words.slice(at).some(({ word }) => word === 'names') &&
    words.slice(at + 1).some(({ word }) => isVerb(word));
  return !isOwner && !isOfLater && !OBLIQUE.test(governor?.word ?? '') && !leadsElsewhere && !isDenied;
}

/** "They", "their names", "the list", or a number that counts nothing else. */
function standsForGroup(words: Token[], at: number): boolean {
  const [word, next] = [words[at]?.word ?? '', words[at + 1]];
  if (/^(?:they|them)$/.test(word)) return true;
  if (word === 'these') return !next || isVerb(next.word) || OPENER.test(next.word);
  if (/^(?:list|names|members|designations)$/.test(word)) return next?.word !== 'of';
  return NUMBERS.has(word) && word !== 'one' && !/^\p{L}/u.test(next?.text ?? '');
}
