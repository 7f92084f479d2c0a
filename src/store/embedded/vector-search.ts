import { refuseOtherDimensions } from '../errors.js';
import { keepBest, type ScoredRow } from './best-rows.js';

/** Every passage's vector, side by side in memory. */
export interface VectorTable {
  add(row: number, vector: Float32Array): void;
  rank(query: Float32Array, candidates: Int32Array, limit: number): ScoredRow[];
}

export function createVectorTable(passageRows: Int32Array, dimensions: number): VectorTable {
  const values = new Float32Array(passageRows.length * dimensions);
  const slots = new Int32Array((passageRows.at(-1) ?? 0) + 1).fill(-1);
  let size = 0;
  return {
    add(row, vector): void {
      values.set(vector, size * dimensions);
      slots[row] = size++;
    },
    rank(query, candidates, limit): ScoredRow[] {
      refuseOtherDimensions(query, dimensions);
      const { best, offer } = keepBest(limit);
      for (const row of candidates) {
        const slot = slots[row] ?? -1;
        if (slot >= 0) offer(row, dotProduct(query, values, slot * dimensions));
      }
      return best;
    },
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
