import { type Claim, claimsOfTie, doubted, fits, type Member } from '../claim.js';
import { type Tie, tiesOf } from '../language/ties.js';
import { COPULAS, DETERMINERS, isVerbAfterName, NUMBERS, POSSESSIVES, PREPOSITIONS } from '../language/words.js';
import { readHolders } from './kin-holders.js';
import { readModifiers } from './modifiers.js';
import { readName } from './name-phrase.js';
import { type PeopleList, readPeople } from './people-list.js';
import { after, type Read, type Reader, skip, skipAdverbs, wordAt } from './reader.js';

/** "the daughter of A and B", "his sister and wife C", "A's sons by B". */
export interface KinPhrase extends Read {
  ties: Tie[];
  /** Opens with its owner: "her", "A's". */
  isPossessed: boolean;
  owners: Member[];
  partners: Member[];
  /** Those whom the phrase names itself. Without any, the sentence around it says who is meant. */
  holders: Member[];
  heldBy(holders: Member[]): Claim[];
}

/** Each level is tried in several ways, so that the time would grow exponentially with the depth. */
const DEEPEST = 2;
const ONE_OF = [
  'one of',
  'any of',
  ...['eldest', 'oldest', 'youngest', 'first', 'last'].map((rank) => `the ${rank} of`),
];

/** As a `member` of a list it must be a possessive that names its holder, or it would swallow the next predicate. */
export function readKinPhrase(outer: Reader, start: number, as: 'phrase' | 'member'): KinPhrase | undefined {
  if (outer.depth >= DEEPEST) return undefined;
  // Spelled out, as this runs at every word and a spread is slower.
  const { tokens, cast, discourse, isPastVerb, depth } = outer;
  const reader = { tokens, cast, discourse, isPastVerb, depth: depth + 1 };
  const from = skip(reader, start, ...ONE_OF);
  const possessor = readPossessor(reader, from);
  if (as === 'member' && !possessor) return undefined;
  const nouns = readNouns(reader, possessor?.end ?? from, possessor !== undefined);
  if (!nouns) return undefined;

  const ties = nouns.ties.map((tie) => (from > start ? { ...tie, isPlural: false } : possessor ? asOwned(tie) : tie));
  let partners = readPartners(reader, nouns.end, ties);
  let end = partners?.end ?? skipCulture(reader, nouns.end, ties);
  const owners = possessor ?? readOwners(reader, partners ? skip(reader, end, ',') : end, ties);
  if (!possessor && owners) end = owners.end;
  // In "a curse laid on A, son of B, by C" the second comma closes the phrase.
  if (wordAt(reader, start - 1) !== ',' || wordAt(reader, end) !== ',') partners ??= readPartners(reader, end, ties);
  end = Math.max(end, partners?.end ?? 0);

  const heldBy = (people: Member[]): Claim[] =>
    people.length > 1 && !ties.some((tie) => tie.isPlural) && !people.every((one) => one.isAlternative)
      ? []
      : ties.flatMap((tie) => claimsOfTie(tie, people, owners?.people ?? [], partners?.people));
  // "Called his sons the Strong Ones" gives a nickname.
  const isNickname = possessor && /^(?:call|nam|dubb)(?:s|es|ed)$/.test(wordAt(reader, start - 1));
  // In "the hall owned by her father called A" it is the hall that needs a name.
  const namesOther = possessor && wordAt(reader, end) === 'called' && !ties.some((tie) => tie.isPlural);
  // In "daughters of the Winds: A and B" the names are the Winds'.
  const isOfGroup = !possessor && owners?.people.at(-1)?.isGroup;
  const named = isNickname || namesOther || isOfGroup ? undefined : readHolders(reader, end, ties, end === nouns.end);
  const holders = named?.people ?? [];
  return {
    ties,
    isPossessed: possessor !== undefined,
    owners: owners?.people ?? [],
    partners: partners?.people ?? [],
    holders,
    heldBy,
    end: named?.end ?? end,
    claims: [owners, partners, named].flatMap((part) => part?.claims ?? []).concat(heldBy(holders)),
  };
}

