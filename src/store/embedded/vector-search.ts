import { refuseOtherDimensions } from '../errors.js';
import { keepBest, type ScoredRow } from './best-rows.js';
import type { VectorPage } from './index-file.js';
import { sketchVectors } from './sketches.js';

/** The candidate rows nearest to the query. */
export type VectorSearch = (query: Float32Array, candidates: Int32Array, limit: number) => ScoredRow[];

/** Up to this many vectors are all compared with the query; of more, sketches choose this many to compare. */
const MOST_COMPARED = 12_000;

/** Holds every passage's vector side by side in memory. */
export async function loadVectorSearch(
  pages: AsyncIterable<VectorPage>,
  passageRows: Int32Array,
): Promise<VectorSearch> {
  const slotOfRow = new Int32Array((passageRows.at(-1) ?? 0) + 1).fill(-1);
  const rowOfSlot: number[] = [];
  let values = new Float32Array();
  let dimensions = 0;
  for await (const page of pages) {
    if (dimensions === 0) {
      dimensions = page.values.length / page.rows.length;
      values = new Float32Array(passageRows.length * dimensions);
    }
    values.set(page.values, rowOfSlot.length * dimensions);
    for (const row of page.rows) slotOfRow[row] = rowOfSlot.push(row) - 1;
  }
  if (dimensions === 0) return () => [];
  const shortlist = rowOfSlot.length > MOST_COMPARED ? await sketchVectors(values, dimensions) : undefined;

  return (query, candidates, limit) => {
    refuseOtherDimensions(query, dimensions);
    let slots: Int32Array = candidates.map((row) => slotOfRow[row] ?? -1);
    if (rowOfSlot.length < passageRows.length) slots = slots.filter((slot) => slot >= 0);
    if (shortlist && slots.length > MOST_COMPARED) slots = shortlist(query, slots, Math.max(MOST_COMPARED, limit));
    const { best, offer } = keepBest(limit);
    for (const slot of slots) offer(rowOfSlot[slot] as number, dotProduct(query, values, slot * dimensions));
    return best;
  };
}

/** Four sums at once let the processor overlap the additions. */
function dotProduct(query: Float32Array, values: Float32Array, start: number): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let index = 0;
  for (let at = start; index + 3 < query.length; index += 4, at += 4) {
    a += (query[index] as number) * (values[at] as number);
    b += (query[index + 1] as number) * (values[at + 1] as number);
    c += (query[index + 2] as number) * (values[at + 2] as number);
    d += (query[index + 3] as number) * (values[at + 3] as number);
  }
  for (; index < query.length; index++) a += (query[index] as number) * (values[start + index] as number);
  return a + b + c + d;
}
