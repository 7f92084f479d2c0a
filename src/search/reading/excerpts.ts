import type { Candidate } from './gather.js';
import type { Query } from './query.js';

/** A sentence of a passage, with any neighbour that it cannot be understood without. */
export interface Excerpt extends Candidate {
  /** Verbatim. */
  sentence: string;
  /** With the name of its page. */
  ownStems: Set<string>;
  /** Of the sentence alone. */
  coverage: number;
  /** For a how or a why: whether the sentence has the form of an answer. */
  givesCause: boolean;
}

const POINTS_BACK = /^(?:[^.,]{0,30}, )?(?:he|she|it|they|his|her|their|this|these|there|then|so|but)\b/i;
const REASON =
  /\b(?:because|(?:for|after) (?:his|her|their|\w+ing)|in order to|so that|to (?:prevent|avoid|punish|avenge))\b/i;
const MEANS = /\b(?:(?:with|by) (?:an?|the|his|her) \p{Ll}|by \w+ing\b|using\b)/u;
/** An excerpt grows by a neighbour only while it stays this short, in characters. */
const LONGEST_RUN = 460;

export function excerptsOf(candidate: Candidate, query: Query): Excerpt[] {
  const { passage, sentences } = candidate;
  const { text } = passage;
  const isJoinable = (from: number, to: number): boolean =>
    to - from <= LONGEST_RUN && !text.slice(from, to).includes('\n');
  return sentences.map(({ start, end, coverage }, at) => {
    const [before, after] = [sentences[at - 1], sentences[at + 1]];
    const from =
      before && POINTS_BACK.test(text.slice(start, end)) && isJoinable(before.start, end) ? before.start : start;
    // The sentence that echoes a how or a why often only announces what the next one tells.
    const to = after && query.wanted === 'account' && isJoinable(from, after.end) ? after.end : end;
    const run = sentences.filter((each) => each.start >= from && each.end <= to);
    const givesCause =
      query.wanted === 'account' && (/^why/i.test(query.text) ? REASON : MEANS).test(text.slice(start, end));
    const ownStems = new Set(run.flatMap(({ stems }) => [...stems]));
    return { ...candidate, sentence: text.slice(from, to), ownStems, coverage, givesCause };
  });
}

/** The one that holds most of the question's words, or the first of equals. */
export function fullestExcerpt(candidate: Candidate, query: Query): Excerpt {
  const [fullest] = excerptsOf(candidate, query).sort((a, b) => b.coverage - a.coverage);
  return (
    fullest ?? {
      ...candidate,
      sentence: candidate.passage.text,
      ownStems: candidate.stems,
      coverage: 0,
      givesCause: false,
    }
  );
}
