import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cosineDistance, toUnitLength } from '../../../src/base/vectors.js';
import { loadVectorSearch } from '../../../src/store/embedded/vector-search.js';

const DIMENSIONS = 72;
const SIZE = 30_000;

it('finds the nearest of more vectors than it compares, also under a filter', async () => {
  const noise = fc.sample(fc.noBias(fc.integer({ min: -100, max: 100 })), { seed: 7, numRuns: SIZE + DIMENSIONS });
  // Like real embeddings, all lean the same way.
  const vectorAt = (row) => toUnitLength(noise.slice(row, row + DIMENSIONS).map((value) => value + 150));
  const rows = Int32Array.from({ length: SIZE }, (_, row) => row);
  const vectors = Array.from(rows, vectorAt);
  async function* pages() {
    for (const row of rows) yield { rows: [row], values: vectorAt(row) };
  }
  const search = await loadVectorSearch({ passageVectors: pages, vectorsAt: (some) => some.map(vectorAt) }, rows);
  const nearest = (query, candidates) => search(query, candidates, 3).map(({ row }) => row);

  for (const row of [1, 14_001, SIZE - 1]) {
    const query = vectorAt(row);
    const distances = vectors.map((vector) => cosineDistance(query, vector));
    const exact = [...rows].sort((a, b) => distances[a] - distances[b]).slice(0, 3);
    expect(search(query, rows, 3)).toEqual(exact.map((row) => ({ row, score: expect.closeTo(1 - distances[row], 6) })));
    expect(nearest(query, rows)[0]).toBe(row);
    expect(
      nearest(
        query,
        rows.filter((each) => each % 2 === 0),
      ).map((each) => each % 2),
    ).toEqual([0, 0, 0]);
  }
});
