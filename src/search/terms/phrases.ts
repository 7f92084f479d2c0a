import { isCue, type Term } from './terms.js';

// Turns of phrase in which a word does not have its usual sense.

/** A short word without a vowel, such as "tbh". */
export const CHAT_SHORTHAND = /^[b-df-hj-np-tv-xz]{2,4}$/;
const RULER = /^(?:king|queen|ruler|leader|head|chief|boss)s?$/;
const PURPOSE = /^(?:for|in) (?:my|our)$/;
const REQUESTING =
  /^(?:tell|give|show|know|find|get|need|want|like|draw|help|learn|remember|forget|make a|own|worship)$/;
const SIDES: Record<string, 'female' | 'male'> = { maternal: 'female', paternal: 'male' };

/** "King of the gods" asks for one deity by its role, also with a culture in the middle. */
export function readRulers(terms: Term[]): Term[] {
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
export function readVerb(term: Term, at: number, terms: Term[]): Term {
  const previous = terms[at - 1];
  const followsSubject = isCue(previous, 'who') || (previous?.kind === 'deity' && !previous.isPlural);
  const isVerb = term.kind === 'role' && followsSubject && previous?.after === '' && /^\w+[^s]s$/.test(term.folded);
  return isVerb && terms[at + 1] && terms[at + 1]?.kind !== 'deity' ? { ...term, kind: 'content' } : term;
}

/** In "what did A want", the word is no part of a request to us. */
export function readRequestWord(term: Term, at: number, terms: Term[]): Term {
  const previous = terms[at - 1];
  const isTheirs =
    previous?.kind === 'name' &&
    previous.after === '' &&
    terms.slice(0, at).some(({ folded }) => /^(?:did|does|do)$/.test(folded));
  return term.kind === 'filler' && isTheirs && REQUESTING.test(term.folded) ? { ...term, kind: 'content' } : term;
}

/** In "whom did A love", the word for a role asks for a consort. */
export function readLoving(term: Term, at: number, terms: Term[]): Term {
  const isByName = terms[at - 1]?.kind === 'name' || (isCue(terms[at - 1], 'who') && terms[at + 1]?.kind === 'name');
  const isVerb = /^love[sd]?$/.test(term.folded) && isByName && !terms[at - 1]?.isPossessive;
  return isVerb && terms[at + 1]?.kind !== 'deity' ? { ...term, kind: 'kin-verb', path: [{ link: 'consort' }] } : term;
}

/** "For my campaign" says why a deity is wanted, not which. */
export function readPurpose(term: Term, at: number, terms: Term[]): Term {
  const isInPhrase = ({ kind, folded, after }: Term): boolean =>
    after === '' && (kind === 'content' || CHAT_SHORTHAND.test(folded));
  const opening = terms.slice(0, at).findLastIndex((other) => !isInPhrase(other));
  const isPurpose = PURPOSE.test(`${terms[opening - 1]?.folded} ${terms[opening]?.folded}`);
  return term.kind === 'content' && isPurpose ? { ...term, kind: 'filler' } : term;
}

/** "Maternal uncle" and "uncle on his mother's side" say through which parent the way leads. */
export function readSides(terms: Term[]): Term[] {
  const marks = (term: Term, at: number): boolean =>
    Object.hasOwn(SIDES, term.folded) || (term.kind === 'kin' && terms[at + 1]?.folded === 'side');
  const mark = terms.find(marks);
  const kin = terms.find((term) => term !== mark && term.kind === 'kin' && term.path[0]?.link === 'parent');
  if (!mark || kin?.kind !== 'kin' || kin.path.length < 2) return terms;
  const gender = mark.kind === 'kin' ? mark.path[0]?.gender : SIDES[mark.folded];
  const path = kin.path.map((hop, at) => (at === 0 ? { ...hop, gender } : hop));
  return terms.map((term) => {
    if (term === mark || term.folded === 'side') return { ...term, kind: 'filler' };
    return term === kin ? { ...kin, path } : term;
  });
}

/** In "which nymph", the name of a group says what kind of being is wanted, and names nobody. */
export function readKind(term: Term, at: number, terms: Term[]): Term {
  const opener = terms.slice(0, at).findLast(({ kind }) => kind !== 'culture');
  const isKind = term.kind === 'name' && ['group', 'creature'].includes(term.deities[0]?.type ?? '');
  const isAskedFor = /^(?:which|this)$/.test(opener?.folded ?? '') && !term.folded.endsWith('s');
  return isKind && isAskedFor ? { ...term, kind: 'content', isProper: false } : term;
}
