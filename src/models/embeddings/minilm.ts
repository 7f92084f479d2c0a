import { readFile } from 'node:fs/promises';
import { Tokenizer } from '@huggingface/tokenizers';
import { toUnitLength } from '../../base/vectors.js';
import type { ModelPaths } from './model-files.js';

const WINDOW_TOKENS = 256;

/**
 * Embeds one text a run. The quantised model scales its numbers by the whole batch, so batching would make a text's
 * vector depend on its neighbours, and on one thread it is no faster.
 */
export async function loadMiniLm(paths: ModelPaths): Promise<(text: string) => Promise<Float32Array>> {
  // Imported here, so that a platform without its native library gives an error that the caller can report.
  const { InferenceSession, Tensor } = (await import('onnxruntime-node')).default;
  const tokenizer = new Tokenizer(JSON.parse(await readFile(paths.tokenizer, 'utf8')), {});
  const session = await InferenceSession.create(paths.weights, {
    intraOpNumThreads: 1,
    interOpNumThreads: 1,
    // A plan for each length of text would only take memory.
    enableMemPattern: false,
  });

  return async (text) => {
    const { ids } = tokenizer.encode(text);
    // The last token is the end mark, which must stay.
    if (ids.length > WINDOW_TOKENS) ids.splice(WINDOW_TOKENS - 1, ids.length - WINDOW_TOKENS);
    const shape = [1, ids.length];
    const output = await session.run({
      input_ids: new Tensor('int64', BigInt64Array.from(ids, BigInt), shape),
      attention_mask: new Tensor('int64', new BigInt64Array(ids.length).fill(1n), shape),
      token_type_ids: new Tensor('int64', new BigInt64Array(ids.length), shape),
    });
    return meanDirection(output.last_hidden_state?.data as Float32Array, ids.length);
  };
}

function meanDirection(states: Float32Array, tokens: number): Float32Array {
  const sums = new Float64Array(states.length / tokens);
  for (let start = 0; start < states.length; start += sums.length) {
    for (let index = 0; index < sums.length; index++) sums[index] = (sums[index] ?? 0) + (states[start + index] ?? 0);
  }
  return toUnitLength(sums);
}
