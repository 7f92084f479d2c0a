import type { Reader, ReadingOptions } from '../../models/reader/reader.js';
import { type Excerpt, excerptsOf } from './excerpts.js';
import type { Candidate } from './gather.js';
import type { Query } from './query.js';

/** Words that the span model picked. `isTitle` marks the page's name, which stands in for a bare pronoun. */
export interface PickedSpan {
  text: string;
  score: number;
  isTitle: boolean;
}

export interface ReadExcerpt extends Excerpt {
  /** The ranking model's logits, for the whole passage and for the excerpt alone. Zero where it was not read. */
  passageScore: number;
  score: number;
  /** The likeliest answers in it, the best first. */
  spans: PickedSpan[];
}

/**
 * What each stage may read, in characters. Together they cost about as much as embedding twenty passages: the span
 * model takes over three times as long over a text as the ranking model.
 */
const BUDGETS = { passages: 4700, sentences: 2400, spans: 1600 };
/** A passage that answers seldom scores less. */
const LEAST_PROMISING = 0;
/** Holding all the question's words is worth this many logits, in choosing which sentences to read. */
const COVERAGE_IN_LOGITS = 8;
/** The sentence that tells how often lacks half of those words. */
const CAUSE_IN_LOGITS = 4;
/** Once a sentence is ranked, its own score says more than its passage's did. */
const OWN_SCORE_WEIGHT = 2;
/** Where more passages had to be ranked, this share of the later budgets is left. */
const SHARE_LEFT = 0.5;

/** Ranks the leading passages, then their likeliest sentences, then looks for the answer in the best of those. */
export async function readClosely(
  reader: Reader,
  query: Query,
  candidates: Candidate[],
  options: ReadingOptions,
): Promise<ReadExcerpt[]> {
  // A page seldom repeats its subject's name, so each text is given with it.
  const rank = (texts: [Candidate, string][]): Promise<number[]> =>
    reader.rank(
      query.text,
      texts.map(([{ entry }, text]) => `${entry.name}: ${text}`),
      options,
    );
  const rankPassages = (some: Candidate[]): Promise<number[]> => rank(some.map((each) => [each, each.passage.text]));

  const passages = leadingPassages(query, candidates);
  const passageScores = await rankPassages(passages);
  // Where none of them looks like an answer, the next ones are ranked too.
  const readsOn = Math.max(...passageScores) < LEAST_PROMISING && passages.length < candidates.length;
  if (readsOn) {
    const further = leadingPassages(query, candidates.slice(passages.length));
    passageScores.push(...(await rankPassages(further)));
    passages.push(...further);
  }
  const share = readsOn ? SHARE_LEFT : 1;
  const excerpts = promisingExcerpts(query, passages, passageScores, share * BUDGETS.sentences);
  const scores = await rank(excerpts.map((each) => [each, each.sentence]));
  const ranked = excerpts
    .map((excerpt, at) => ({ ...excerpt, score: scores[at] ?? 0 }))
    .sort((a, b) => OWN_SCORE_WEIGHT * (b.score - a.score) + promiseOf(b) - promiseOf(a));

  const spotted =
    query.wanted === 'verdict' ? [] : within(share * BUDGETS.spans, query, ranked, ({ sentence }) => sentence);
  for (const excerpt of spotted) {
    const title = excerpt.sentence.includes(excerpt.entry.name) ? '' : `${excerpt.entry.name}: `;
    const text = title + excerpt.sentence;
    excerpt.spans = (await reader.spot(query.text, text, options))
      .filter(({ start, end }) => start >= title.length || end < title.length)
      .map(({ start, end, score }) => ({ text: text.slice(start, end), score, isTitle: start < title.length }));
  }
  return ranked;
}

/** The same choice of sentences without the reader, by the question's words alone. */
export function skim(query: Query, candidates: Candidate[]): ReadExcerpt[] {
  return promisingExcerpts(query, leadingPassages(query, candidates), [], BUDGETS.sentences);
}

function leadingPassages(query: Query, candidates: Candidate[]): Candidate[] {
  return within(BUDGETS.passages, query, candidates, ({ passage }) => passage.text);
}

function promisingExcerpts(query: Query, passages: Candidate[], scores: number[], budget: number): ReadExcerpt[] {
  const all = passages.flatMap((passage, at) =>
    excerptsOf(passage, query).map((excerpt) => ({ ...excerpt, passageScore: scores[at] ?? 0, score: 0, spans: [] })),
  );
  all.sort((a, b) => promiseOf(b) - promiseOf(a));
  return within(budget, query, withoutRepeats(all), ({ sentence }) => sentence);
}

function promiseOf({ passageScore, fused, coverage, givesCause }: ReadExcerpt): number {
  return passageScore + fused + COVERAGE_IN_LOGITS * coverage + (givesCause ? CAUSE_IN_LOGITS : 0);
}

/** A sentence read twice, alone and with its neighbour, would vote twice. */
function withoutRepeats(excerpts: ReadExcerpt[]): ReadExcerpt[] {
  return excerpts.filter(
    ({ sentence }, at) =>
      !excerpts.slice(0, at).some((other) => other.sentence.includes(sentence) || sentence.includes(other.sentence)),
  );
}

/** The first items, for as long as at least half of the next one fits. Each is read together with the question. */
function within<Item>(budget: number, query: Query, items: Item[], textOf: (item: Item) => string): Item[] {
  let left = budget;
  const end = items.findIndex((item, at) => {
    const cost = query.text.length + textOf(item).length;
    left -= cost;
    return at > 0 && left < -cost / 2;
  });
  return items.slice(0, end < 0 ? undefined : end);
}
