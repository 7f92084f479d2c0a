import { foldName } from '../../text/names.js';
import { capitalised } from '../../text/phrasing.js';
import { isEnglishWord, slipsBetween } from '../../text/spelling.js';
import { soundKey } from '../../text/transliteration.js';
import { isCue, type Term } from '../terms/terms.js';

/** The reader learnt from plain questions, so a quiz's statement or a search box's fragment is made into one. */
const REWORDINGS: [RegExp, string][] = [
  [/^(?:he|she)\b(?=[^?]*$)/i, 'who'],
  [/\bthis (is|was)\b(?=[^?]*$)/i, 'what $1'],
  [/^name the\b/i, 'what is the'],
  [/\b(?:this|these)(?= (?!to\b|in\b|for\b)[\p{L}\d])(?=[^?]*$)/iu, 'which'],
  [/\b(?:this|these)\b(?=[^?]*$)|(?:\.\.\.|…|_{2,})\W*$|\bwhich(?: one)? of (?:the following|these)(?=\W*$)/i, ' what'],
  [/\bwhich(?: one)? of (?:the following|these)\b/i, 'which'],
];
export const YES_OR_NO = /^(?:is|are|was|were|did|does|do|has|have|had|can|could|would|will)(?:n['’]?t)?\b/i;
const ASKS = /\b(?:wh(?:at|o|om|ose|ich|ere|en|y)|how)\b/i;
const REQUEST =
  /^(?:(?:please|(?:can|could) you) )?(?:(?:tell|explain|describe)(?: me| us)?(?: about)?|whats|what is)(?: the (?:story|myth|tale|legend) (?:of|behind|about)|(?<!whats|what is)) /;
/** "The hero who…": its "who" asks nothing. */
const DESCRIPTION = /^(?!in |wh|how)(?:[\p{L}-]+ ){1,4}who /iu;
/** "Puts the fire out", which prose would write "puts out the fire". */
const SPLIT_VERB = /(\w+) (the \w+) (up|down|out|off|away)(?=\W*$)/;
/** A name this many slips from an entry's own is another spelling of it, not another name. */
const SPELLING_SLIPS = 2;

/** The terms as text, with each name as its page spells it. */
export function spelledOut(terms: Term[]): string {
  const written = terms.map(
    (term) => `${spellingOf(term)}${term.isPossessive ? "'s" : ''}${term.after}${term.after === '-' ? '' : ' '}`,
  );
  return written
    .join('')
    .replace(/(\S)([(“‘]) /g, '$1 $2')
    .replace(/" (.*?)"/g, ' "$1"')
    .trim();
}

/** The question as the reader reads it best. */
export function wordedForReader(terms: Term[]): string {
  const text = spelledOut(withoutRequest(withoutFrame(terms)))
    .replace(/\b(wh\w+?|how)'?s\b/i, '$1 is')
    .replace(SPLIT_VERB, '$1 $3 $2');
  const [pattern, wording] = REWORDINGS.find(([each]) => each.test(text)) ?? [];
  const reworded = pattern && wording ? text.replace(pattern, wording) : text;
  const isFragment =
    !YES_OR_NO.test(reworded) &&
    (!ASKS.test(reworded) || (reworded === text && DESCRIPTION.test(text) && !text.includes('?')));
  // A fragment describes the one who is wanted, unless it is a topic: "the birth of A".
  const isTopic = terms.some(({ kind }) => kind === 'name') && !/\b(?:who|that|god|goddess|name)\b/i.test(text);
  const question = isFragment && !isTopic ? `who is the ${reworded.replace(/^(?:the|an?) /i, '')}` : reworded.trim();
  return `${capitalised(question.replace(/\s+/g, ' ').replace(/[\s.,?!]+$/, ''))}?`;
}

/** "Tell me about" and "tell me the story of" are on no page. */
function withoutRequest(terms: Term[]): Term[] {
  const [request] = REQUEST.exec(terms.map(({ folded }) => folded.replaceAll(' ', '-')).join(' ')) ?? [];
  const rest = terms.slice(request?.trim().split(' ').length ?? 0);
  return rest.length > 0 ? rest : terms;
}

function spellingOf(term: Term): string {
  if (term.kind === 'culture' || (term.kind === 'stranger' && !isEnglishWord(term.folded)))
    return capitalised(term.text);
  if (term.kind !== 'name') return term.text;
  const [entry] = term.deities;
  // "A nymph" is a kind of being, and a capital would make it a name.
  if (entry?.type === 'group' && !term.isGuess && isEnglishWord(term.folded)) return term.text;
  const name = entry?.name ?? term.text;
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
    (terms[end + 1]?.kind !== 'content' || terms[end]?.after !== '') &&
    !isCue(terms[end + 1], 'of');
  const isWhole = !isCue(terms[start - 1], 'and') && !isCue(terms[end + 1], 'and');
  return isFrame && isWhole && terms.length > end - start + 1 ? terms.toSpliced(start, end - start + 1) : terms;
}
