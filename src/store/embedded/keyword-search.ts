import { rarity, WEIGHT_UNIT } from '../keywords.js';
import { keepBest, type ScoredRow } from './best-rows.js';

/** One term in one passage: the passage's row in the upper 24 bits, the term's weight in the lowest 8. */
export function packPosting(row: number, weight: number): number {
  return row * 256 + weight;
}

export function unpackPosting(posting: number): { row: number; weight: number } {
  return { row: posting >>> 8, weight: posting & 255 };
}

/**
 * BM25 over each query term's postings. SQLite's own full-text search would rank differently from Qdrant, and
 * cannot apply our filters as cheaply.
 */
export function rankByKeywords(
  postingLists: Uint32Array[],
  passageRows: Int32Array,
  candidates: Int32Array,
  limit: number,
): ScoredRow[] {
  const scores = new Float32Array((passageRows.at(-1) ?? 0) + 1);
  for (const postings of postingLists) {
    const termWeight = rarity(postings.length, passageRows.length) * WEIGHT_UNIT;
    for (const posting of postings) {
      const row = posting >>> 8;
      scores[row] = (scores[row] ?? 0) + (posting & 255) * termWeight;
    }
  }
  const { best, offer } = keepBest(limit);
  for (const row of candidates) {
    const score = scores[row] ?? 0;
    if (score > 0) offer(row, score);
  }
  return best;
}
