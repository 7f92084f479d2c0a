import { foldName } from '../text/names.js';
import { splitWords } from '../text/words.js';
import { type FoundPassage, weightOfPlace } from './find-passages.js';
import { fitOf } from './sentence-match.js';
import { conceptsOf, conceptsStatedIn } from './synonyms.js';
import { deitiesOf } from './terms/subjects.js';
import { hasCue, hasWord, type Term, termsOf } from './terms/terms.js';

/** A question that says nothing of gods or myth needs far better evidence that it is ours to answer. */
const BARS = {
  onTopic: { coverage: 0.4, similarity: 0.5 },
  unmarked: { coverage: 0.75, similarity: 0.42, similarityOfName: 0.25, closeness: 0.55 },
  deed: { coverage: 0.55 },
};
/** Without vectors, a passage must hold nearly every word to make up for them. */
const COVERAGE_OVER_SIMILARITY = 0.55;
const REASON = /\b(?:because|for (?:his|her|their|\w+ing)|in order to|so that|fear(?:ing|ed)|as (?:a )?punishment)\b/;

/** Some passage always ranks first. This says whether it has anything to do with the question. */
export function isConvincing(found: FoundPassage, terms: Term[], isOnTopic: boolean): boolean {
  const { passage, coverage, similarity = 0 } = found;
  const asked = terms.filter(({ kind }) => ['content', 'stranger', 'role', 'kin', 'kin-verb'].includes(kind));
  const concepts = conceptsStatedIn(passage.text);
  const held = asked.filter(({ text }) => [...conceptsOf(text)].some((concept) => concepts.has(concept)));
  if (!isOnTopic) return showsTopic(found, terms, asked, held);
  const holdsAny = asked.length === 0 || held.length > 0;
  return holdsAny && (coverage >= BARS.onTopic.coverage || similarity >= BARS.onTopic.similarity);
}

function showsTopic(found: FoundPassage, terms: Term[], asked: Term[], held: Term[]): boolean {
  const { passage, sentence, coverage, closeness, similarity = coverage - COVERAGE_OVER_SIMILARITY } = found;
  // One word may share its stem with another by chance; and here a country is a place, not a pantheon.
  const exact = [...(asked.length === 1 ? asked : []), ...termsOf(terms, 'culture')];
  const text = ` ${foldName(passage.text)} `;
  if (!exact.every(({ folded }) => text.includes(` ${folded} `))) return false;

  // The verb of a deed has many wordings; what it was done to has few.
  const isDeed = hasCue(terms, 'who', 'whose') && held.length > 1 && held.length >= asked.length - 1;
  if (isDeed && held.at(-1) === asked.at(-1) && coverage >= BARS.deed.coverage) return true;
  const isName = ({ folded }: Term): boolean =>
    splitWords(sentence).some((word) => word.isProper && word.folded === folded);
  const { unmarked } = BARS;
  // Vectors know little of a rare name, so it may lean on its words, if they stand together as in the question.
  const isByName = asked.some(isName) && closeness >= unmarked.closeness;
  const leastSimilarity = isByName ? unmarked.similarityOfName : unmarked.similarity;
  return coverage >= unmarked.coverage && similarity >= leastSimilarity;
}

/** Compares passages of different searches, whose ranks do not compare. One on a page asked about counts for more. */
export function telling(found: FoundPassage, terms: Term[]): number {
  const { passage, sentence, similarity = 0 } = found;
  const isOnPageAsked = deitiesOf(terms).some(({ id }) => id === passage.entryId);
  const givesReason = hasWord(terms, 'why') && REASON.test(sentence);
  return (fitOf(found) + similarity) * weightOfPlace(passage) + (isOnPageAsked ? 0.15 : 0) + (givesReason ? 0.3 : 0);
}
