import { withPronounsResolved } from './follow-up.js';
import { deitiesOf } from './subjects.js';
import { type Term, tagsOf, termsOf } from './terms.js';

/** Of several sentences, the one that asks; its pronouns point into the others. */
export function askingPart(all: Term[]): Term[] {
  const asking = all.findLast((term) => term.after.includes('?')) ?? all.findLast((term) => term.kind !== 'filler');
  const sentence = all.filter((term) => term.sentence === asking?.sentence);
  if (sentence.length === all.length) return all;
  const others = all.filter((term) => !sentence.includes(term));
  const resolved = deitiesOf(sentence).length > 0 ? sentence : withPronounsResolved(sentence, others, []);
  if (deitiesOf(resolved).length > 0) return resolved;
  // After a story about others, "who is the god of X?" takes only its culture from the story.
  const describesWhom = termsOf(sentence, 'deity').length > 0 && tagsOf(sentence, 'role').length > 0;
  return describesWhom && deitiesOf(others).length > 0 ? [...termsOf(others, 'culture'), ...sentence] : all;
}