/** "Her twin" is a sibling, but "her twins" are her children. */
function asOwned(tie: Tie): Tie {
  return tie.bond === 'twin' && tie.isPlural && tie.gender === 'unknown'
    ? { ...tie, bond: 'parent', holderIsSource: false }
    : tie;
}

/** Steps over the setting in "his equivalent in Norse myth is A". */
function skipCulture(reader: Reader, at: number, ties: Tie[]): number {
  const isSetting = wordAt(reader, at) === 'in' && reader.tokens[at + 1]?.culture !== undefined;
  if (!isSetting || !ties.every(({ bond }) => bond === 'equivalent')) return at;
  return skip(reader, at + 2, 'mythology', 'myth', 'religion');
}

function readPossessor(reader: Reader, at: number): PeopleList | undefined {
  const word = wordAt(reader, at);
  if (POSSESSIVES.has(word)) {
    const before = wordAt(reader, at - 1);
    // In "A was his father" and "A, his father", the pronoun is not A.
    const isPredicate = COPULAS.has(before) || before === 'as';
    const nouns = readNouns(reader, at + 1, true);
    const isApposed = before === ',' && reader.tokens[at - 2]?.isName && !reader.tokens[nouns?.end ?? at]?.isName;
    const notAt = isPredicate ? reader.discourse.subjectAt(at) : isApposed ? at - 2 : undefined;
    const isJoined = before === 'and' || before === 'by';
    const isSpouse = nouns?.ties.some(({ bond }) => bond === 'married' || bond === 'consort');
    const { discourse } = reader;
    const isClause =
      nouns !== undefined && COPULAS.has(wordAt(reader, skipAdverbs(reader, skipApposedName(reader, nouns.end))));
    const parallel = isClause && word !== 'their' ? discourse.possessor : undefined;
    const people =
      parallel && fits(parallel, word === 'her' ? 'female' : 'male')
        ? [parallel]
        : discourse.resolve(word, at, { notAt, isJoined, isSpouse });
    if (at === 0) for (const person of people) discourse.mention(person, at, true);
    if (isClause && people.length === 1) discourse.possessor ??= people[0];
    // Only a child is sure to be both of theirs.
    const isShared = word !== 'their' || nouns?.ties.every((tie) => tie.bond === 'parent' && !tie.holderIsSource);
    return { people: isShared && !looksAhead(reader, at, people) ? people : doubted(people), end: at + 1, claims: [] };
  }
  const first = readName(reader, at);
  if (!first) return undefined;
  if (wordAt(reader, first.end) === "'s") {
    if (!reader.isPastVerb && readNouns(reader, first.end + 1, true)) reader.discourse.possessor ??= first.people[0];
    return { ...first, end: first.end + 1 };
  }
  const opensClause = !reader.isPastVerb && !PREPOSITIONS.has(wordAt(reader, at - 1));
  const second = wordAt(reader, first.end) === 'and' && opensClause && readName(reader, first.end + 1);
  if (!second || wordAt(reader, second.end) !== "'s") return undefined;
  const isShared = readNouns(reader, second.end + 1, true)?.ties.every((tie) => tie.bond === 'parent');
  return isShared ? { people: [...first.people, ...second.people], end: second.end + 1, claims: [] } : undefined;
}

/** In "At the wish of his sister, A left", the pronoun is A, who has not been named yet. */
function looksAhead(reader: Reader, at: number, [guess]: Member[]): boolean {
  if (reader.isPastVerb || !PREPOSITIONS.has(wordAt(reader, 0))) return false;
  const comma = reader.tokens.findIndex(({ word }) => word === ',');
  const subject = comma > at ? reader.tokens[comma + 1] : undefined;
  const isSubject = subject?.isName === true && isVerbAfterName(wordAt(reader, skipAdverbs(reader, comma + 2)));
  return isSubject && reader.cast.identify(subject).id !== guess?.id;
}

