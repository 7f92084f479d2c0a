import { withPronounsResolved } from './follow-up.js';
import { deitiesOf } from './subjects.js';
import { isCue, type Term, tagsOf, termsOf } from './terms.js';

const QUESTION_WORD = /^(?:who|whom|whose|what|which|where|when|why|how)s?$/;
const PREPOSITION = /^(?:in|on|at|of|to|by|for|from|with|into|under|after)$/;
/** A quiz points at its answer with one of these. */
const POINTER = /^(?:this|these|he|she|name)$/;
const TELLING: Term['kind'][] = ['content', 'stranger', 'role', 'kin', 'kin-verb', 'culture', 'deity'];

/** The words that ask, without the statements, asides and chatter around them, where they can stand alone. */
export function askingPart(all: Term[]): Term[] {
  return withoutAsides(askingSentence(all));
}

function askingSentence(all: Term[]): Term[] {
  const opensSentence = (term: Term, at: number): boolean => all[at - 1]?.sentence !== term.sentence;
  const asking =
    all.findLast((term) => term.after.includes('?')) ??
    all.find((term, at) => term.folded === 'this' || (opensSentence(term, at) && QUESTION_WORD.test(term.folded))) ??
    all.find((term, at) => at === 0 && POINTER.test(term.folded)) ??
    all.findLast((term) => term.kind !== 'filler');
  const sentence = all.filter((term) => term.sentence === asking?.sentence);
  if (sentence.length === all.length) return withoutPreamble(all);
  const others = all.filter((term) => !sentence.includes(term));
  const isPointed = sentence.some(({ folded }, at) => folded === 'this' || (at === 0 && POINTER.test(folded)));
  if (isPointed && asking?.after.includes('?') === false) return all;
  if (deitiesOf(sentence).length > 0) return withoutPreamble(sentence);

  // A pronoun is safe to fill in only after a statement about one person.
  const isAboutOne = others.filter((term) => term.kind === 'name' || term.kind === 'stranger').length === 1;
  const asksMore = sentence.some((term) => TELLING.includes(term.kind) || isCue(term, 'version'));
  const resolved = isAboutOne && asksMore ? withPronounsResolved(sentence, others, []) : sentence;
  if (deitiesOf(resolved).length > 0) return withoutPreamble(resolved);
  // After a story about others, "who is the god of X?" takes at most its culture from the story.
  const describesWhom = termsOf(sentence, 'deity').length > 0 && tagsOf(sentence, 'role').length > 0;
  const cultures = termsOf(sentence, 'culture').length > 0 ? [] : termsOf(others, 'culture');
  return describesWhom && deitiesOf(others).length > 0 ? [...cultures, ...sentence] : all;
}

/** "A, the goddess of the hunt, …" only says who A is. Left in, it would be read as part of what is asked. */
function withoutAsides(terms: Term[]): Term[] {
  for (const [at, name] of terms.entries()) {
    const opens =
      name.kind === 'name' &&
      /^[,(]/.test(name.after) &&
      /^(?:the|an?|one|god|goddess)$/.test(terms[at + 1]?.folded ?? '');
    const end = terms.findIndex((term, place) => place > at && (/[,).?!]/.test(term.after) || term === terms.at(-1)));
    const aside = opens ? terms.slice(at + 1, end + 1) : [];
    const asks = aside.some((term) => /^(?:which|what|this)$/.test(term.folded) || term.isNegated);
    // A comma that goes on with a list does not close the aside.
    const goesOn = terms[end + 1]?.kind === 'role';
    if (aside.length === 0 || asks || goesOn) continue;
    const after = aside.at(-1)?.after.replace(/[^.?!]/g, '') ?? '';
    return withoutAsides(terms.toSpliced(at, aside.length + 1, { ...name, after }));
  }
  return terms;
}

/** "My kid wants to know who…" asks nothing of a kid. */
function withoutPreamble(terms: Term[]): Term[] {
  const at = terms.findIndex(({ folded }) => QUESTION_WORD.test(folded));
  const previous = terms[at - 1];
  if (!previous || at === terms.length - 1 || PREPOSITION.test(previous.folded)) return terms;
  const hasTopic =
    terms.slice(0, at).some(({ kind }) => ['name', 'stranger', 'culture', 'deity'].includes(kind)) ||
    POINTER.test(terms[0]?.folded ?? '');
  // After a noun, the word opens a relative clause: "the dog which…".
  const isSetOff =
    previous.kind === 'filler' ||
    previous.kind === 'cue' ||
    /^(?:ask|wonder)/.test(previous.folded) ||
    previous.after !== '' ||
    (at === 1 && previous.kind !== 'role');
  const isAskedAtOnce = isSetOff && !hasTopic && !/\b(?:name|one)$/.test(previous.folded);
  return isAskedAtOnce && termsOf(terms.slice(at), 'name').length + terms.length - at > 3 ? terms.slice(at) : terms;
}
