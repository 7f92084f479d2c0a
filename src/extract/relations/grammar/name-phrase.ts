import { isFamily } from '../../../lore/relation-kinds.js';
import { REPORTING } from '../../citing/in-sentence.js';
import { type Claim, claimsOfTranslation, type Member } from '../claim.js';
import { namesTie } from '../language/ties.js';
import { isPlainWord, type Token } from '../language/tokens.js';
import { traditionOf } from '../language/traditions.js';
import {
  DESCRIPTORS,
  DETERMINERS,
  genderAmong,
  isVerbAfterName,
  MORTAL_TITLES,
  NUMBERS,
  PLACES,
  POSSESSIVES,
  PREPOSITIONS,
} from '../language/words.js';
import { hasPage, NOBODY } from '../naming/person.js';
import { readKinPhrase } from './kin-phrase.js';
import { type Modifiers, readModifiers } from './modifiers.js';
import { type PeopleList, readPeople } from './people-list.js';
import { after, type Reader, skip, skipAdverbs, wordAt } from './reader.js';

/** A name with the words that introduce it. */
export function readName(reader: Reader, start: number): PeopleList | undefined {
  const isOpen = DETERMINERS.has(wordAt(reader, start));
  const modifiers = readModifiers(reader, isOpen ? start + 1 : start, isOpen);
  const at = modifiers.end;
  const name = reader.tokens[at];
  if (!name?.isName) return undefined;
  // A name that only describes a noun, as in "the … cult", is not the person.
  if (isOpen && modifiers.words.length === 0 && DESCRIPTORS.has(wordAt(reader, at + 1))) return undefined;

  const person = bearerOf(reader, name, start, modifiers);
  const hasHomeland = wordAt(reader, at + 1) === 'of' && reader.tokens[at + 2]?.isName === true;
  // A name directly before another is that one's title.
  const isTitle =
    reader.tokens[at + 1]?.isName &&
    reader.tokens[at + 1]?.start === name.end + 1 &&
    wordAt(reader, start - 1) === 'of';
  if ((hasHomeland && !name.link && !(person.id === reader.cast.self.id && person.type === 'figure')) || isTitle)
    person.isSure = false;
  // "The foremost Northern warrior" names a people.
  if (isOpen && !hasPage(person) && isPlainWord(reader.tokens[at + 1]) && !isVerbAfterName(wordAt(reader, at + 1)))
    person.isSure = false;
  const end = hasHomeland ? at + 3 : at + 1;

  const [before, next] = [wordAt(reader, start - 1), wordAt(reader, skipAdverbs(reader, end))];
  const isSubject = !PREPOSITIONS.has(before) && (isVerbAfterName(next) || start === 0);
  const isCompany = next === 'and' && /^(?:his|her)$/.test(wordAt(reader, end + 1));
  const isBackground =
    (REPORTING.has(next) && !/^an?$/.test(wordAt(reader, end + 1))) ||
    wordAt(reader, end + 1) === 'that' ||
    (/^(?:in|at|to|from|on)$/.test(before) && !isCompany);
  if (person.isGroup || !(isBackground && person.gender === 'unknown')) {
    reader.discourse.mention(person, at, isSubject, before);
  }
  return { people: [person], end, claims: readAside(reader, at, person) };
}

function bearerOf(reader: Reader, name: Token, start: number, { words, culture, end }: Modifiers): Member {
  const isPlace = wordAt(reader, start - 1) === 'of' && PLACES.has(wordAt(reader, start - 2));
  if (isPlace || words.some((word) => /^(?:epithet|name|title|surname|planet)$/.test(word))) return { ...NOBODY };

  const isMortal =
    words.some((word) => MORTAL_TITLES.has(word)) && !words.some((word) => /^(?:divine|god)$/.test(word));
  const person = reader.cast.identify(name, { culture, isMortal });
  // "A, a king of B" is a retelling that makes a man of the god.
  const isMadeMortal = after(reader, end + 1, ', a king of', ', a mortal') !== undefined;
  // "A Sister" is one of a kind, unnamed.
  const isKind = person.isGroup || (!hasPage(person) && words.length === 0);
  if (isKind && /^an?$/.test(wordAt(reader, start))) return { ...NOBODY };
  // "A different B" is not the B whom we know.
  const isAnother = /^an?(?:other)?$/.test(wordAt(reader, start)) && !words.some((word) => DESCRIPTORS.has(word));
  const isDisowned = name.aside[0]?.word === 'not' && name.aside.some(({ word }) => /^(?:same|confused)$/.test(word));
  if (hasPage(person) && isDisowned) return { ...NOBODY };
  if (hasPage(person)) return { ...person, isSure: person.isSure && !isMadeMortal && !isAnother };

  const article = words.length === 0 ? wordAt(reader, start) : '';
  const isCounted = words.some((word) => (NUMBERS.has(word) && word !== 'one') || /^\d+$/.test(word));
  const isGroup = (isCounted || article === 'the') && /(?:s|ae|[ao]i|ir)$/.test(name.text);
  // "The Maiden" is a title; so is the second of two names in a row.
  const isTitle = (DETERMINERS.has(article) && !isGroup && !name.link) || reader.tokens[start - 1]?.isName;
  const gender = person.gender === 'unknown' ? genderAmong(words) : person.gender;
  return { ...person, gender, isGroup, isSure: person.isSure && !isTitle };
}

/** Brackets after a name may give its tradition, its other parent, its kin or its name in another culture. */
function readAside(reader: Reader, at: number, person: Member): Claim[] {
  const tokens = reader.tokens[at]?.aside ?? [];
  if (tokens.length === 0) return [];
  const aside = { ...reader, tokens, discourse: reader.discourse.aside(), isPastVerb: false };
  if (tokens.length <= 6 && !tokens.some(({ word }) => namesTie(word))) person.tradition = traditionOf(tokens);
  if (after(aside, 0, 'with', 'by')) person.partners = readPeople(aside, 1)?.people;

  const culture = tokens[0]?.culture;
  const foreignAt = skip(aside, 1, 'equivalent :', 'counterpart :');
  const foreign = foreignAt === tokens.length - 1 ? tokens[foreignAt] : undefined;
  if (culture && foreign?.isName) return claimsOfTranslation([person], [reader.cast.identify(foreign, { culture })]);

  const kin = readKinPhrase(aside, 0, 'phrase');
  if (!kin || POSSESSIVES.has(wordAt(aside, 0)) || kin.holders.length > 0 || kin.end < tokens.length) return [];
  return kin.heldBy([person]).filter(({ bond }) => isFamily(bond) || bond === 'equivalent');
}