function skipApposedName(reader: Reader, at: number): number {
  return wordAt(reader, at) === ',' && reader.tokens[at + 1]?.isName && wordAt(reader, at + 2) === ',' ? at + 3 : at;
}

/** One noun of kinship, or several that share an owner: "the elder sister and wife". */
function readNouns(reader: Reader, start: number, isPossessed: boolean): { ties: Tie[]; end: number } | undefined {
  const hasArticle = DETERMINERS.has(wordAt(reader, start));
  const { end: at, words } = readModifiers(reader, hasArticle ? start + 1 : start, isPossessed || hasArticle);
  const ties = tiesOf(wordAt(reader, at), words);
  if (ties.length === 0) return undefined;
  const next = after(reader, at + 1, 'and', '/', 'or');
  const more = next === undefined ? undefined : readNouns(reader, skipAdverbs(reader, next), false);
  // In "A's wife and the mother of B" the second noun has an owner of its own.
  if (!more || (isPossessed && wordAt(reader, more.end) === 'of')) return { ties, end: at + 1 };
  const all = [...ties, ...more.ties];
  // "Sons and daughters" and "mother and father" are different people; "wife or sister" says neither.
  const isMixed = all.some((tie) => tie.gender === 'male') && all.some((tie) => tie.gender === 'female');
  const [first] = ties;
  if (first && all.every((tie) => tie.bond === first.bond && tie.holderIsSource === first.holderIsSource)) {
    return { ties: [isMixed ? { ...first, gender: 'unknown', isPlural: true } : first], end: more.end };
  }
  const isUnclear = isMixed || wordAt(reader, at + 1) === 'or' || all.some((tie) => tie.isPlural);
  return { ties: isUnclear ? all.map((tie) => ({ ...tie, bond: undefined })) : all, end: more.end };
}

function readOwners(reader: Reader, at: number, ties: Tie[]): PeopleList | undefined {
  const takesTo = ties.every((tie) => tie.bond && (tie.holderIsSource || tie.bond !== 'parent') && tie.bond !== 'form');
  const from = after(reader, at, 'of', ...(takesTo ? ['to'] : []));
  if (from === undefined) return undefined;
  const owners = readPeople(reader, from) ?? readCountedKin(reader, from, ties);
  const hasOneOwner = ties.some((tie) => tie.bond === 'parent' && !tie.holderIsSource);
  // "The son of A, B and C" lists three people, of whom the first is somebody's son.
  const isCrowd = owners && hasOneOwner && owners.people.filter((one) => !one.isAlternative).length > 2;
  return isCrowd ? readName(reader, from) : owners;
}

/** "(the father of) two children: A and B" */
function readCountedKin(reader: Reader, at: number, ties: Tie[]): PeopleList | undefined {
  if (!ties.every((tie) => tie.bond === 'parent' && tie.holderIsSource)) return undefined;
  const kin = readKinPhrase(reader, at, 'phrase');
  return kin &&
    !kin.isPossessed &&
    kin.ties.every((tie) => tie.isPlural || kin.owners.length === 0) &&
    kin.holders.length > 0
    ? { ...kin, people: kin.holders }
    : undefined;
}

function readPartners(reader: Reader, at: number, ties: Tie[]): PeopleList | undefined {
  if (!ties.some((tie) => tie.bond === 'parent')) return undefined;
  const from = after(reader, at, 'by', 'with', ', by');
  if (from === undefined) return undefined;
  // "Two sons with A, B and C" goes on to name the sons.
  const first = NUMBERS.has(wordAt(reader, at - 2)) ? readName(reader, from) : undefined;
  return first && wordAt(reader, first.end) === ',' ? first : readPeople(reader, from);
}
