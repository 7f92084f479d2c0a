import type { Entry, EntryType, Gender } from '../../../lore/entry.js';
import { genderOfWord } from '../../../lore/gender-words.js';
import { pagelessId, pagelessName } from '../../../lore/relation.js';
import { BEINGS } from '../../../lore/relation-kinds.js';
import { displayName } from '../../../text/names.js';
import { isSourceName } from '../language/traditions.js';
import { DESCRIPTORS, NOT_NAMES, PLACES } from '../language/words.js';

/** Someone whom a text speaks of. */
export interface Person {
  /** An entry's id or a `pagelessId`; empty for a capitalised word that is nobody's name. */
  id: string;
  gender: Gender;
  /** Set for an entry. */
  type?: EntryType;
  /** A name for several, as in "the three Sisters". */
  isGroup?: boolean;
  /** False for a guess, which counts only when something else bears it out. */
  isSure: boolean;
  isLinked?: boolean;
  /** A link leads to this very entry, where otherwise only the name does. */
  isResolved?: boolean;
  /** Set when the text spells an entry's name in its own way: who it is, should it prove to be somebody else. */
  spelledId?: string;
  /** Only a likeness of spelling leads to the entry. */
  isRespelt?: boolean;
  /** For someone with no page, the title that their name links to. */
  linkedTitle?: string;
  /** Other names that the page seems to give them. */
  otherNames?: string[];
  /** Set when only the name ties it to an entry of another culture, whose family is not this one's. */
  namesakeId?: string;
}

export const NOBODY: Person = { id: '', gender: 'unknown', isSure: false };

export function personOf({ id, gender, type }: Entry): Person {
  return { id, gender, type, isGroup: type === 'group', isSure: true };
}

/** Someone with no page is taken for one. */
export function isBeing({ type = 'figure' }: Pick<Person, 'type'>): boolean {
  return BEINGS.includes(type);
}

export function hasPage({ id }: Person): boolean {
  return id !== '' && pagelessName(id) === undefined;
}

/** Somebody with no page, or nobody if this is a word, a place or the title of a book. */
export function pagelessPerson(name: string): Person {
  const words = displayName(name).toLowerCase().split(' ');
  const isCommon = words.every((word) => NOT_NAMES.has(word) || (DESCRIPTORS.has(word) && !word.endsWith('s')));
  const isPlace = words.some((word) => PLACES.has(word));
  const isName =
    !isCommon &&
    !isPlace &&
    !isSourceName(displayName(name)) &&
    words.length <= 4 &&
    !/\d|^List|^.$|(?<!Ma?)\p{Ll}\p{Lu}/u.test(name);
  // "Name (daughter of A)"
  const gender = genderOfWord(/\((\p{Ll}+)/u.exec(name)?.[1] ?? '');
  return isName ? { id: pagelessId(name.replace(/^The /, '')), gender, isSure: true } : NOBODY;
}
