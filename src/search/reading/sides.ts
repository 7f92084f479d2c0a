import { foldedWords } from '../../text/tokens.js';
import type { Excerpt } from './excerpts.js';
import type { Query } from './query.js';
import { stemsOf } from './stems.js';

const BE = /^(?:is|are|was|were|be|been|being)$/;
/** Whoever stands before it suffers it, as the object of "kill" does. */
const DYING = /^(?:die[sd]?|dying|death)$/;
/** How many words from a verb its subject or object may stand, and its "was". */
const REACH = { party: 4, auxiliary: 3 };

/**
 * True where the answer to "who struck A?" is the one whom its sentence says was struck. The models go by the words,
 * and miss who did it to whom.
 */
export function isTheVictim({ asking }: Query, { sentence }: Excerpt, answer: string): boolean {
  const [opener, verb, ...rest] = asking;
  const named = rest.find(({ folded }) => folded !== 'the');
  if (!/^wh(?:o|at)$/.test(opener?.folded ?? '') || verb?.kind !== 'content') return false;
  if (named?.kind !== 'name' || named.isPossessive) return false;
  const [stem] = stemsOf(verb.text);
  const words = foldedWords(sentence);
  const victims = words.flatMap((word, at) => (stemsOf(word)[0] === stem ? victimWords(words, at) : []));
  const isVictim = (name: string): boolean => victims.includes(foldedWords(name).at(-1) ?? '');
  return isVictim(answer) && !named.deities.some(({ name }) => isVictim(name));
}

function victimWords(words: string[], at: number): string[] {
  const [before, after] = [words.slice(0, at).slice(-REACH.party), words.slice(at + 1, at + 1 + REACH.party)];
  const isPassive =
    DYING.test(words[at] ?? '') || after[0] === 'by' || before.slice(-REACH.auxiliary).some((word) => BE.test(word));
  return isPassive ? before : after;
}
