import { namesTie } from '../../../extract/relations/language/ties.js';
import { type Token, tokenize } from '../../../extract/relations/language/tokens.js';
import {
  AUXILIARIES,
  COPULAS,
  DESCRIPTORS,
  DETERMINERS,
  isAdverb,
  isFunctionWord,
  isVerb,
  isVerbAfterName,
  MODALS,
  NEGATIONS,
  POSSESSIVES,
  PREPOSITIONS,
  PRONOUNS,
  RELATIVES,
  SUBORDINATORS,
} from '../../../extract/relations/language/words.js';
import type { Cast } from '../../../extract/relations/naming/cast.js';
import { stemsOf } from '../../../search/reading/stems.js';

/** Somebody named after a verb. */
export interface Party {
  id: string;
  /** The preposition before the name, `'s` for an owner, and empty for the verb's own object. */
  link: string;
}

/** Any verb with those around it, in the active voice. */
export interface Deed {
  /** As written. */
  word: string;
  isPassive: boolean;
  /** Equal for all forms of a verb. */
  verb: string;
  /** Empty unless the sentence names them beyond doubt. */
  doers: string[];
  others: Party[];
  /** The stems of the other words after the verb. */
  stems: string[];
  isDenied: boolean;
}

interface Sentence {
  tokens: Token[];
  cast: Cast;
}

/** The longest description between a name and its verb. */
const LONGEST_ASIDE = 10;

