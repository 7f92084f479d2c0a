import type { DeityFilter } from '../../lore/deity.js';
import type { Passage } from '../../lore/passage.js';
import type { Library } from '../library/library.js';
import { matchSentences, type SentenceMatch } from './sentence-match.js';

export interface PassageSearch {
  /** The question as asked, which suits the vectors. */
  text: string;
  /** Its telling words, which suit the keywords. */
  keywords: string;
  filter?: DeityFilter;
  signal?: AbortSignal;
}

export interface FoundPassage extends SentenceMatch {
  /** Cosine with the question; undefined without vectors, and 0 for a passage found by keyword alone. */
  similarity: number | undefined;
  /** From 0 to 1. */
  score: number;
}

const CANDIDATES = 40;
const READ_CLOSELY = 30;
const FUSION_CONSTANT = 10;
const COVERAGE_WEIGHT = 0.5;

/** Fuses keyword and vector ranks, then weighs each leading passage by its best sentence. */
export async function findPassages(library: Library, search: PassageSearch): Promise<FoundPassage[]> {
  const { text, keywords, filter, signal } = search;
  const { store } = library;
  const [byKeyword, byVector] = await Promise.all([
    store.search({ by: { keywords }, filter, limit: CANDIDATES }),
    library
      .queryVector(text, signal)
      .then((vector) => vector && store.search({ by: { vector }, filter, limit: CANDIDATES })),
  ]);

  const rankings = byVector ? [byKeyword, byVector] : [byKeyword];
  const fused = new Map<string, { passage: Passage; rankScore: number }>();
  for (const ranking of rankings) {
    for (const [rank, { passage }] of ranking.entries()) {
      const share = FUSION_CONSTANT / (FUSION_CONSTANT + rank) / rankings.length;
      fused.set(passage.id, { passage, rankScore: (fused.get(passage.id)?.rankScore ?? 0) + share });
    }
  }
  const leading = [...fused.values()].sort((a, b) => b.rankScore - a.rankScore).slice(0, READ_CLOSELY);
  const similarities = byVector && new Map(byVector.map(({ passage, score }) => [passage.id, score]));
  const passages = leading.map(({ passage }) => passage);
  return matchSentences(keywords, passages, ({ deityId }) => library.deity(deityId)?.name ?? '')
    .map((match, at) => ({
      ...match,
      similarity: similarities && (similarities.get(match.passage.id) ?? 0),
      score: (1 - COVERAGE_WEIGHT) * (leading[at]?.rankScore ?? 0) + COVERAGE_WEIGHT * match.coverage,
    }))
    .sort((a, b) => b.score - a.score);
}
