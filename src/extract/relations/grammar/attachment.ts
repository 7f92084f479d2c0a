import { typeOf } from '../../../lore/relation-kinds.js';
import { type Claim, claimsOfTie, doubted, fits, type Member } from '../claim.js';
import { namesTie } from '../language/ties.js';
import { isAdverb, isVerbAfterName } from '../language/words.js';
import type { ClauseState } from './clause-state.js';
import type { KinPhrase } from './kin-phrase.js';
import { readPeople } from './people-list.js';
import { after, type Reader, skipAdverbs, wordAt } from './reader.js';

/** Whom a phrase such as "the daughter of A", which names nobody as the daughter, is said of. */
export function holdersOf(reader: Reader, state: ClauseState, kin: KinPhrase, start: number): Member[] {
  if (state.verbEnd === start) {
    const isLone = state.described.length === 1 && !state.described[0]?.isGroup;
    return isLone && /^(?:are|were)$/.test(wordAt(reader, start - 1)) ? doubted(state.described) : state.described;
  }
  // "…, the sons of B are called C" starts anew.
  const startsAnew = reader.isPastVerb && wordAt(reader, start - 1) === ',' && isBeforeCopula(reader, kin);
  if (startsAnew || opensClause(reader, kin)) return [];
  if (start === 0 || (start === 1 && wordAt(reader, 0) === 'as')) return subjectAfter(reader, kin);

  let joint = start;
  while (isAdverb(wordAt(reader, joint - 1)) && wordAt(reader, joint - 2) !== 'as') joint--;
  const { last } = state;
  const gap = last ? reader.tokens.slice(last.end, joint).map((token) => token.word || 'name') : [];
  const link = gap.join(' ').replace(/^[–—]$/, ',');
  const isCoordinated = /^(?:, )?(?:and|and as|or|as well as)$/.test(link);

  // In "the son of A and his sister" she is the mother, not a second thing that the son is.
  if (
    last?.kin &&
    link === 'and' &&
    kin.isPossessed &&
    kin.owners[0]?.id === last.kin.owners.at(-1)?.id &&
    isChild(last.kin)
  )
    return [];
  if (last?.kin && isCoordinated) return firstFitting(kin, state.described, last.heldBy ?? []);
  if (last?.kin && link === ',') return afterKinPhrase(reader, kin, last.kin, last.heldBy ?? []);
  if (last && (link === ',' || (link === '' && kin.owners.length > 0))) return apposedTo(reader, state, kin);
  const before = wordAt(reader, joint - 1);
  // "A is known for her hair, as the wife of B"
  const isKnownAs = before === 'as' && /^(?:,|and)$/.test(wordAt(reader, joint - 2));
  if (isKnownAs && reader.tokens.slice(0, joint).some(({ word }) => word === 'known') && suits(kin, state.subject))
    return state.subject;
  const continues = before === 'and' || before === ',' || after(reader, joint - 3, 'as well as') !== undefined;
  const agrees = state.described.length > 1 || !kin.ties.some((tie) => tie.isPlural);
  return continues && agrees && kin.owners.length > 0 ? state.described : [];
}

/** "…, and his daughter was A" */
export function opensClause(reader: Reader, kin: KinPhrase): boolean {
  return kin.isPossessed && isBeforeCopula(reader, kin);
}

function isBeforeCopula(reader: Reader, { end }: KinPhrase): boolean {
  return /^(?:is|was|are|were)$/.test(wordAt(reader, skipAdverbs(reader, end)));
}

/** "A and B are brothers" says it of each other. */
export function mutualClaims(reader: Reader, kin: KinPhrase, people: Member[]): Claim[] {
  const [a, b, third] = people;
  const isBare = !kin.isPossessed && kin.owners.length === 0 && !/^(?:of|to)$/.test(wordAt(reader, kin.end));
  if (!a || !b || third || !isBare || a.isAlternative) return [];
  return kin.ties
    .filter(({ bond, isPlural }) => isPlural && bond && ['sibling', 'consort'].includes(typeOf(bond)))
    .flatMap((tie) => claimsOfTie(tie, [a], [b]));
}

export function isChild({ ties, isPossessed }: KinPhrase): boolean {
  return !isPossessed && ties.every((tie) => tie.bond === 'parent' && !tie.holderIsSource);
}

function suits(kin: KinPhrase, people: Member[]): boolean {
  return people.length > 0 && people.every((person) => kin.ties.every((tie) => fits(person, tie.gender)));
}

function firstFitting(kin: KinPhrase, described: Member[], previous: Member[]): Member[] {
  return [previous, described].find((people) => suits(kin, people)) ?? [];
}

/** "The son of A and B, C was …" */
function subjectAfter(reader: Reader, kin: KinPhrase): Member[] {
  const subject = wordAt(reader, kin.end) === ',' ? readPeople(reader, kin.end + 1) : undefined;
  return subject && isVerbAfterName(wordAt(reader, skipAdverbs(reader, subject.end))) ? subject.people : [];
}

/** In "A is the son of B, the brother of C", the brother may be A or B. */
function afterKinPhrase(reader: Reader, kin: KinPhrase, previous: KinPhrase, far: Member[]): Member[] {
  if (previous.isPossessed && previous.partners.length === 0) return suits(kin, far) ? far : [];
  const near = (previous.partners.length > 0 ? previous.partners : previous.owners).slice(-1);
  if (kin.ties.some((tie) => tie.isPlural)) return suits(kin, previous.owners) ? doubted(previous.owners) : [];
  const repeats = kin.ties.some((tie) =>
    previous.ties.some(
      (other) => tie.bond === 'parent' && other.bond === 'parent' && tie.holderIsSource === other.holderIsSource,
    ),
  );
  if (!repeats && far.length === 0) return doubted(near);
  if (repeats || !suits(kin, far)) return suits(kin, near) ? near : [];
  // After both parents, a brother or a sister is the child's.
  const isOwnSibling =
    isChild(previous) &&
    previous.owners.length === 2 &&
    kin.ties.every(({ bond }) => bond && typeOf(bond) === 'sibling');
  if (!suits(kin, near) || isOwnSibling || goesOnAsList(reader, kin.end)) return far;
  return doubted(near);
}

function goesOnAsList(reader: Reader, at: number): boolean {
  const next = after(reader, at, ', and', 'and', ',');
  return next !== undefined && [0, 1, 2].some((offset) => namesTie(wordAt(reader, next + offset)));
}

/** "A, the daughter of B" */
function apposedTo(reader: Reader, { last, described, subject }: ClauseState, kin: KinPhrase): Member[] {
  if (!last) return [];
  const isPlural = kin.ties.some((tie) => tie.isPlural);
  const people = isPlural ? last.people : last.people.slice(-1);
  // "In the poem of A, the son of B is …": the phrase is the subject, and describes nobody before it.
  const isSubject = !reader.isPastVerb && isVerbAfterName(wordAt(reader, skipAdverbs(reader, kin.end)));
  if (isSubject) return [];
  if (people.length === 1 && isPlural !== (people[0]?.isGroup ?? false)) return isPlural ? doubted(people) : described;
  // "A was born on the island of B, daughter of C"
  if (people.every(({ id }) => id === '')) return subject;
  // "The Sisters, patrons of the Arts, daughters of A"
  if (isPlural && last.isGoverned && people.length === 1 && !people[0]?.type) return doubted(people);
  if (!last.isGoverned || described.length === 0 || isPlural) return people;
  // "A is the god of B, the son of C"
  if (!suits(kin, people) || people.every((person) => person.gender === 'unknown')) return described;
  return suits(kin, described) ? doubted(people) : people;
}
