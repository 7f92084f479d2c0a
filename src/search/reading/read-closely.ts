import type { Reader, ReadingOptions } from '../../models/reader/reader.js';
import { type Excerpt, excerptsOf } from './excerpts.js';
import type { Candidate } from './gather.js';
import { type Query, wantsShortAnswer } from './query.js';

/** Words that the span model picked. `isTitle` marks the page's name, which stands in for a bare pronoun. */
export interface PickedSpan {
  text: string;
  score: number;
  isTitle: boolean;
}

/** Scores are the ranking model's logits, and zero where there was no reader. */
export interface RankedPassage extends Candidate {
  passageScore: number;
}

export interface ReadExcerpt extends Excerpt, RankedPassage {
  score: number;
  /** The likeliest answers in it, the best first. */
  spans: PickedSpan[];
}

/** Each list has the best first. */
export interface CloseReading {
  passages: RankedPassage[];
  excerpts: ReadExcerpt[];
}

/** What each stage may read, in characters. The span model takes over three times as long over a text as the ranker. */
const BUDGETS = { passages: 6500, sentences: 4000, spans: 1600 };
/** A passage that scores this much plainly answers a short question, so no more are ranked. */
const PLAIN_ANSWER = 6;
/** Holding all the question's words is worth this many logits, in choosing which sentences to read. */
const COVERAGE_IN_LOGITS = 6;
/** Once a sentence is ranked, its own score says more than its passage's did. */
const OWN_SCORE_WEIGHT = 2;

/** Ranks the leading passages, then their likeliest sentences, then looks for the answer in the best of those. */
export async function readClosely(
  reader: Reader,
  query: Query,
  candidates: Candidate[],
  options: ReadingOptions,
): Promise<CloseReading> {
  const passages: RankedPassage[] = [];
  const rankNext = async (): Promise<void> => {
    const next = leadingPassages(query, candidates.slice(passages.length));
    // A page seldom repeats its subject's name, so each text is given with it.
    const texts = next.map(
      ({ pageName, passage }) => `${[pageName, passage.section].filter(Boolean).join(', ')}: ${passage.text}`,
    );
    const scores = next.length > 0 ? await reader.rank(query.text, texts, options) : [];
    passages.push(...next.map((each, at) => ({ ...each, passageScore: scores[at] ?? 0 })));
  };
  await rankNext();
  if (!wantsShortAnswer(query) || passages.every(({ passageScore }) => passageScore < PLAIN_ANSWER)) await rankNext();

  const promising = promisingExcerpts(query, passages);
  const texts = promising.map(({ pageName, sentence }) => `${pageName}: ${sentence}`);
  const scores = await reader.rank(query.text, texts, options);
  const excerpts = promising
    .map((excerpt, at) => ({ ...excerpt, score: scores[at] ?? 0 }))
    .sort((a, b) => OWN_SCORE_WEIGHT * (b.score - a.score) + promiseOf(b) - promiseOf(a));

  const spotted = query.wanted === 'verdict' ? [] : within(BUDGETS.spans, query, excerpts, ({ sentence }) => sentence);
  for (const excerpt of spotted) {
    const title = excerpt.sentence.includes(excerpt.entry.name) ? '' : `${excerpt.entry.name}: `;
    const text = title + excerpt.sentence;
    excerpt.spans = (await reader.spot(query.text, text, options))
      .filter(({ start, end }) => start >= title.length || end < title.length)
      .map(({ start, end, score }) => ({ text: text.slice(start, end), score, isTitle: start < title.length }));
  }
  return { passages: passages.sort((a, b) => b.passageScore - a.passageScore), excerpts };
}

/** The same choice of sentences without the reader, by the question's words alone. */
export function skim(query: Query, candidates: Candidate[]): CloseReading {
  const passages = leadingPassages(query, candidates).map((each) => ({ ...each, passageScore: 0 }));
  return { passages, excerpts: promisingExcerpts(query, passages) };
}

function leadingPassages(query: Query, candidates: Candidate[]): Candidate[] {
  return within(BUDGETS.passages, query, candidates, ({ passage }) => passage.text);
}

function promisingExcerpts(query: Query, passages: RankedPassage[]): ReadExcerpt[] {
  const all = passages.flatMap((passage) =>
    excerptsOf(passage).map((excerpt) => ({ ...passage, ...excerpt, score: 0, spans: [] })),
  );
  all.sort((a, b) => promiseOf(b) - promiseOf(a));
  return within(BUDGETS.sentences, query, withoutRepeats(all), ({ sentence }) => sentence);
}

function promiseOf({ passageScore, fused, coverage }: ReadExcerpt): number {
  return passageScore + fused + COVERAGE_IN_LOGITS * coverage;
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
