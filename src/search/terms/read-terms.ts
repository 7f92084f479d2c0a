import { findCultures, findRoles, type TagMatch } from '../../lore/vocabulary.js';
import { splitWords, type Word } from '../../text/words.js';
import type { Catalog } from '../library/catalog.js';
import type { Library } from '../library/library.js';
import { LEXICON } from './lexicon.js';
import { mendTypos } from './mend-typos.js';
import { nameAt } from './name-at.js';
import { markNegations } from './negation.js';
import {
  CHAT_SHORTHAND,
  readKind,
  readLoving,
  readPurpose,
  readRequestWord,
  readRulers,
  readSides,
  readVerb,
} from './phrases.js';
import { readStrangers } from './strangers.js';
import { type Sense, type Term, tagsOf } from './terms.js';

interface TermMatch {
  sense: Sense;
  /** In words. */
  length: number;
}

const LONGEST_PHRASE = 4;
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
  const phrased = readSides(
    readRulers(terms).map(readKind).map(readLoving).map(readVerb).map(readRequestWord).map(readPurpose),
  );
  return preferNamedCultures(markNegations(await readStrangers(library, phrased)));
}

/** The longest reading wins; among equals, the earliest here. */
function readAt(words: Word[], at: number, tags: Record<'culture' | 'role', TagMatch[]>, catalog: Catalog): TermMatch {
  const tagged = (kind: 'culture' | 'role'): TermMatch | undefined => {
    const match = tags[kind].find(({ start }) => start === words[at]?.start);
    const length = match ? words.filter(({ start }) => start >= match.start && start < match.end).length : 0;
    return match && { sense: { kind, tag: match.tag }, length };
  };
  const folded = words[at]?.folded ?? '';
  const [culture, role] = [tagged('culture'), tagged('role')];
  const found = nameAt(words, at, catalog.names, role !== undefined);
  // "In Greek mythology" sets the scene, and does not ask for the page of that name.
  const name = found?.deities[0]?.isOverview && !isWhatIsAsked(words, at, found.length) ? undefined : found;
  const count = /^x?\d+x?$/.test(folded) ? Number(folded.replaceAll('x', '')) : 0;
  const readings: (TermMatch | undefined | false)[] = [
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
  return longest || { sense: { kind: CHAT_SHORTHAND.test(folded) ? 'filler' : 'content' }, length: 1 };
}

function isWhatIsAsked(words: Word[], at: number, length: number): boolean {
  const isFiller = ({ folded }: Word): boolean => LEXICON.get(folded)?.kind === 'filler';
  return words.toSpliced(at, length).every(isFiller);
}

function phraseAt(words: Word[], at: number): TermMatch | undefined {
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