/** Reads by word order alone, and leaves out whatever that does not settle. */
export function deedsIn(text: string, cast: Cast): Deed[] {
  const tokens = tokenize({ text, links: [] }, cast.isKnownName);
  const sentence = { tokens, cast };
  const verbs = tokens.flatMap((_, at) => (isMainVerb(tokens, at) ? at : []));
  let subject: string[] = [];
  return verbs.map((at, rank) => {
    const start = startOfGroup(tokens, at);
    const group = tokens.slice(start, at).map(({ word }) => word);
    const word = wordAt(tokens, at);
    const isJoined = /^(?:and|but)$/.test(wordAt(tokens, start - 1));
    subject = isJoined && rank === 1 ? subject : subjectBefore(sentence, start);
    const end = endOfClause(tokens, at, verbs[rank + 1]);
    const after = partiesIn(sentence, at + 1, end);
    const isBy = ({ link }: Party): boolean => link === 'by';
    const isPassive =
      (group.some((one) => COPULAS.has(one)) && !word.endsWith('ing')) || wordAt(tokens, at + 1) === 'by';
    return {
      word,
      isPassive,
      verb: stemsOf(word)[0] ?? word,
      doers: isPassive ? after.filter(isBy).map(({ id }) => id) : subject,
      others: isPassive ? [...subject.map((id) => ({ id, link: '' })), ...after.filter((one) => !isBy(one))] : after,
      stems: tokens
        .slice(at + 1, end)
        .flatMap((token) => (token.isName ? [] : stemsOf(token.word.replace(/^'s$/, '')))),
      isDenied: group.some(isDenial),
    };
  });
}

function wordAt(tokens: Token[], at: number): string {
  return tokens[at]?.word ?? '';
}

function isHelper(word: string): boolean {
  return COPULAS.has(word) || AUXILIARIES.has(word) || MODALS.has(word);
}

function isDenial(word: string): boolean {
  return NEGATIONS.has(word) || /n['’]t$|^cannot$/.test(word);
}

function isMainVerb(tokens: Token[], at: number): boolean {
  const word = wordAt(tokens, at);
  if (!/^\p{Ll}/u.test(word) || isHelper(word) || isAdverb(word) || isDenial(word) || isFunctionWord(word))
    return false;
  const start = startOfGroup(tokens, at);
  const group = tokens.slice(start, at).map((token) => token.word);
  const before = wordAt(tokens, start - 1);
  if (DETERMINERS.has(before) || POSSESSIVES.has(before) || before === "'s" || namesTie(word)) return false;
  if (group.some((one) => MODALS.has(one) || /^(?:did|does)$|n['’]t$/.test(one))) return true;
  const followsSubject = tokens[start - 1]?.isName || PRONOUNS.has(before) || before === 'who';
  return isVerb(word) || /^(?:freed|agreed|decreed)$/.test(word) || (Boolean(followsSubject) && isVerbAfterName(word));
}

/** Goes back over "had not yet been". */
function startOfGroup(tokens: Token[], verbAt: number): number {
  let start = verbAt;
  while ([isHelper, isAdverb, isDenial].some((test) => test(wordAt(tokens, start - 1)))) start--;
  return start;
}

function subjectBefore(sentence: Sentence, verbStart: number): string[] {
  const { tokens } = sentence;
  const isRelative = wordAt(tokens, verbStart - 1) === 'who';
  if (isRelative) {
    const at = verbStart - (wordAt(tokens, verbStart - 2) === ',' ? 3 : 2);
    // After "the son of A", "who" may be either.
    return tokens[at]?.isName && !/^(?:of|and)$/.test(wordAt(tokens, at - 1)) ? idsAt(sentence, at) : [];
  }
  let at = verbStart - 1;
  if (wordAt(tokens, at) === ',') {
    const opening = tokens.findLastIndex(({ word }, place) => word === ',' && place < at);
    const isAside = opening > 0 && at - opening <= LONGEST_ASIDE && !tokens[opening + 1]?.isName;
    at = isAside ? opening - 1 : -1;
  }
  const ids: string[] = [];
  for (; tokens[at]?.isName; at -= 2) {
    const first = startOfName(tokens, at);
    const before = wordAt(tokens, first - 1);
    if (PREPOSITIONS.has(before) && !SUBORDINATORS.has(before) && before !== 'as') return [];
    ids.push(...idsAt(sentence, at));
    if (before !== 'and') break;
    // In "A chased B and C fled", B is no subject.
    const isOpening = tokens.slice(0, first).every(({ word }) => !isVerb(word));
    if (!isOpening) break;
    if (!tokens[first - 2]?.isName) return [];
    at = first;
  }
  return ids;
}

/** Goes back over "the goddess". */
function startOfName(tokens: Token[], nameAt: number): number {
  let start = nameAt;
  const introduces = ({ word, culture }: Token): boolean =>
    DESCRIPTORS.has(word) || DETERMINERS.has(word) || POSSESSIVES.has(word) || namesTie(word) || culture !== undefined;
  while (tokens.slice(Math.max(0, start - 1), start).some(introduces)) start--;
  return start;
}

function endOfClause(tokens: Token[], verbAt: number, nextVerb = tokens.length): number {
  const end = tokens.findIndex(
    ({ word }, at) =>
      at > verbAt &&
      (at === nextVerb || word === ';' || isHelper(word) || RELATIVES.has(word) || SUBORDINATORS.has(word)),
  );
  if (end < 0) return tokens.length;
  // The name just before the next verb is that verb's subject.
  const last = startOfGroup(tokens, end) - 1;
  const opensClause = tokens[last]?.isName && /^(?:and|,|as)$/.test(wordAt(tokens, startOfName(tokens, last) - 1));
  return opensClause && (end === nextVerb || isHelper(wordAt(tokens, end))) ? last : end;
}

function partiesIn(sentence: Sentence, start: number, end: number): Party[] {
  const { tokens } = sentence;
  let link = '';
  return tokens.slice(start, end).flatMap(({ word, isName }, offset) => {
    if (PREPOSITIONS.has(word)) link = word;
    const isOwner = wordAt(tokens, start + offset + 1) === "'s";
    return isName ? idsAt(sentence, start + offset).map((id) => ({ id, link: isOwner ? "'s" : link })) : [];
  });
}

function idsAt({ tokens, cast }: Sentence, at: number): string[] {
  const token = tokens[at];
  return [token ? cast.identify(token).id : ''].filter(Boolean);
}
