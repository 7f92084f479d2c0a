import { foldName } from '../../text/names.js';
import { capitalised } from '../../text/phrasing.js';
import { isEnglishWord, slipsBetween } from '../../text/spelling.js';
import { soundKey } from '../../text/transliteration.js';
import { isCue, type Term } from '../terms/terms.js';

/** The reader learnt from plain questions, so a quiz's statement or a search box's fragment is made into one. */
const REWORDINGS: [RegExp, string][] = [
  [/\b(?:he|she|this) (is|was)\b(?=[^?]*$)/i, 'who $1'],
  [/^(?:he|she)\b(?=[^?]*$)/i, 'who'],
  [/^name the\b/i, 'what is the name of the'],
  [/\bthis(?= \p{L})(?=[^?]*$)/iu, 'which'],
  [/\b(?:this|these)\b(?=[^?]*$)|(?:\.\.\.|…|_{2,})\W*$/i, ' what'],
];
const ASKS = /\b(?:wh(?:at|o|om|ose|ich|ere|en|y)|how)\b|^(?:is|are|was|were|did|does|do|can|has)\b/i;
/** A name this many slips from an entry's own is another spelling of it, not another name. */
const SPELLING_SLIPS = 2;

/** The terms as text, with each name as its page spells it. */
export function spelledOut(terms: Term[]): string {
  const written = terms.map(
    (term) => `${spellingOf(term)}${term.isPossessive ? "'s" : ''}${term.after}${term.after === '-' ? '' : ' '}`,
  );
  return written.join('').trim();
}

/** The question as the reader reads it best. */
export function wordedForReader(terms: Term[]): string {
  const text = spelledOut(withoutFrame(terms)).replace(/\b(wh\w+?|how)'?s\b/i, '$1 is');
  const [pattern, wording] = REWORDINGS.find(([each]) => each.test(text)) ?? [];
  const reworded = pattern && wording ? text.replace(pattern, wording) : text;
  const question = ASKS.test(reworded) ? reworded : `who is ${reworded}`;
  return `${capitalised(question.replace(/\s+/g, ' ').replace(/[\s.,?!]+$/, ''))}?`;
}

function spellingOf(term: Term): string {
  if (term.kind === 'culture' || (term.kind === 'stranger' && !isEnglishWord(term.folded)))
    return capitalised(term.text);
  if (term.kind !== 'name') return term.text;
  const name = term.deities[0]?.name ?? term.text;
  const own = foldName(name);
  const isOwn = slipsBetween(term.folded, own) <= SPELLING_SLIPS || soundKey(term.folded) === soundKey(own);
  return term.isGuess || (isOwn && !isEnglishWord(term.folded)) ? name : capitalised(term.text);
}

/** Most pages open with "In Greek mythology", so these words would make every opening look like an answer. */
function withoutFrame(terms: Term[]): Term[] {
  const end = terms.findIndex((term) => isCue(term, 'myth'));
  const start = terms.findLastIndex(
    (term, at) => at < end && term.kind !== 'culture' && !/^(?:the|an?|ancient|both|and|to)$/.test(term.folded),
  );
  const isFrame =
    /^(?:in|according|from)$/.test(terms[start]?.folded ?? '') &&
    terms[end + 1]?.kind !== 'content' &&
    !isCue(terms[end + 1], 'of');
  return isFrame && terms.length > end - start + 1 ? terms.toSpliced(start, end - start + 1) : terms;
}
