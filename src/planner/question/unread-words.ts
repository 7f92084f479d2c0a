import type { Entry } from '../../lore/entry.js';
import { aspectAsked } from '../../search/reading/aspects.js';
import type { Cue } from '../../search/terms/lexicon.js';
import { deitiesOf, subjectOf } from '../../search/terms/subjects.js';
import { hasCue, isCue, type Term } from '../../search/terms/terms.js';
import type { Structured } from './inquiry.js';

type Sort = Exclude<Term['kind'], 'cue'> | Cue;

/** These hold a sentence together, and ask for nothing. */
const GRAMMAR: Sort[] = ['filler', 'who', 'and', 'but', 'of', 'pronoun', 'pronouns', 'more', 'each'];
const OF_KIN: Sort[] = ['name', 'kin', 'kin-verb', 'version', 'whose', 'deity', 'not'];
const OF_TAGS: Sort[] = ['culture', 'role', 'deity', 'gender', 'not', 'important', 'domain'];

/** The sorts of word that each kind of reading acts on. */
const TAKES: Record<Structured['kind'], Sort[]> = {
  list: [...OF_TAGS, 'count', 'all', 'how-many'],
  role: [...OF_TAGS, 'count', 'all'],
  relatives: [...OF_KIN, 'culture', 'role', 'gender', 'count', 'all', 'how-many'],
  // It tests what a why takes for granted, and then reads.
  check: [...OF_KIN, 'circumstance'],
  compare: ['name', 'compare', 'version', 'circumstance'],
  connect: ['name', 'connect', 'family', 'version'],
  family: ['name', 'family', 'connect', 'all'],
  describe: ['name', 'culture', 'role', 'deity', 'domain'],
  attribute: ['name', 'all', 'important'],
  owner: ['name', 'whose', 'culture', 'deity'],
  tie: ['name', 'whose', 'all', 'count', 'deity', 'important'],
  members: ['name', 'count', 'all', 'how-many', 'important', 'deity'],
  groups: ['name'],
  pageless: ['name', 'culture', 'deity'],
  section: ['name', 'count', 'all', 'myth'],
  'unknown-name': [...OF_KIN, ...OF_TAGS, 'compare', 'connect'],
  random: ['culture', 'role', 'deity', 'gender', 'myth'],
  trivia: ['culture', 'deity', 'count', 'myth'],
};

/** The meaningful words of a question that a reading would pass over. Only with none may it be trusted. */
export function unreadWords(reading: Structured, terms: Term[]): Term[] {
  const named = deitiesOf(terms);
  const taken = [...GRAMMAR, ...TAKES[reading.kind]];
  // Beside a name, "worshipped" is a question of its own. Among gods it is only a way to say "of".
  const ofAspect = named.length > 0 ? (aspectAsked(terms)?.words ?? []) : [];
  return withoutChatter(terms).filter((term) => {
    if (reading.words?.includes(term)) return false;
    if (ofAspect.includes(term) && term.folded !== 'name') return true;
    const sort = term.kind === 'cue' ? term.cue : subjectOf(term) ? 'name' : term.kind;
    return !taken.includes(sort) && !onlyIntroduces(term, terms, named);
  });
}

/** True of words that say who someone is, or set the scene: "the Greek god A", "King A", "in Greek myth". */
function onlyIntroduces(term: Term, terms: Term[], named: Entry[]): boolean {
  const at = terms.indexOf(term);
  const [previous, next] = [terms[at - 1], terms[at + 1]];
  if (isCue(term, 'myth')) return previous?.kind !== 'role' && previous?.kind !== 'content';
  if (term.kind === 'culture') return named.some(({ cultures }) => cultures.includes(term.tag));
  if (
    term.kind === 'role' &&
    named.some(({ roles }) => roles.includes(term.tag)) &&
    terms.some(({ kind }) => kind === 'deity')
  )
    return true;
  if (term.kind === 'deity') return terms.slice(at + 1, at + 4).some(subjectOf);
  const isNoun = ['content', 'stranger', 'role'].includes(term.kind) && term.after === '';
  return isNoun && next?.kind === 'name' && (term.isProper || /^(?:of|the|about)$/.test(previous?.folded ?? ''));
}

/** A clause that neither asks nor names ("for my homework, …") is not part of the question. */
function withoutChatter(terms: Term[]): Term[] {
  const clauses: Term[][] = [[]];
  for (const term of terms) {
    clauses.at(-1)?.push(term);
    if (/[,;:.?!()–—]/.test(term.after)) clauses.push([]);
  }
  const isChatter = (clause: Term[]): boolean =>
    clause.every(({ kind }) => kind === 'filler' || kind === 'content') &&
    clause.some(({ folded }) => /^(?:i|im|my|we|our|me)$/.test(folded)) &&
    !hasCue(clause, 'who');
  return clauses.filter((clause) => !isChatter(clause)).flat();
}
