import { refuseOtherDimensions } from '../errors.js';
import { keepBest, type ScoredRow } from './best-rows.js';
import type { IndexFile } from './index-file.js';
import { sketchVectors } from './sketches.js';

/** The candidate rows nearest to the query. */
export type VectorSearch = (query: Float32Array, candidates: Int32Array, limit: number) => ScoredRow[];

/** Up to this many vectors are all compared with the query; of more, sketches choose this many to compare. */
const MOST_COMPARED = 12_000;
/** Rounding to bytes moves a score by about a thousandth, and so a passage by a few places at most. */
const SPARE_PLACES = 40;
const LARGEST_BYTE = 127;

/**
 * Holds every passage's vector side by side in memory. Those of a large index are rounded to a byte a number, which
 * takes a quarter of the room, and the nearest are then scored again by `vectorsAt`.
 */
export async function loadVectorSearch(
  file: Pick<IndexFile, 'passageVectors' | 'vectorsAt'>,
  passageRows: Int32Array,
): Promise<VectorSearch> {
  const isLarge = passageRows.length > MOST_COMPARED;
  const slotOfRow = new Int32Array((passageRows.at(-1) ?? 0) + 1).fill(-1);
  const rowOfSlot: number[] = [];
  const scales = new Float32Array(passageRows.length).fill(1);
  let values: Float32Array | Int8Array = new Float32Array();
  let dimensions = 0;
  for await (const page of file.passageVectors()) {
    if (dimensions === 0) {
      dimensions = page.values.length / page.rows.length;
      values = new (isLarge ? Int8Array : Float32Array)(passageRows.length * dimensions);
    }
    const firstSlot = rowOfSlot.length;
    for (const [at, row] of page.rows.entries()) {
      slotOfRow[row] = rowOfSlot.push(row) - 1;
      if (isLarge) scales[firstSlot + at] = roundToBytes(page.values.subarray(at * dimensions, (at + 1) * dimensions));
    }
    values.set(page.values, firstSlot * dimensions);
  }
  if (dimensions === 0) return () => [];
  const shortlist = isLarge ? await sketchVectors(values, scales.subarray(0, rowOfSlot.length), dimensions) : undefined;

  function nearest(query: Float32Array, candidates: Int32Array, limit: number): ScoredRow[] {
    let slots: Int32Array = candidates.map((row) => slotOfRow[row] ?? -1);
    if (rowOfSlot.length < passageRows.length) slots = slots.filter((slot) => slot >= 0);
    if (shortlist && slots.length > MOST_COMPARED) slots = shortlist(query, slots, Math.max(MOST_COMPARED, limit));
    const { best, offer } = keepBest(limit);
    for (const slot of slots)
      offer(rowOfSlot[slot] as number, dotProduct(query, values, slot * dimensions) * (scales[slot] as number));
    return best;
  }

  return (query, candidates, limit) => {
    refuseOtherDimensions(query, dimensions);
    if (!isLarge) return nearest(query, candidates, limit);
    const rows = nearest(query, candidates, limit + SPARE_PLACES)
      .map(({ row }) => row)
      .sort((a, b) => a - b);
    const { best, offer } = keepBest(limit);
    for (const [at, vector] of file.vectorsAt(rows).entries())
      if (vector) offer(rows[at] as number, dotProduct(query, vector, 0));
    return best;
  };
}

/** Rounds in place, and gives the factor that restores the vector's length. */
function roundToBytes(vector: Float32Array): number {
  let largest = 0;
  for (let index = 0; index < vector.length; index++) largest = Math.max(largest, Math.abs(vector[index] as number));
  const scale = largest / LARGEST_BYTE || 1;
  for (let index = 0; index < vector.length; index++) vector[index] = Math.round((vector[index] as number) / scale);
  return scale;
}

/** Four sums at once let the processor overlap the additions. */
function dotProduct(query: Float32Array, values: Float32Array | Int8Array, start: number): number {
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
