import type { Candidate } from './gather.js';
import type { Stretch } from './read-on.js';

/** A sentence of a passage, with the one before where it cannot be understood without. */
export interface Excerpt extends Candidate, Stretch {
  /** Verbatim. */
  sentence: string;
  /** With the name of its page. */
  ownStems: Set<string>;
  /** Of its last sentence alone. */
  coverage: number;
}

const POINTS_BACK =
  /^(?:[^.,]{0,30}, )?(?:he|she|it|they|his|her|their|this|these|there|then|so|but)\b|^\S+ (?:then|thus|therefore)\b/i;
/** An excerpt grows by a neighbour only while it stays this short, in characters. */
const LONGEST_RUN = 460;

/** One for each sentence, in order. */
export function excerptsOf(candidate: Candidate): Excerpt[] {
  const { passage, sentences } = candidate;
  return sentences.map(({ start, end, coverage }, at) => {
    const joined = passage.text.slice(sentences[at - 1]?.start ?? start, end);
    const isJoined =
      at > 0 && pointsBack(passage.text.slice(start, end)) && joined.length <= LONGEST_RUN && !joined.includes('\n');
    const from = isJoined ? at - 1 : at;
    const ownStems = new Set(sentences.slice(from, at + 1).flatMap(({ stems }) => [...stems]));
    const sentence = isJoined ? joined : passage.text.slice(start, end);
    return { ...candidate, from, to: at + 1, sentence, ownStems, coverage };
  });
}

export function pointsBack(sentence: string): boolean {
  return POINTS_BACK.test(sentence);
}

/** The one that holds most of the question's words, or the first of equals. */
export function fullestExcerpt(candidate: Candidate): Excerpt[] {
  return excerptsOf(candidate)
    .sort((a, b) => b.coverage - a.coverage)
    .slice(0, 1);
}
