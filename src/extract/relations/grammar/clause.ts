import { type Claim, doubted, type Member } from '../claim.js';
import {
  DETERMINERS,
  isAdverb,
  isVerb,
  isVerbAfterName,
  NEGATIONS,
  PREPOSITIONS,
  SUBORDINATORS,
  wordClass,
} from '../language/words.js';
import { hasPage } from '../naming/person.js';
import { holdersOf, isChild, mutualClaims, opensClause } from './attachment.js';
import type { ClauseState } from './clause-state.js';
import { readKinPhrase } from './kin-phrase.js';
import { skipDescription } from './modifiers.js';
import { readName } from './name-phrase.js';
import { type PeopleList, readPeople } from './people-list.js';
import { after, type Reader, skip, skipAdverbs, wordAt } from './reader.js';
import { continueVerbGroup, openVerbGroup, skipHedge, subjectOfVerb } from './verb-group.js';
import { readVerb } from './verbs.js';

/** Verbs that describe their object: "calls her the daughter of", "portray him as". */
const DESCRIBING = wordClass(`calls call called makes make made names name named describes describe described portrays
  portray lists list listed considers consider considered regards regard regarded identifies mentions gives depict depicts`);
const UNREAL = wordClass(
  'if unless whether disguised pretended pretending pretends posing denied denies dreamed namesake',
);
/** What someone is led to think need not be so: "persuaded A that". */
const BELIEVING = wordClass('persuaded persuades convinced convinces believing thinking');

/** The claims of one clause, up to a semicolon. A gloss, which has no subject of its own, is given one. */
export function readClause(reader: Reader, impliedSubject: Member[] = []): Claim[] {
  const state: ClauseState = {
    subject: impliedSubject,
    described: impliedSubject,
    partners: [],
    verbEnd: impliedSubject.length > 0 ? 0 : -1,
    isPassive: false,
    isDenied: false,
  };
  reader.isPastVerb = impliedSubject.length > 0;
  const claims: Claim[] = [];
  let at = 0;
  while (at < reader.tokens.length) {
    const isBelief = BELIEVING.has(wordAt(reader, at)) && [1, 2].some((on) => wordAt(reader, at + on) === 'that');
    if (isBelief || UNREAL.has(wordAt(reader, at))) break;
    at = stepVerb(reader, state, at, claims) ?? stepPhrase(reader, state, at, claims) ?? stepWord(reader, state, at);
  }
  return claims;
}

function stepVerb(reader: Reader, state: ClauseState, at: number, claims: Claim[]): number | undefined {
  const word = wordAt(reader, at);
  const isInGroup = state.verbEnd === at;
  const isFuture = isInGroup && /^(?:will|to)$/.test(wordAt(reader, at - 1));
  if (
    !isVerbAfterName(word) &&
    !/^(?:equivalent|identify|equate|giving|corresponding|refer|known)$/.test(word) &&
    !isFuture
  )
    return undefined;
  const subject = isInGroup ? state.subject : subjectOfVerb(reader, state, at);
  const inner = { ...reader, isPastVerb: true };
  const read = readVerb(inner, at, { subject, partners: state.partners, isPassive: isInGroup && state.isPassive });
  if (!read) return undefined;
  if (!(isInGroup && state.isDenied)) claims.push(...read.claims);
  const people = read.object ?? [];
  Object.assign(state, { described: [], awaiting: undefined, partners: [], last: { people, end: read.end } });
  reader.isPastVerb = true;
  return read.end;
}

function stepPhrase(reader: Reader, state: ClauseState, at: number, claims: Claim[]): number | undefined {
  const before = wordAt(reader, at - 1);
  const isGoverned = PREPOSITIONS.has(before) && !(at === 1 && before === 'among');
  const kin = readKinPhrase(reader, at, 'phrase');
  const list = kin && kin.holders.length === 0 ? undefined : (readOpening(reader, at) ?? readPeople(reader, at));
  const isKin = kin && (!list || list.end < kin.end);
  const phrase: PeopleList | undefined = isKin ? { ...kin, people: kin.holders } : list;
  if (!phrase) return undefined;
  claims.push(...phrase.claims);

  const isComplement = state.verbEnd === at;
  if (isKin && kin.holders.length === 0) {
    const heldBy = holdersOf(reader, state, kin, at);
    if (!(isComplement && state.isDenied)) claims.push(...kin.heldBy(heldBy));
    if (isComplement && !state.isDenied) claims.push(...mutualClaims(reader, kin, heldBy));
    const isSubject = !isGoverned && (!reader.isPastVerb || opensClause(reader, kin));
    if (heldBy.length === 0 && isSubject) Object.assign(state, { awaiting: kin, subject: [], outerSubject: undefined });
    state.last = { people: kin.owners, end: kin.end, kin, heldBy, isGoverned };
    return kin.end;
  }
  if (isComplement && state.awaiting && !state.isDenied) claims.push(...state.awaiting.heldBy(phrase.people));
  if (isComplement || reader.isPastVerb) state.awaiting = undefined;
  placePeople(reader, state, phrase, at);
  state.last = { people: phrase.people, end: phrase.end, isGoverned };
  return phrase.end;
}

