import { findCultures, findRoles, type TagMatch } from '../../lore/vocabulary.js';
import type { Catalog, Library } from '../library/library.js';
import { LEXICON } from './lexicon.js';
import { mendTypos } from './mend-typos.js';
import { nameAt } from './name-at.js';
import { markNegations } from './negation.js';
import { readStrangers } from './strangers.js';
import { isCue, type Sense, type Term, tagsOf } from './terms.js';
import { splitWords, type Word } from './words.js';

interface Reading {
  sense: Sense;
  /** In words. */
  length: number;
}

const LONGEST_PHRASE = 4;
const RULER = /^(?:king|queen|ruler|leader|head|chief|boss)s?$/;
const PURPOSE = /^(?:for|in) (?:my|our)$/;
const LARGEST_COUNT = 999;

/** Says what each word or phrase of a question is: a name, a culture, a role, a count, a relative, and so on. */
export async function readTerms(library: Library, question: string): Promise<Term[]> {
  const text = mendTypos(question, library.catalog.names);
  const words = splitWords(text);
  const tags = { culture: findCultures(text), role: findRoles(text) };
  const terms: Term[] = [];
  for (let at = 0; at < words.length; ) {
    const { sense, length } = readAt(words, at, tags, library.catalog);
    const [first, last] = [words[at], words[at + length - 1]];
    if (!first || !last) break;
    const folded = foldedPhrase(words, at, length);
    terms.push({ ...last, ...sense, text: text.slice(first.start, last.end), folded, isNegated: false });
    at += length;
  }
  return preferNamedCultures(
    markNegations(await readStrangers(library, readRulers(terms).map(readVerb).map(readPurpose))),
  );
}

/** The longest reading wins; among equals, the earliest here. */
function readAt(words: Word[], at: number, tags: Record<'culture' | 'role', TagMatch[]>, catalog: Catalog): Reading {
  const tagged = (kind: 'culture' | 'role'): Reading | undefined => {
    const match = tags[kind].find(({ start }) => start === words[at]?.start);
    const length = match ? words.filter(({ start }) => start >= match.start && start < match.end).length : 0;
    return match && { sense: { kind, tag: match.tag }, length };
  };
  const folded = words[at]?.folded ?? '';
  const [culture, role] = [tagged('culture'), tagged('role')];
  const name = nameAt(words, at, catalog.names, role !== undefined);
  const count = /^x?\d+x?$/.test(folded) ? Number(folded.replaceAll('x', '')) : 0;
  const readings: (Reading | undefined | false)[] = [
    culture,
    name && { sense: { kind: 'name', deities: name.deities, isGuess: false }, length: name.length },
    role,
    phraseAt(words, at),
    catalog.cultures.has(folded) && { sense: { kind: 'culture', tag: folded }, length: 1 },
    count > 0 && count <= LARGEST_COUNT && { sense: { kind: 'count', count }, length: 1 },
  ];
  const longest = readings.reduce((best, reading) =>
    reading && (!best || reading.length > best.length) ? reading : best,
  );
  return longest || { sense: { kind: 'content' }, length: 1 };
}

function phraseAt(words: Word[], at: number): Reading | undefined {
  for (let length = Math.min(LONGEST_PHRASE, words.length - at); length > 0; length--) {
    const sense = LEXICON.get(foldedPhrase(words, at, length));
    const isUnbroken = words.slice(at, at + length - 1).every((word) => word.after === '' || word.after === '-');
    if (sense && isUnbroken) return { sense, length };
  }
  return undefined;
}

function foldedPhrase(words: Word[], at: number, length: number): string {
  return words
    .slice(at, at + length)
    .map((word) => word.folded)
    .join(' ');
}

/** "King of the gods" asks for one deity by its role, also with a culture in the middle. */
function readRulers(terms: Term[]): Term[] {
  const at = terms.findIndex(({ folded }) => RULER.test(folded.split(' of ')[0] ?? ''));
  const ruler = terms[at];
  const rest = terms
    .slice(at + 1)
    .filter((term) => term.kind !== 'culture' && term.kind !== 'filler' && !isCue(term, 'all'));
  const ruled = isCue(rest[0], 'of') && rest[1]?.kind === 'deity' && rest[1].isPlural ? rest[1] : undefined;
  if (!ruler || !(ruled || (ruler.kind === 'role' && ruler.folded.includes(' of ')))) return terms;
  const gender = ruler.folded.startsWith('queen') ? 'female' : ruler.folded.startsWith('king') ? 'male' : undefined;
  const noun: Term = {
    ...ruler,
    kind: 'deity',
    isPlural: /^\w+s\b/.test(ruler.folded) && !ruler.folded.startsWith('boss'),
    gender,
    text: ruled?.text ?? '',
  };
  const role: Term = { ...ruler, kind: 'role', tag: 'supreme', after: '' };
  return terms.flatMap((term) => (term === ruler ? (ruled ? role : [role, noun]) : term === ruled ? noun : term));
}

/** In "who sleeps on a serpent", the word for a role is a verb. */
function readVerb(term: Term, at: number, terms: Term[]): Term {
  const previous = terms[at - 1];
  const followsSubject = isCue(previous, 'who') || (previous?.kind === 'deity' && !previous.isPlural);
  const isVerb = term.kind === 'role' && followsSubject && previous?.after === '' && /^\w+[^s]s$/.test(term.folded);
  return isVerb && terms[at + 1] && terms[at + 1]?.kind !== 'deity' ? { ...term, kind: 'content' } : term;
}

/** "For my campaign" says why a deity is wanted, not which. */
function readPurpose(term: Term, at: number, terms: Term[]): Term {
  const opening = terms.slice(0, at).findLastIndex((other) => other.kind !== 'content' || other.after !== '');
  const isPurpose = PURPOSE.test(`${terms[opening - 1]?.folded} ${terms[opening]?.folded}`);
  return term.kind === 'content' && isPurpose ? { ...term, kind: 'filler' } : term;
}

/** A culture in the question settles which namesake is meant. */
function preferNamedCultures(terms: Term[]): Term[] {
  const cultures = tagsOf(terms, 'culture');
  const asksForEquivalent = terms.some((term) => term.kind === 'kin' && term.path[0]?.link === 'equivalent');
  if (asksForEquivalent || terms.some((term) => term.kind === 'cue' && term.cue === 'version')) return terms;
  return terms.map((term) => {
    if (term.kind !== 'name') return term;
    const fitting = term.deities.filter((deity) => deity.cultures.some((culture) => cultures.includes(culture)));
    return fitting.length > 0 ? { ...term, deities: fitting } : term;
  });
}
