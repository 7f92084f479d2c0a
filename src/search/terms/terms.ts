import type { Entry } from '../../lore/entry.js';
import type { Word } from '../../text/words.js';
import type { Cue, Meaning } from './lexicon.js';

export type Sense =
  | Meaning
  /** The likeliest bearer comes first. */
  | { kind: 'name'; deities: Entry[]; isGuess: boolean }
  /** Looks like a name, but of no deity: perhaps a relative with no page, a place, or nothing in the sources. */
  | { kind: 'stranger'; relativeId?: string; isInSources: boolean }
  | { kind: 'culture'; tag: string }
  | { kind: 'role'; tag: string }
  | { kind: 'content' };

/** A word or phrase of a question, with what it means there. */
export type Term = Sense & Omit<Word, 'start' | 'end'> & { isNegated: boolean };

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

export function termsOf<Kind extends Term['kind']>(terms: Term[], kind: Kind): TermOf<Kind>[] {
  return terms.filter((term): term is TermOf<Kind> => term.kind === kind);
}

export function isCue(term: Term | undefined, ...cues: Cue[]): boolean {
  return term?.kind === 'cue' && cues.includes(term.cue);
}

export function hasCue(terms: Term[], ...cues: Cue[]): boolean {
  return terms.some((term) => isCue(term, ...cues));
}

export function hasWord(terms: Term[], ...words: string[]): boolean {
  return terms.some((term) => words.includes(term.folded));
}

export function asksYesOrNo(terms: Term[]): boolean {
  return hasWord(terms.slice(0, 1), 'is', 'was', 'are', 'were');
}

export function tagsOf(terms: Term[], kind: 'culture' | 'role', isNegated = false): string[] {
  const tagged = termsOf(terms, kind).filter((term) => term.isNegated === isNegated);
  return [...new Set(tagged.map((term) => term.tag))];
}

/** The words that no rule understands, and that only a search can answer for. */
export function contentOf(terms: Term[]): Term[] {
  return terms.filter((term) => (term.kind === 'content' || term.kind === 'stranger') && !term.isNegated);
}

/** True of a word that says what is asked, where names, counts and cultures say of whom. */
export function isSaying({ kind }: Term): boolean {
  return ['content', 'stranger', 'role', 'kin', 'kin-verb'].includes(kind);
}

export function textOf(terms: Term[]): string {
  return terms.map((term) => term.text).join(' ');
}

/** "Gods" may be anyone, and so may "gods and goddesses"; "goddesses" and "male gods" may not. */
export function genderOf(terms: Term[]): 'female' | 'male' | undefined {
  const [stated, otherStated] = termsOf(terms, 'gender');
  if (stated) {
    if (otherStated && otherStated.gender !== stated.gender && !otherStated.isNegated) return undefined;
    return stated.isNegated === (stated.gender === 'male') ? 'female' : 'male';
  }
  const nouns = termsOf(terms, 'deity');
  const asked = nouns.filter((noun) => !noun.isNegated && noun.folded !== 'ones');
  const isFemale = (noun: TermOf<'deity'>): boolean => noun.gender === 'female';
  if (asked.some(isFemale)) return asked.some((noun) => /^gods?$/.test(noun.folded)) ? undefined : 'female';
  const refusesGoddesses = nouns.some((noun) => isFemale(noun) && isCue(terms[terms.indexOf(noun) - 1], 'not'));
  return refusesGoddesses && tagsOf(terms, 'role', true).length === 0 ? 'male' : undefined;
}

/** True of a role that is said of a god: "god of love and war", "sun goddess". */
export function isDomain(terms: Term[], at: number): boolean {
  const isInList = (term: Term): boolean => term.kind === 'role' || term.folded === 'the' || isCue(term, 'and');
  const before = terms.slice(0, at).findLastIndex((term) => !isInList(term));
  const after = terms.slice(at + 1).find((term) => !isInList(term) && term.kind !== 'culture');
  const follows = /^(?:of|for|associated)$/.test(terms[before]?.folded ?? '') && terms[before - 1]?.kind === 'deity';
  return follows || (after?.kind === 'deity' && terms[at + 1]?.folded !== 'the');
}
