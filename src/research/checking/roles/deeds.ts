import { namesTie } from '../../../extract/relations/language/ties.js';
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
import type { Gender } from '../../../lore/entry.js';
import { stemsOf } from '../../../search/reading/stems.js';
import { IRREGULAR_VERBS } from '../../../text/verb-forms.js';
import { idAt, type Piece, verbKey, wordAt } from './pieces.js';

/** Somebody named beside a verb. */
export interface Party {
  id: string;
  /** The preposition before the name, `'s` for an owner, and empty for the verb's own object. */
  link: string;
}

/** Any verb with those around it, in the active voice. */
export interface Deed {
  /** As written. */
  word: string;
  /** Equal for all forms of a verb. */
  verb: string;
  /** `dependent` is an infinitive or a participle, whose subject is that of another verb. */
  form: 'active' | 'passive' | 'dependent';
  /** All who may be the doer. Empty if that may be someone whom the sentence does not name. */
  doers: string[];
  /** Set where the doer is "he" or "she". */
  doerGender?: Gender;
  others: Party[];
  /** Set where one of them is beyond doubt the one to whom it is done. */
  object?: string;
  /** The stems of the other words after the verb. */
  stems: string[];
  isDenied: boolean;
}

/** The longest description between a name and its verb. */
const LONGEST_ASIDE = 12;
const SUBJECT_GENDERS: Partial<Record<string, Gender>> = { he: 'male', she: 'female' };
/** Those that are no past tense too: "kept A hidden". */
const PARTICIPLES = new Set(IRREGULAR_VERBS.flatMap((forms) => forms.slice(2).filter((form) => form.endsWith('n'))));
const PARTICLE = /^(?:out|off|up|down|away|back|apart)$/;

/** Reads by word order alone, and leaves open whatever that does not settle. */
export function deedsIn(pieces: Piece[]): Deed[] {
  const verbs = pieces.flatMap((_, at) => (isMainVerb(pieces, at) ? at : []));
  /** Of each verb so far, also of "was" and "had". */
  const subjectsBefore = (end: number): string[] => {
    const own = pieces.flatMap(({ word }, at) =>
      at < end && (verbs.includes(at) || isHelper(word)) && !borrowsSubject(pieces, at) ? [subjectOf(pieces, at)] : [],
    );
    return own.some((ids) => ids.length === 0) ? [] : [...new Set(own.flat())];
  };
  return verbs.map((at, rank) => {
    const start = startOfGroup(pieces, at);
    const group = pieces.slice(start, at).map(({ word }) => word);
    const word = wordAt(pieces, at);
    const end = endOfClause(pieces, at, verbs[rank + 1]);
    const after = partiesIn(pieces, at + 1, end);
    const agents = after.filter(({ link }) => link === 'by');
    const next = wordAt(pieces, at + (PARTICLE.test(wordAt(pieces, at + 1)) ? 2 : 1));
    const hasNoObject = PREPOSITIONS.has(next) || next === ',';
    const first = pieces.findIndex(({ id }, place) => id && place > at);
    const isObject = first > 0 && startOfName(pieces, first) === at + 1 && wordAt(pieces, first + 1) !== "'s";
    const isPassive =
      isVerb(word) &&
      (group.some((one) => COPULAS.has(one)) ||
        (hasNoObject && (agents.length > 0 || (group.length === 0 && PARTICIPLES.has(word)))));
    const isDependent = !isPassive && isDependentVerb(pieces, at);
    // In "A told B to leave", B leaves.
    const inherited = subjectsBefore(start);
    const governed = isDependent && inherited.length > 0 ? pieces.slice(verbs[rank - 1] ?? 0, start) : [];
    const mayBeAnybody = governed.some((piece) => PRONOUNS.has(piece.word));
    const borrowed = mayBeAnybody ? [] : [...inherited, ...governed.flatMap(({ id }) => id || [])];
    const subject = borrowsSubject(pieces, at) ? borrowed : subjectOf(pieces, at);
    const patients = isPassive && subject.length === 1 ? subject.map((id) => ({ id, link: '' })) : [];
    return {
      word,
      verb: verbKey(word),
      form: isPassive ? 'passive' : isDependent ? 'dependent' : 'active',
      doers: isPassive ? agents.map(({ id }) => id) : subject,
      others: isPassive ? [...patients, ...after.filter((party) => !agents.includes(party))] : after,
      doerGender: isPassive ? undefined : SUBJECT_GENDERS[wordAt(pieces, start - 1)],
      object: isPassive ? patients[0]?.id : isObject ? idAt(pieces, first) : undefined,
      stems: pieces
        .slice(at + 1, end)
        .flatMap((piece) => (/^\p{L}/u.test(piece.word) && !isFunctionWord(piece.word) ? stemsOf(piece.word) : [])),
      isDenied: group.some(isDenial) || wordAt(pieces, at + 1) === 'no',
    };
  });
}

function isHelper(word: string): boolean {
  return COPULAS.has(word) || AUXILIARIES.has(word) || MODALS.has(word);
}

