import type { EntryFilter } from '../lore/entry.js';
import type { Passage } from '../lore/passage.js';
import type { PassageHit, PassageQuery } from '../store/store.js';
import type { Library } from './library/library.js';
import { fitOf, matchSentences, type SentenceMatch } from './sentence-match.js';
import { withSynonyms } from './synonyms.js';

export interface PassageSearch {
  /** The question as asked, which suits the vectors. */
  text: string;
  /** Its telling words, then any narrower sets of them. */
  keywords: string[];
  filter?: EntryFilter;
  signal?: AbortSignal;
}

export interface FoundPassage extends SentenceMatch {
  /** Cosine with the question; undefined without vectors, and 0 for a passage found by keyword alone. */
  similarity: number | undefined;
  /** From 0 to 1. */
  score: number;
}

const MODERN_SECTION = /popular culture|modern|media|fiction|games|film/i;
const NARROWER_WEIGHT = 0.7;
const CANDIDATES = 40;
const READ_CLOSELY = 45;
const FUSION_CONSTANT = 10;
const COVERAGE_WEIGHT = 0.65;

/** Fuses keyword and vector ranks, then weighs each leading passage by its best sentence. */
export async function findPassages(library: Library, search: PassageSearch): Promise<FoundPassage[]> {
  const { text, keywords, filter, signal } = search;
  const searchBy = (by: PassageQuery['by']): Promise<PassageHit[]> =>
    library.store.search({ by, filter, limit: CANDIDATES });
  const [byVector, ...byKeywords] = await Promise.all([
    library.queryVector(text, signal).then((vector) => vector && searchBy({ vector })),
    ...keywords.map((words) => searchBy({ keywords: withSynonyms(words) })),
  ]);
  const rankings = byKeywords.map((hits = [], at) => ({ hits, weight: at === 0 ? 1 : NARROWER_WEIGHT }));
  const leading = fuse(byVector ? [...rankings, { hits: byVector, weight: 1 }] : rankings, byVector ? 2 : 1).slice(
    0,
    READ_CLOSELY,
  );

  const similarities = byVector && new Map(byVector.map(({ passage, score }) => [passage.id, score]));
  const titleOf = ({ entryId }: Passage): string => library.entry(entryId)?.name ?? '';
  return matchSentences(
    keywords,
    leading.map(({ passage }) => passage),
    titleOf,
  )
    .map((match, at) => {
      const score = (1 - COVERAGE_WEIGHT) * (leading[at]?.score ?? 0) + COVERAGE_WEIGHT * fitOf(match);
      const similarity = similarities && (similarities.get(match.passage.id) ?? 0);
      return { ...match, similarity, score: score * weightOfPlace(match.passage) };
    })
    .sort((a, b) => b.score - a.score);
}

/** Reciprocal rank fusion, done here so that both stores rank alike. `scale` is the score of leading every main ranking. */
function fuse(rankings: { hits: PassageHit[]; weight: number }[], scale: number): PassageHit[] {
  const fused = new Map<string, PassageHit>();
  for (const { hits, weight } of rankings) {
    for (const [rank, { passage }] of hits.entries()) {
      const share = (weight * FUSION_CONSTANT) / (FUSION_CONSTANT + rank) / scale;
      fused.set(passage.id, { passage, score: (fused.get(passage.id)?.score ?? 0) + share });
    }
  }
  return [...fused.values()].sort((a, b) => b.score - a.score);
}

/** A page opens with what its deity is known for, and ends with films and games. */
export function weightOfPlace({ section }: Passage): number {
  if (section === '' || section === 'Infobox') return 1;
  return MODERN_SECTION.test(section) ? 0.6 : 0.85;
}
