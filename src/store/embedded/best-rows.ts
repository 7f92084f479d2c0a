export interface ScoredRow {
  row: number;
  score: number;
}

/** Keeps the `limit` highest scores offered, the best first and the earlier of equals. */
export function keepBest(limit: number): { best: ScoredRow[]; offer(row: number, score: number): void } {
  const best: ScoredRow[] = [];
  let threshold = Number.NEGATIVE_INFINITY;
  return {
    best,
    offer(row, score): void {
      if (!(score > threshold)) return;
      best.splice(best.findLastIndex((kept) => kept.score >= score) + 1, 0, { row, score });
      if (best.length > limit) best.pop();
      if (best.length === limit) threshold = best.at(-1)?.score ?? threshold;
    },
  };
}
