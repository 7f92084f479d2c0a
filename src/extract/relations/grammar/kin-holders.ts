import { isFamily } from '../../../lore/relation-kinds.js';
import type { Tie } from '../language/ties.js';
import { isVerbAfterName } from '../language/words.js';
import { readName } from './name-phrase.js';
import { type PeopleList, readPeople } from './people-list.js';
import { after, type Reader, skipAdverbs, wordAt } from './reader.js';

/** Words that lead from a noun to the names of its holders. */
const NAMERS = [
  ', namely',
  'namely',
  ', including',
  'including',
  ', such as',
  'such as',
  ', most famously',
  ', most notably',
  ', among them',
  ', named',
  'named',
  'called',
  ':',
  '—',
  '–',
];

/** The names that follow a noun of kinship and say who it is: "her son A", "two daughters, A and B". */
export function readHolders(reader: Reader, at: number, ties: Tie[], isAfterNoun: boolean): PeopleList | undefined {
  const isPlural = ties.some((tie) => tie.isPlural);
  const read = (from: number): PeopleList | undefined => {
    const list = isPlural ? readPeople(reader, from) : readName(reader, from);
    return list && wordAt(reader, list.end) !== "'s" && !/^(?:s?he|they|him|her|them)$/.test(wordAt(reader, from))
      ? list
      : undefined;
  };
  const listed = isPlural && isAfterNoun ? readBracketedList(reader, at - 1) : undefined;
  if (listed) return listed;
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
  const goesOn = next === 'the' || (!isPlural && next === 'and' && reader.tokens[list.end + 1]?.isName);
  return isVerbAfterName(next) || goesOn || (isPlural && list.people.length === 1 && !isAfterNoun) ? undefined : list;
}

/** "her sisters (A and B)" */
function readBracketedList(reader: Reader, nounAt: number): PeopleList | undefined {
  const tokens = reader.tokens[nounAt]?.aside ?? [];
  const list = readPeople({ ...reader, tokens, discourse: reader.discourse.aside() }, 0);
  return list && list.end === tokens.length && list.people.length > 1 ? { ...list, end: nounAt + 1 } : undefined;
}
