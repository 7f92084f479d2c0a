import { foldName } from '../../lore/names.js';
import { deitiesOf } from '../language/subjects.js';
import { hasWord, type Term } from '../language/terms.js';
import { type FoundPassage, weightOfPlace } from './find-passages.js';
import { fitOf } from './sentence-match.js';
import { conceptsOf } from './synonyms.js';

/** A question that says nothing of gods or myth needs far better evidence that it is ours to answer. */
const BARS = {
  onTopic: { coverage: 0.4, similarity: 0.5 },
  unmarked: { coverage: 0.75, similarity: 0.3 },
};

const REASON = /\b(?:because|for (?:his|her|their|\w+ing)|in order to|so that|fear(?:ing|ed)|as (?:a )?punishment)\b/;

/** Some passage always ranks first. This says whether it has anything to do with the question. */
export function isConvincing(
  { passage, coverage, similarity }: FoundPassage,
  terms: Term[],
  isOnTopic: boolean,
): boolean {
  const asked = terms.filter(({ kind }) => ['content', 'stranger', 'role', 'kin', 'kin-verb'].includes(kind));
  if (!isOnTopic) {
    // One word may share its stem with another by chance; and here a country is a place, not a pantheon.
    const exact = [...(asked.length === 1 ? asked : []), ...terms.filter(({ kind }) => kind === 'culture')];
    const text = ` ${foldName(passage.text)} `;
    return (
      exact.every(({ folded }) => text.includes(` ${folded} `)) &&
      coverage >= BARS.unmarked.coverage &&
      (similarity ?? coverage - 0.6) >= BARS.unmarked.similarity
    );
  }
  const held = conceptsOf(passage.text);
  const holdsAny = asked.length === 0 || asked.some(({ text }) => [...conceptsOf(text)].some((term) => held.has(term)));
  return holdsAny && (coverage >= BARS.onTopic.coverage || (similarity ?? 0) >= BARS.onTopic.similarity);
}

/** Compares passages of different searches, whose ranks do not compare. One on a page asked about counts for more. */
export function telling(found: FoundPassage, terms: Term[]): number {
  const { passage, sentence, similarity = 0 } = found;
  const isOnPageAsked = deitiesOf(terms).some(({ id }) => id === passage.deityId);
  const givesReason = hasWord(terms, 'why') && REASON.test(sentence);
  return (fitOf(found) + similarity) * weightOfPlace(passage) + (isOnPageAsked ? 0.15 : 0) + (givesReason ? 0.3 : 0);
}
