import type { Reader, ReadingOptions } from '../../models/reader/reader.js';
import { coverageOf, type Excerpt, excerptsOf } from './excerpts.js';
import type { Candidate } from './gather.js';
import type { Query } from './query.js';

export interface ReadExcerpt extends Excerpt {
  /** The reader's logits, for the whole passage and for the excerpt alone. */
  passageScore: number;
  score: number;
  /** The likeliest answers in it, the best first. */
  spans: { text: string; score: number }[];
}

/**
 * What each stage may read, in characters. Together they cost about as much as embedding twenty passages: the span
 * model takes nearly four times as long over a text as the ranking model.
 */
const BUDGETS = { passages: 6000, sentences: 2800, spans: 1150 };
/** A logit of the ranking model is worth this share of the question's words, in choosing which sentences to rank. */
const COVERAGE_IN_LOGITS = 8;

/** Ranks the leading passages, then their likeliest sentences, then looks for the answer in the best of those. */
export async function readClosely(
  reader: Pick<Reader, 'rank' | 'spot'>,
  query: Query,
  candidates: Candidate[],
  options?: ReadingOptions,
): Promise<ReadExcerpt[]> {
  // A page seldom repeats its subject's name, so each text is given with it.
  const titled = ({ entry }: Candidate, text: string): string => `${entry.name}: ${text}`;
  const within = <Item>(budget: number, items: Item[], textOf: (item: Item) => string): Item[] => {
    let left = budget;
    return items.filter((item, at) => {
      const cost = query.text.length + textOf(item).length;
      if (at > 0 && cost > left) return false;
      left -= cost;
      return true;
    });
  };
  const rank = (texts: string[]): Promise<number[]> => reader.rank(query.text, texts, options);

  const passages = within(BUDGETS.passages, candidates, ({ passage }) => passage.text);
  const passageScores = await rank(passages.map((each) => titled(each, each.passage.text)));
  const promise = (excerpt: Excerpt & { passageScore: number }): number =>
    excerpt.passageScore + excerpt.fused + COVERAGE_IN_LOGITS * excerpt.coverage;
  const promising = passages
    .flatMap((each, at) =>
      excerptsOf(each, query).map((excerpt) => ({ ...excerpt, passageScore: passageScores[at] ?? 0 })),
    )
    .sort((a, b) => promise(b) - promise(a));

  const excerpts = within(BUDGETS.sentences, promising, ({ sentence }) => sentence);
  const scores = await rank(excerpts.map((each) => titled(each, each.sentence)));
  const ranked = excerpts
    .map((excerpt, at) => ({ ...excerpt, score: scores[at] ?? 0 }))
    .sort((a, b) => 2 * (b.score - a.score) + promise(b) - promise(a));

  const spotted = query.wanted === 'verdict' ? [] : within(BUDGETS.spans, ranked, ({ sentence }) => sentence);
  const read: ReadExcerpt[] = [];
  for (const excerpt of ranked) {
    const text = titled(excerpt, excerpt.sentence);
    const spans = spotted.includes(excerpt) ? await reader.spot(query.text, text, options) : [];
    read.push({ ...excerpt, spans: spans.map(({ start, end, score }) => ({ text: text.slice(start, end), score })) });
  }
  return read;
}

/** The logits of a text with none of the question's words, and with all of them. */
const WORDS_AS_LOGITS = { none: -10, all: 5 };

/** Stands in for the reader, by counting the question's words. */
export function wordCounter(query: Query): Pick<Reader, 'rank' | 'spot'> {
  const { none, all } = WORDS_AS_LOGITS;
  return {
    rank: async (_, texts) => texts.map((text) => none + (all - none) * coverageOf(text, query)),
    spot: async () => [],
  };
}
