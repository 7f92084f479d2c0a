import { sentenceSpans } from '../../text/sentences.js';
import type { Candidate } from './gather.js';
import type { Query } from './query.js';
import { stemsOf } from './stems.js';

/** A sentence of a passage, with any neighbour that it cannot be understood without. */
export interface Excerpt extends Candidate {
  /** Verbatim. */
  sentence: string;
  /** The share of the question's keywords that it holds, counting the name of its page: from 0 to 1. */
  coverage: number;
}

const POINTS_BACK = /^(?:[^.,]{0,30}, )?(?:he|she|it|they|his|her|their|this|these|there|then|so|but)\b/i;
/** An excerpt grows by a neighbour only while it stays this short, in characters. */
const LONGEST_RUN = 460;

export function excerptsOf(candidate: Candidate, query: Query): Excerpt[] {
  const { text } = candidate.passage;
  const spans = sentenceSpans(text);
  return spans.map((span, at) => {
    let { start, end } = span;
    const isJoinable = (from: number, to: number): boolean =>
      to - from <= LONGEST_RUN && !text.slice(from, to).includes('\n');
    const [before, after] = [spans[at - 1], spans[at + 1]];
    if (before && POINTS_BACK.test(text.slice(start, end)) && isJoinable(before.start, end)) start = before.start;
    // The sentence that echoes a how or a why often only announces what the next one tells.
    if (after && query.wanted === 'account' && isJoinable(start, after.end)) end = after.end;
    const coverage = coverageOf(`${candidate.entry.name} ${text.slice(span.start, span.end)}`, query);
    return { ...candidate, sentence: text.slice(start, end), coverage };
  });
}

export function coverageOf(text: string, { stems }: Query): number {
  const held = new Set(stemsOf(text));
  return stems.filter((stem) => held.has(stem)).length / (stems.length || 1);
}

/** The one that holds most of the question's words, or the first of equals. */
export function fullestExcerpt(candidate: Candidate, query: Query): Excerpt {
  const [fullest] = excerptsOf(candidate, query).sort((a, b) => b.coverage - a.coverage);
  return fullest ?? { ...candidate, sentence: candidate.passage.text, coverage: 0 };
}
