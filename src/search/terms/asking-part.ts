import { withPronounsResolved } from './follow-up.js';
import { deitiesOf } from './subjects.js';
import { type Term, tagsOf, termsOf } from './terms.js';

const QUESTION_WORD = /^(?:who|whom|whose|what|which|where|when|why|how)s?$/;
const PREPOSITION = /^(?:in|on|at|of|to|by|for|from|with|into|under|after)$/;
/** A quiz points at its answer with one of these. */
const POINTER = /^(?:this|he|she|name)$/;

/** Of several sentences, the one that asks; its pronouns point into the others. */
export function askingPart(all: Term[]): Term[] {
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
  const resolved = deitiesOf(sentence).length > 0 ? sentence : withPronounsResolved(sentence, others, []);
  if (deitiesOf(resolved).length > 0) return withoutPreamble(resolved);
  // After a story about others, "who is the god of X?" takes at most its culture from the story.
  const describesWhom = termsOf(sentence, 'deity').length > 0 && tagsOf(sentence, 'role').length > 0;
  const cultures = termsOf(sentence, 'culture').length > 0 ? [] : termsOf(others, 'culture');
  return describesWhom && deitiesOf(others).length > 0 ? [...cultures, ...sentence] : all;
}

/** "My kid wants to know who…" asks nothing of a kid. */
function withoutPreamble(terms: Term[]): Term[] {
  const at = terms.findIndex(({ folded }) => QUESTION_WORD.test(folded));
  const previous = terms[at - 1];
  if (!previous || at === terms.length - 1 || PREPOSITION.test(previous.folded)) return terms;
  const hasTopic = terms.slice(0, at).some(({ kind }) => ['name', 'stranger', 'culture', 'deity'].includes(kind));
  // After a noun, the word opens a relative clause: "the dog which…".
  const isSetOff = previous.kind === 'filler' || previous.after !== '' || (at === 1 && previous.kind !== 'role');
  const isAskedAtOnce = isSetOff && !hasTopic && !/\b(?:name|one)$/.test(previous.folded);
  return isAskedAtOnce && termsOf(terms.slice(at), 'name').length + terms.length - at > 3 ? terms.slice(at) : terms;
}
