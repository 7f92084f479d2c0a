import { isFamily } from './bonds.js';
import { type Claim, claimsOfTie, type Member } from './claim.js';
import { readModifiers } from './modifiers.js';
import { type PeopleList, readName, readPeople } from './people-list.js';
import { after, type Read, type Reader, skip, skipAdverbs, wordAt } from './reader.js';
import { type Tie, tiesOf } from './ties.js';
import { COPULAS, DETERMINERS, isVerbAfterName, POSSESSIVES } from './words.js';

/** "the daughter of A and B", "his sister and wife C", "A's sons by B". */
export interface KinPhrase extends Read {
  ties: Tie[];
  owners: Member[];
  partners: Member[];
  /** Those whom the phrase names itself. Without any, the sentence around it says who is meant. */
  holders: Member[];
  heldBy(holders: Member[]): Claim[];
}

/** Words that lead from a noun to the names of its holders. */
const NAMERS = [
  ', namely',
  ', including',
  'including',
  ', such as',
  'such as',
  ', named',
  'named',
  'called',
  ':',
  '—',
  '–',
];

/** As a `member` of a list it must be a possessive that names its holder, or it would swallow the next predicate. */
export function readKinPhrase(reader: Reader, start: number, as: 'phrase' | 'member'): KinPhrase | undefined {
  const from = skip(reader, start, 'one of', 'any of');
  const possessor = readPossessor(reader, from);
  if (as === 'member' && !possessor) return undefined;
  const nouns = readNouns(reader, possessor?.end ?? from, possessor !== undefined);
  if (!nouns) return undefined;

  const ties = nouns.ties.map((tie) => (from > start ? { ...tie, isPlural: false } : tie));
  let partners = readPartners(reader, nouns.end, ties);
  let end = partners?.end ?? nouns.end;
  const owners = possessor ?? readOwners(reader, partners ? skip(reader, end, ',') : end, ties);
  if (!possessor && owners) end = owners.end;
  partners ??= readPartners(reader, end, ties);
  end = Math.max(end, partners?.end ?? 0);

  const heldBy = (people: Member[]): Claim[] =>
    people.length > 1 && !ties.some((tie) => tie.isPlural) && !people.every((one) => one.isAlternative)
      ? []
      : ties.flatMap((tie) => claimsOfTie(tie, people, owners?.people ?? [], partners?.people));
  const named = readHolders(reader, end, ties, end === nouns.end);
  const holders = named?.people ?? [];
  return {
    ties,
    owners: owners?.people ?? [],
    partners: partners?.people ?? [],
    holders,
    heldBy,
    end: named?.end ?? end,
    claims: [owners, partners, named].flatMap((part) => part?.claims ?? []).concat(heldBy(holders)),
  };
}

function readPossessor(reader: Reader, at: number): PeopleList | undefined {
  const word = wordAt(reader, at);
  if (POSSESSIVES.has(word)) {
    const before = wordAt(reader, at - 1);
    // In "A was his father" and "A, his father", the pronoun is not A.
    const isPredicate = COPULAS.has(before) || before === 'as';
    const isApposed = before === ',' && reader.tokens[at - 2]?.isName;
    const notAt = isPredicate ? reader.discourse.subjectAt(at) : isApposed ? at - 2 : undefined;
    const people = reader.discourse.resolve(word, at, { notAt, isJoined: before === 'and' || before === 'by' });
    return { people, end: at + 1, claims: [] };
  }
  const first = readName(reader, at);
  if (!first) return undefined;
  if (wordAt(reader, first.end) === "'s") return { ...first, end: first.end + 1 };
  const second = wordAt(reader, first.end) === 'and' && !reader.isPastVerb && readName(reader, first.end + 1);
  if (!second || wordAt(reader, second.end) !== "'s") return undefined;
  const isShared = readNouns(reader, second.end + 1, true)?.ties.every((tie) => tie.bond === 'parent');
  return isShared ? { people: [...first.people, ...second.people], end: second.end + 1, claims: [] } : undefined;
}

/** One noun of kinship, or several that share an owner: "the elder sister and wife". */
function readNouns(reader: Reader, start: number, isPossessed: boolean): { ties: Tie[]; end: number } | undefined {
  const hasArticle = DETERMINERS.has(wordAt(reader, start));
  const { end: at, words } = readModifiers(reader, hasArticle ? start + 1 : start, isPossessed || hasArticle);
  const ties = tiesOf(wordAt(reader, at), words);
  if (ties.length === 0) return undefined;
  const next = after(reader, at + 1, 'and', '/', 'or');
  const more = next === undefined ? undefined : readNouns(reader, skipAdverbs(reader, next), false);
  if (!more) return { ties, end: at + 1 };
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
  return kin && kin.owners.length === 0 && kin.holders.length > 0 ? { ...kin, people: kin.holders } : undefined;
}

function readPartners(reader: Reader, at: number, ties: Tie[]): PeopleList | undefined {
  if (!ties.some((tie) => tie.bond === 'parent')) return undefined;
  const from = after(reader, at, 'by', 'with', ', by');
  return from === undefined ? undefined : readPeople(reader, from);
}

function readHolders(reader: Reader, at: number, ties: Tie[], isAfterNoun: boolean): PeopleList | undefined {
  const isPlural = ties.some((tie) => tie.isPlural);
  const read = (from: number): PeopleList | undefined => {
    const list = isPlural ? readPeople(reader, from) : readName(reader, from);
    return list && wordAt(reader, list.end) !== "'s" && !/^(?:s?he|they|him|her|them)$/.test(wordAt(reader, from))
      ? list
      : undefined;
  };
  const namer = after(reader, at, ...NAMERS);
  if (namer !== undefined) return read(namer);
  if (wordAt(reader, at) !== ',') {
    // "In this form A …" names no holder.
    const takesName = ties.every(({ bond }) => bond !== 'form');
    return isAfterNoun && takesName ? read(at) : undefined;
  }
  const isPredicate = reader.isPastVerb && !isAfterNoun && !isPlural;
  const list =
    isPredicate || !ties.every(({ bond }) => !bond || isFamily(bond) || bond === 'equivalent')
      ? undefined
      : read(at + 1);
  if (!list) return undefined;
  // "With his father, A went …" and "his father, A, and B" do not name the father.
  const next = wordAt(reader, skipAdverbs(reader, list.end));
  return isVerbAfterName(next) || (isPlural && list.people.length === 1 && !isAfterNoun) ? undefined : list;
}