function isDenial(word: string): boolean {
  return NEGATIONS.has(word) || /n['’]t$|^cannot$/.test(word);
}

function isMainVerb(pieces: Piece[], at: number): boolean {
  const word = wordAt(pieces, at);
  const isGrammar = [isHelper, isAdverb, isDenial, isFunctionWord, namesTie].some((test) => test(word));
  if (!/^\p{Ll}/u.test(word) || isGrammar || DESCRIPTORS.has(word)) return false;
  const start = startOfGroup(pieces, at);
  const before = wordAt(pieces, start - 1);
  if (start === at && (DETERMINERS.has(before) || POSSESSIVES.has(before) || before === "'s")) return false;
  const followsModal = pieces
    .slice(start, at)
    .some((one) => MODALS.has(one.word) || /^(?:did|does)$|n['’]t$/.test(one.word));
  const followsSubject = idAt(pieces, start - 1) !== '' || /^(?:he|she|they|who)$/.test(before);
  const isJoined =
    before === 'and' && idAt(pieces, at + 1) !== '' && pieces.slice(0, at).some((one) => isVerbAfterName(one.word));
  return (
    isVerb(word) ||
    followsModal ||
    (followsSubject && start === at) ||
    (followsSubject && isVerbAfterName(word)) ||
    isJoined ||
    isDependentVerb(pieces, at)
  );
}

function isDependentVerb(pieces: Piece[], at: number): boolean {
  const start = startOfGroup(pieces, at);
  const hasHelper = pieces.slice(start, at).some(({ word }) => isHelper(word));
  return wordAt(pieces, start - 1) === 'to' || (/^\p{Ll}{3,}ing$/u.test(wordAt(pieces, at)) && !hasHelper);
}

function borrowsSubject(pieces: Piece[], at: number): boolean {
  const start = startOfGroup(pieces, at);
  const isListed =
    wordAt(pieces, start - 1) === ',' &&
    !pieces.slice(start, at + 1).some(({ word }) => isHelper(word)) &&
    subjectOf(pieces, at).length === 0 &&
    pieces.slice(0, start).some(({ word }) => isVerb(word));
  return isDependentVerb(pieces, at) || isListed || /^(?:and|but)$/.test(wordAt(pieces, start - 1));
}

/** Goes back over "had not yet been". */
function startOfGroup(pieces: Piece[], verbAt: number): number {
  let start = verbAt;
  while ([isHelper, isAdverb, isDenial].some((test) => test(wordAt(pieces, start - 1)))) start--;
  return start;
}

function subjectOf(pieces: Piece[], verbAt: number): string[] {
  let at = startOfGroup(pieces, verbAt) - 1;
  if (wordAt(pieces, at) === 'who') {
    at -= wordAt(pieces, at - 1) === ',' ? 2 : 1;
    // After "the son of A", "who" may be either.
    return idAt(pieces, at) && !/^(?:of|and)$/.test(wordAt(pieces, startOfName(pieces, at) - 1))
      ? [idAt(pieces, at)]
      : [];
  }
  if (wordAt(pieces, at) === ',') at = nameBeforeAside(pieces, at);
  const ids: string[] = [];
  while (idAt(pieces, at)) {
    const first = startOfName(pieces, at);
    const before = wordAt(pieces, first - 1);
    if (PREPOSITIONS.has(before) && before !== 'as') return [];
    // "The Titan" may be anyone of that kind.
    if (wordAt(pieces, at - 1) === 'the' && !/[si]$/.test(idAt(pieces, at))) return [];
    ids.push(idAt(pieces, at));
    // In "A chased B and C fled", B is no subject.
    const opensClause = pieces
      .slice(0, first)
      .findLast(({ word }) => isVerb(word) || SUBORDINATORS.has(word) || word === ';');
    const isListed = before === 'and' || (before === ',' && ids.length > 1);
    if (!isListed || isVerb(opensClause?.word ?? '')) break;
    at = first - (wordAt(pieces, first - 2) === ',' ? 3 : 2);
    if (before === 'and' && !idAt(pieces, at)) return [];
  }
  return ids;
}

/** The place of A in "A, the king," and in "his brother, A,"; -1 if there is none. */
function nameBeforeAside(pieces: Piece[], closing: number): number {
  const opening = pieces.findLastIndex(({ word }, at) => word === ',' && at < closing);
  if (opening === closing - 2 && namesTie(wordAt(pieces, opening - 1))) return closing - 1;
  const describes = !idAt(pieces, opening + 1) || wordAt(pieces, opening + 2) === "'s";
  return opening > 0 && closing - opening <= LONGEST_ASIDE && describes ? opening - 1 : -1;
}

/** Goes back over "the goddess". */
function startOfName(pieces: Piece[], nameAt: number): number {
  const introduces = (word: string): boolean =>
    DESCRIPTORS.has(word) || DETERMINERS.has(word) || POSSESSIVES.has(word) || namesTie(word);
  let start = nameAt;
  while (introduces(wordAt(pieces, start - 1))) start--;
  return start;
}

function endOfClause(pieces: Piece[], verbAt: number, nextVerb?: number): number {
  const closes = (word: string): boolean =>
    word === ';' || isHelper(word) || RELATIVES.has(word) || SUBORDINATORS.has(word);
  // "A went to B, and C to D"
  const leavesOutVerb = (at: number): boolean =>
    wordAt(pieces, at) === 'and' &&
    idAt(pieces, at + 1) !== '' &&
    PREPOSITIONS.has(wordAt(pieces, at + 2)) &&
    pieces.slice(verbAt, at).some(({ word }) => word === wordAt(pieces, at + 2));
  const end = pieces.findIndex(({ word }, at) => at > verbAt && (at === nextVerb || closes(word) || leavesOutVerb(at)));
  if (end < 0) return pieces.length;
  // The name just before the next verb is that verb's subject.
  const last = startOfGroup(pieces, end) - 1;
  const opensClause = idAt(pieces, last) && /^(?:and|,|as)$/.test(wordAt(pieces, startOfName(pieces, last) - 1));
  return opensClause && (end === nextVerb || isHelper(wordAt(pieces, end))) ? last : end;
}

function partiesIn(pieces: Piece[], start: number, end: number): Party[] {
  let link = '';
  return pieces.slice(start, end).flatMap(({ word, id }, offset) => {
    if (PREPOSITIONS.has(word)) link = word;
    return id ? { id, link: wordAt(pieces, start + offset + 1) === "'s" ? "'s" : link } : [];
  });
}
