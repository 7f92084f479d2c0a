import type { EntryType } from '../../lore/entry.js';
import { genderOf, type Term, tagsOf, termsOf } from '../../search/terms/terms.js';
import type { Structured } from './inquiry.js';

const TYPES: [RegExp, EntryType][] = [
  [/^(?:monster|creature|beast)s?$/, 'creature'],
  [/^(?:hero|heroe|heroine|mortal)s?$/, 'figure'],
  [/^(?:myth|story|tale|legend)$/, 'story'],
  [/^(?:place|realm|location)s?$/, 'place'],
  [/^(?:object|artifact|artefact|item|weapon)s?$/, 'object'],
];
const BY_LOT = /\b(?:random|surprise me|(?:fun|cool|interesting) facts?|(?<=\w )of the day)\b/;
const TRIVIA = /\b(?:trivia|quiz|test me)\b/;

/** A request for something drawn by lot: an entry, or a quiz question. */
export function readPlay(terms: Term[]): Structured[] {
  const said = terms.map(({ folded }) => folded).join(' ');
  const wordsOf = ([phrase]: RegExpExecArray): Term[] =>
    terms.filter(({ folded }) => phrase.split(' ').some((word) => folded.split(' ').includes(word)));
  const cultures = tagsOf(terms, 'culture');
  const [trivia, byLot] = [TRIVIA.exec(said), BY_LOT.exec(said)];
  if (trivia) return [{ kind: 'trivia', culture: cultures[0], words: wordsOf(trivia) }];
  // "Who is the god of the day?" may be after the god of daylight.
  if (
    !byLot ||
    /^wh(?:o|ich)/.test(said) ||
    termsOf(terms, 'deity').some(({ isPlural }) => isPlural && !/fact/.test(said))
  )
    return [];

  const noun = terms.find(
    (term, at) => terms[at - 1]?.folded !== 'in' && TYPES.some(([nouns]) => nouns.test(term.folded)),
  );
  const type =
    termsOf(terms, 'deity').length > 0 ? 'deity' : TYPES.find(([nouns]) => nouns.test(noun?.folded ?? ''))?.[1];
  const words = [...wordsOf(byLot), ...(noun ? [noun] : [])];
  const roles = tagsOf(
    terms.filter((term) => !words.includes(term)),
    'role',
  );
  return [{ kind: 'random', filter: { cultures, roles, gender: genderOf(terms), types: type ? [type] : [] }, words }];
}
