import type { Term } from '../language/terms.js';
import { type FoundPassage, weightOfPlace } from './find-passages.js';
import { conceptsOf } from './synonyms.js';

/** A question that says nothing of gods or myth needs far better evidence that it is ours to answer. */
const BARS = {
  onTopic: { coverage: 0.4, similarity: 0.5 },
  unmarked: { coverage: 0.75, similarity: 0.35 },
};

/** Some passage always ranks first. This says whether it has anything to do with the question. */
export function isConvincing(
  { passage, coverage, similarity }: FoundPassage,
  terms: Term[],
  isOnTopic: boolean,
): boolean {
  if (!isOnTopic) {
    return coverage >= BARS.unmarked.coverage && (similarity ?? coverage - 0.6) >= BARS.unmarked.similarity;
  }
  const asked = terms.filter(({ kind }) => ['content', 'stranger', 'role', 'kin', 'kin-verb'].includes(kind));
  const held = conceptsOf(passage.text);
  const holdsAny = asked.length === 0 || asked.some(({ text }) => [...conceptsOf(text)].some((term) => held.has(term)));
  return holdsAny && (coverage >= BARS.onTopic.coverage || (similarity ?? 0) >= BARS.onTopic.similarity);
}

/** Compares passages of different searches, whose ranks do not compare. One on a page asked about counts for more. */
export function telling({ passage, coverage, similarity = 0 }: FoundPassage, askedIds: string[]): number {
  return (coverage + similarity) * weightOfPlace(passage) + (askedIds.includes(passage.deityId) ? 0.15 : 0);
}
