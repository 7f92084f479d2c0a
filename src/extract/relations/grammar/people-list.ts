import { SOME_ACCOUNTS } from '../../../lore/evidence.js';
import { doubted, type Member } from '../claim.js';
import { isVerbAfterName, PRONOUNS } from '../language/words.js';
import { readKinPhrase } from './kin-phrase.js';
import { readModifiers, skipDescription } from './modifiers.js';
import { readName } from './name-phrase.js';
import { after, type Read, type Reader, skip, skipAdverbs, wordAt } from './reader.js';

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
    const from = skipDescription(reader, list.end);
    const next = after(reader, from, ...JOINERS);
    if (next === undefined) break;
    const joiner = reader.tokens.slice(from, next).map(({ word }) => word);
    const isComma = joiner.join() === ',';
    const isOr = joiner.includes('or') || joiner.includes('/');
    if (hasAnd && joiner[0] === ',' && !isOr) break;

    const member = readMember(reader, skipAdverbs(reader, next));
    if (!member && !isComma && list.people.length > 1 && /^(?:others?|many|several)$/.test(wordAt(reader, next))) {
      return list;
    }
    const isAfterPause = joiner[0] === ',' && list.people.length === 1 && from === list.end;
    if (!member || (!isComma && startsClause(reader, member, isAfterPause))) break;
    const isApart = !joiner.includes('and');
    const people = [...list.people, ...member.people.map((one, at) => (at === 0 ? { ...one, isApart } : one))];
    list = {
      people: isOr ? asAlternatives(people, list.people.length - 1) : people,
      claims: [...list.claims, ...member.claims],
      end: member.end,
    };
    hasAnd ||= !isComma;
    if (!isComma) whole = list;
  }
  return whole && withoutOtherNames(reader, whole);
}

/** A page opens with "Name or Other Name was …": one entry, and no doubt about it. */
function withoutOtherNames({ cast, isPastVerb }: Reader, list: PeopleList): PeopleList {
  const isNaming = !isPastVerb && list.people[0]?.id === cast.self.id && list.people.at(-1)?.isAlternative;
  return isNaming ? { ...list, people: [cast.self] } : list;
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

function readPronoun(reader: Reader, at: number): PeopleList | undefined {
  const word = wordAt(reader, at);
  if (word === 'it' && at === 0) return { people: reader.discourse.thing(), end: at + 1, claims: [] };
  if (!PRONOUNS.has(word)) return undefined;
  const isSubject = /^(?:s?he|they)$/.test(word);
  // Before a noun, "her" is a possessive.
  if (word === 'her' && readModifiers(reader, at + 1, true).end > skipAdverbs(reader, at + 1)) return undefined;
  const people = reader.discourse.resolve(word, at, {
    notAt: isSubject ? undefined : reader.discourse.subjectAt(at),
    follows: wordAt(reader, at - 1),
  });
  for (const person of people) reader.discourse.mention(person, at, isSubject);
  // "They" may be any plural, but those who have a child are a couple.
  const isVague =
    word.startsWith('the') &&
    !people[0]?.isGroup &&
    !/^(?:had|have|produced|bore|begot|conceived)$/.test(wordAt(reader, skipAdverbs(reader, at + 1)));
  return { people: isVague ? doubted(people) : people, end: at + 1, claims: [] };
}
