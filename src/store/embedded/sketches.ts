import { createBreather } from '../../base/breather.js';

/** Gives about `count` of the slots: those whose vectors are probably the nearest to the query. */
export type Shortlist = (query: Float32Array, slots: Int32Array, count: number) => Int32Array;

type Values = Float32Array | Int8Array;

const SAMPLE_VECTORS = 2000;

/**
 * A vector's sketch is one bit for each of its numbers: whether it is above the usual. Near vectors differ in few
 * bits, and counting those takes a small part of the time of a dot product. Each vector is its `values` times its scale.
 */
export async function sketchVectors(values: Values, scales: Float32Array, dimensions: number): Promise<Shortlist> {
  const size = scales.length;
  const vectorAt = (slot: number): Values => values.subarray(slot * dimensions, (slot + 1) * dimensions);
  const words = Math.ceil(dimensions / 32);
  const usual = sampleMean(vectorAt, scales, dimensions);
  const sketches = new Int32Array(size * words);
  const breathe = createBreather();
  for (let slot = 0; slot < size; slot++) {
    sketches.set(sketch(vectorAt(slot), scales[slot] as number, usual), slot * words);
    if (slot % 256 === 0) await breathe();
  }

  return (query, slots, count) => {
    const wanted = sketch(query, 1, usual);
    const distances = new Uint16Array(slots.length);
    const tally = new Uint32Array(dimensions + 1);
    for (let index = 0; index < slots.length; index++) {
      const start = (slots[index] as number) * words;
      let distance = 0;
      for (let word = 0; word < words; word++) {
        distance += countBits((wanted[word] as number) ^ (sketches[start + word] as number));
      }
      distances[index] = distance;
      tally[distance] = (tally[distance] as number) + 1;
    }
    let furthest = -1;
    for (let kept = 0; kept < count && furthest < dimensions; ) kept += tally[++furthest] as number;
    return slots.filter((_, index) => (distances[index] as number) <= furthest);
  };
}

function sampleMean(vectorAt: (slot: number) => Values, scales: Float32Array, dimensions: number): Float32Array {
  const stride = Math.ceil(scales.length / SAMPLE_VECTORS);
  const samples = Math.ceil(scales.length / stride);
  const mean = new Float32Array(dimensions);
  for (let slot = 0; slot < scales.length; slot += stride) {
    const weight = (scales[slot] as number) / samples;
    vectorAt(slot).forEach((value, index) => {
      mean[index] = (mean[index] as number) + value * weight;
    });
  }
  return mean;
}

function sketch(vector: Values, scale: number, usual: Float32Array): Int32Array {
  const bits = new Int32Array(Math.ceil(vector.length / 32));
  for (let index = 0; index < vector.length; index++) {
    const isAbove = Number((vector[index] as number) * scale > (usual[index] as number));
    bits[index >> 5] = (bits[index >> 5] as number) | (isAbove << (index & 31));
  }
  return bits;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
