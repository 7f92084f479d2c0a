import type { Member } from './claim.js';
import { readKinPhrase } from './kin-phrase.js';
import { readModifiers } from './modifiers.js';
import { after, type Read, type Reader, skip, skipAdverbs, wordAt } from './reader.js';
import { tiesOf } from './ties.js';
import { REPORTING, SOME_ACCOUNTS, traditionOf } from './traditions.js';
import { DESCRIPTORS, DETERMINERS, isVerbAfterName, MORTAL_TITLES, PREPOSITIONS, PRONOUNS } from './words.js';

export interface PeopleList extends Read {
  people: Member[];
}

const JOINERS = [', and', ', or', ', as well as', 'as well as', 'and', 'or', '/', ','];

/** "A", "the nymph A and her sister B", "A, B or C". A run of commas with no "and" or "or" is not a list. */
export function readPeople(reader: Reader, start: number): PeopleList | undefined {
  let list = readMember(reader, skip(reader, start, 'either', 'both'));
  let whole = list;
  let hasAnd = false;
  while (list) {
    const next = after(reader, list.end, ...JOINERS);
    if (next === undefined) break;
    const joiner = reader.tokens.slice(list.end, next).map(({ word }) => word);
    const isComma = joiner.join() === ',';
    const isOr = joiner.includes('or') || joiner.includes('/');
    if (hasAnd && joiner[0] === ',' && !isOr) break;

    const member = readMember(reader, skipAdverbs(reader, next));
    if (!member && !isComma && list.people.length > 1 && /^(?:others?|many|several)$/.test(wordAt(reader, next))) {
      return list;
    }
    if (!member || (!isComma && startsClause(reader, member, joiner[0] === ',' && list.people.length === 1))) break;
    const people = [...list.people, ...member.people];
    list = {
      people: isOr ? asAlternatives(people, list.people.length - 1) : people,
      claims: [...list.claims, ...member.claims],
      end: member.end,
    };
    hasAnd ||= !isComma;
    if (!isComma) whole = list;
  }
  return whole;
}

function asAlternatives(people: Member[], from: number): Member[] {
  return people.map((person, at) =>
    at < from ? person : { ...person, isAlternative: true, tradition: person.tradition ?? SOME_ACCOUNTS },
  );
}

function startsClause(reader: Reader, member: PeopleList, isAfterPause: boolean): boolean {
  const next = wordAt(reader, skipAdverbs(reader, member.end));
  if (isAfterPause) return next === ',' || isVerbAfterName(next);
  return reader.isPastVerb && isVerbAfterName(next) && !/^(?:born|known|called|named)$/.test(next);
}

function readMember(reader: Reader, start: number): PeopleList | undefined {
  const kin = readKinPhrase(reader, start, 'member');
  if (kin) return kin.holders.length > 0 ? { ...kin, people: kin.holders } : undefined;
  const one = readName(reader, start) ?? readPronoun(reader, start);
  return one && wordAt(reader, one.end) !== "'s" ? one : undefined;
}

/** A name with the words that introduce it. */
export function readName(reader: Reader, start: number): PeopleList | undefined {
  const isOpen = DETERMINERS.has(wordAt(reader, start));
  const { end: at, words, culture } = readModifiers(reader, isOpen ? start + 1 : start, isOpen);
  const name = reader.tokens[at];
  if (!name?.isName) return undefined;
  // A name that only describes a noun, as in "the … cult", is not the person.
  if (isOpen && words.length === 0 && DESCRIPTORS.has(wordAt(reader, at + 1))) return undefined;

  const hasHomeland = wordAt(reader, at + 1) === 'of' && reader.tokens[at + 2]?.isName === true;
  const isMortal = words.some((word) => MORTAL_TITLES.has(word));
  const person: Member = { ...reader.cast.identify(name, { culture, isMortal }) };
  if (hasHomeland && !name.link) person.isSure = false;
  const end = hasHomeland ? at + 3 : at + 1;

  const next = wordAt(reader, skipAdverbs(reader, end));
  const isGoverned = PREPOSITIONS.has(wordAt(reader, start - 1));
  const isSubject = !isGoverned && (isVerbAfterName(next) || start === 0);
  const isAuthor = REPORTING.has(next) && person.gender === 'unknown';
  const isSetting = person.gender === 'unknown' && /^(?:in|at|to|from|on)$/.test(wordAt(reader, start - 1));
  if (!isAuthor && !isSetting) reader.discourse.mention(person, at, isSubject);

  return { people: [person], end, claims: readAside(reader, at, person) };
}

/** Brackets after a name may give its tradition, its other parent or its kin. */
function readAside(reader: Reader, at: number, person: Member): PeopleList['claims'] {
  const tokens = reader.tokens[at]?.aside ?? [];
  if (tokens.length === 0) return [];
  const aside = { ...reader, tokens, discourse: reader.discourse.aside(), isPastVerb: false };
  if (tokens.length <= 6 && !tokens.some(({ word }) => tiesOf(word).length > 0)) person.tradition = traditionOf(tokens);
  if (after(aside, 0, 'with', 'by')) person.partners = readPeople(aside, 1)?.people;
  const kin = readKinPhrase(aside, 0, 'phrase');
  return kin && kin.holders.length === 0 && kin.end === tokens.length ? kin.heldBy([person]) : [];
}

function readPronoun(reader: Reader, at: number): PeopleList | undefined {
  const word = wordAt(reader, at);
  if (!PRONOUNS.has(word)) return undefined;
  const isSubject = /^(?:s?he|they)$/.test(word);
  // Before a noun, "her" is a possessive.
  if (word === 'her' && readModifiers(reader, at + 1, true).end > skipAdverbs(reader, at + 1)) return undefined;
  const people = reader.discourse.resolve(word, at, { notAt: isSubject ? undefined : reader.discourse.subjectAt(at) });
  for (const person of people) reader.discourse.mention(person, at, isSubject);
  return { people, end: at + 1, claims: [] };
}