/** In "According to A, B and C were …" the comma closes the opening phrase, and joins no list. */
function readOpening(reader: Reader, at: number): PeopleList | undefined {
  if (reader.isPastVerb || !/^(?:to|in|of|for|like|unlike)$/.test(wordAt(reader, at - 1))) return undefined;
  const name = readName(reader, at);
  return name && wordAt(reader, name.end) === ',' ? name : undefined;
}

/** Decides what the people just read are to the clause: its subject, a partner, or what a verb describes. */
function placePeople(reader: Reader, state: ClauseState, { people, end }: PeopleList, start: number): void {
  const before = wordAt(reader, start - 1);
  const verbAt = skipAdverbs(reader, end);
  const next = wordAt(reader, verbAt);
  if (PREPOSITIONS.has(before) && !SUBORDINATORS.has(before) && !(before === 'as' && isVerb(next))) {
    if (/^(?:with|by)$/.test(before) && !reader.isPastVerb && skipAdverbs(reader, 0) >= start - 2)
      state.partners = people;
    if (!/^(?:of|in|during)$/.test(before)) state.described = [];
  } else if (DESCRIBING.has(before) && !state.isPassive) {
    Object.assign(state, { described: people, verbEnd: skip(reader, end, 'as', 'to be') });
  } else if (isVerbAfterName(next) && !(state.verbEnd === start && reader.isPastVerb) && !isVerb(before)) {
    Object.assign(state, { subject: people, outerSubject: undefined, described: [], awaiting: undefined });
    Object.assign(state, { verbEnd: verbAt, isPassive: false, isDenied: false });
  } else if (/^\p{Ll}{3,}ing$/u.test(before)) {
    state.described = [];
  } else if (!reader.isPastVerb && (state.subject.length === 0 || !state.last) && !state.awaiting) {
    Object.assign(state, { subject: people, described: next === ',' ? people : [] });
  } else if (state.verbEnd !== start) {
    const isApposed = next === ',' && people.length === 1 && DETERMINERS.has(wordAt(reader, verbAt + 1));
    state.described = isApposed && before !== ',' ? people : [];
  }
}

function stepWord(reader: Reader, state: ClauseState, at: number): number {
  const word = wordAt(reader, at);
  const isInGroup = state.verbEnd === at;
  const relative = after(reader, at, 'who', 'by whom', 'with whom');
  if (relative !== undefined) return enterRelative(reader, state, at, relative);

  if (isVerb(word) || (isInGroup && isVerbAfterName(word) && !state.isPassive) || /^includes?$/.test(word)) {
    if (!isInGroup) openVerbGroup(reader, state, at);
    return continueVerbGroup(reader, state, at);
  }
  const pastHedge = isInGroup ? skipHedge(reader, at) : at;
  if (pastHedge > at) {
    state.verbEnd = pastHedge;
    return pastHedge;
  }
  if (isInGroup && (isAdverb(word) || NEGATIONS.has(word) || after(reader, at - 1, 'not only'))) {
    state.isDenied ||= NEGATIONS.has(word) && wordAt(reader, at + 1) !== 'only';
    state.verbEnd = at + 1;
  } else if (
    SUBORDINATORS.has(word) ||
    after(reader, at, 'much as', 'just as') ||
    /^(?:which|whose|whom|it|there)$/.test(word)
  ) {
    if (!/^(?:but|then|thus|however|so|yet|once)$/.test(word)) {
      const isSubordinate = reader.isPastVerb && /^(?:after|before|when|while|because)$/.test(word);
      Object.assign(state, { outerSubject: undefined, subject: [], awaiting: undefined, isSubordinate });
      reader.isPastVerb = false;
    }
    state.described = [];
  } else if (/^(?:with|to|by|between|like|than|alongside|including)$/.test(word)) {
    state.described = [];
  }
  return at + 1;
}

function enterRelative(reader: Reader, state: ClauseState, at: number, end: number): number {
  const { last } = state;
  const follows = last !== undefined && skip(reader, skipDescription(reader, last.end), ',') === at;
  // Past a phrase that names others, "who" may be any of them.
  let antecedent =
    last && last.people.length > 0 && last.people !== state.described ? doubted(state.described) : state.described;
  // After "the son of A and B", "who" may be any of the three.
  if (follows) {
    const isUnclear = last.kin || last.people.length > 1 || (last.isGoverned && !last.people.every(hasPage));
    antecedent = isUnclear ? doubted(last.people.slice(-1)) : last.people;
  }
  if (end > at + 1) {
    // In "he married A, daughter of B, with whom …" it is A, but in "he was the husband of B, by whom …" it is B.
    const apposed =
      last?.heldBy?.filter(({ id, isGroup }) => !isGroup && !state.subject.some((one) => one.id === id)) ?? [];
    const partners = !follows ? [] : apposed.length === 1 ? apposed : last.people.slice(-1);
    const isUnclear = last?.kin && apposed.length !== 1 && (last.people.length > 1 || isChild(last.kin));
    state.partners = isUnclear ? doubted(partners) : partners;
  } else {
    state.outerSubject ??= state.subject;
    Object.assign(state, { subject: antecedent, verbEnd: end, isPassive: false, isDenied: false });
  }
  Object.assign(state, { described: [], awaiting: undefined });
  return end;
}
