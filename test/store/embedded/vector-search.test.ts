import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toUnitLength } from '../../../src/base/vectors.js';
import { loadVectorSearch } from '../../../src/store/embedded/vector-search.js';

const DIMENSIONS = 72;
const SIZE = 30_000;

it('finds the nearest of more vectors than it compares, also under a filter', async () => {
  const noise = fc.sample(fc.noBias(fc.integer({ min: -100, max: 100 })), { seed: 7, numRuns: SIZE + DIMENSIONS });
  // Like real embeddings, all lean the same way.
  const vectorAt = (row) => toUnitLength(noise.slice(row, row + DIMENSIONS).map((value) => value + 150));
  const rows = Int32Array.from({ length: SIZE }, (_, row) => row);
  async function* pages() {
    for (const row of rows) yield { rows: [row], values: vectorAt(row) };
  }
  const search = await loadVectorSearch(pages(), rows);
  const nearest = (query, candidates) => search(query, candidates, 3).map(({ row }) => row);

  for (const row of [1, 14_001, SIZE - 1]) {
    const query = vectorAt(row);
    const exactThirds = [0, 1, 2].flatMap((third) =>
      nearest(query, rows.subarray(third * 10_000, (third + 1) * 10_000)),
    );
    expect(nearest(query, rows)).toEqual(nearest(query, Int32Array.from(exactThirds)));
    expect(nearest(query, rows)[0]).toBe(row);
    expect(
      nearest(
        query,
        rows.filter((each) => each % 2 === 0),
      ).map((each) => each % 2),
    ).toEqual([0, 0, 0]);
  }
});
