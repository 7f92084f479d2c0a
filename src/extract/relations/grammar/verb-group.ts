import { doubted, type Member } from '../claim.js';
import { AUXILIARIES, COPULAS, DESCRIPTORS, isAdverb, MODALS, NEGATIONS, wordClass } from '../language/words.js';
import type { ClauseState } from './clause-state.js';
import { after, type Reader, skip, skipAdverbs, wordAt } from './reader.js';

/** Verbs that carry a description on: "is said to be", "is portrayed as", "appears as". */
const LINKING = wordClass(`said considered regarded described portrayed depicted presented known called named believed
  thought held seen viewed given listed mentioned attested identified worshipped worshiped venerated revered represented
  referred introduced recorded reported understood recognized recognised imagined made appears appear appeared stated
  treated interpreted counted cited foretold destined fated`);

/** For a verb that does not directly follow its subject or an auxiliary. */
export function subjectOfVerb(reader: Reader, state: ClauseState, at: number): Member[] {
  let before = at - 1;
  while (isAdverb(wordAt(reader, before))) before--;
  const word = wordAt(reader, before);
  const isParticiple =
    /^(?:with|to|by|of|from)$/.test(wordAt(reader, at + 1)) && !/^(?:lay|slept|mated)$/.test(wordAt(reader, at));
  if (word === 'and' || word === 'but') {
    if (wordAt(reader, before - 1) !== ',') return state.subject;
    return state.outerSubject ?? (state.isSubordinate ? doubted(state.subject) : state.subject);
  }
  // "A, having chased and killed B"
  if (word === ',' && wordAt(reader, at) === 'having' && state.last?.end === before && !state.last.isGoverned)
    return state.last.kin ? (state.last.heldBy ?? []) : state.last.people;
  if (isParticiple) {
    const follows = state.last && skip(reader, state.last.end, ',') === before + 1;
    if (follows && state.last) {
      const { kin, people, isGoverned } = state.last;
      // In "the horses of A sired by B" it is not A who was sired.
      return kin || people.length > 1 ? [] : isGoverned && word !== ',' ? doubted(people) : people;
    }
    return word === ',' || DESCRIPTORS.has(word) ? state.described : [];
  }
  return word === ',' ? (state.outerSubject ?? state.subject) : [];
}

export function openVerbGroup(reader: Reader, state: ClauseState, at: number): void {
  const word = wordAt(reader, at);
  const isTensed = COPULAS.has(word) || AUXILIARIES.has(word) || MODALS.has(word);
  const subject = subjectOfVerb(reader, state, at);
  const isInfinitive = wordAt(reader, at - 1) === 'to';
  if (isTensed || subject.length > 0) state.subject = isInfinitive ? [] : subject;
  if (!state.last?.kin || skipAdverbs(reader, skip(reader, state.last.end, ',')) !== at) state.awaiting = undefined;
  Object.assign(state, { isPassive: false, isDenied: NEGATIONS.has(wordAt(reader, at - 1)), described: [] });
}

export function continueVerbGroup(reader: Reader, state: ClauseState, at: number): number {
  const word = wordAt(reader, at);
  reader.isPastVerb = true;
  // What will happen at the end of the world is as much the myth as what did.
  state.isDenied ||= MODALS.has(word) && word !== 'will';
  let end = at + 1;
  if (COPULAS.has(word) || /^includes?$/.test(word)) {
    Object.assign(state, { isPassive: true, described: state.subject });
    end = skip(reader, end, ':', 'the name of');
  } else if (LINKING.has(word) && (state.isPassive || word.startsWith('appear') || skipAdverbs(reader, 0) === at)) {
    end = skip(reader, skipAdverbs(reader, skipSetting(reader, end)), 'to as', 'as', 'to');
    Object.assign(state, { described: state.subject, isPassive: wordAt(reader, end - 1) !== 'to' });
  } else if (after(reader, at, 'came to', 'comes to', 'come to')) {
    end = at + 2;
  } else if (AUXILIARIES.has(word) || MODALS.has(word)) {
    state.isPassive = false;
  } else {
    Object.assign(state, { described: [], awaiting: undefined, verbEnd: -1, isPassive: false });
    return end;
  }
  state.verbEnd = end;
  return end;
}

/** Steps over "in the poem" in "is described in the poem as". */
function skipSetting(reader: Reader, start: number): number {
  if (after(reader, start, 'in', 'by') === undefined) return start;
  for (let at = start + 2; at <= start + 6; at++) if (wordAt(reader, at) === 'as') return at;
  return start;
}

/** Steps over "by most accounts" in "is by most accounts the son of". */
export function skipHedge(reader: Reader, start: number): number {
  if (after(reader, start, 'in', 'by', 'at') === undefined) return start;
  for (let at = start + 1; at <= start + 3 && !reader.tokens[at]?.isName; at++) {
    if (
      /^(?:accounts?|versions?|traditions?|sources?|myths?|mythology|texts|times?|turn|fact)$/.test(wordAt(reader, at))
    )
      return at + 1;
  }
  return start;
}
