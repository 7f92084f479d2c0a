import { toUnitLength } from '../../base/vectors.js';
import type { ModelPaths } from '../local/download.js';
import { openSession } from '../local/session.js';

const WINDOW_TOKENS = 256;

/**
 * Embeds one text a run. The quantised model scales its numbers by the whole batch, so batching would make a text's
 * vector depend on its neighbours, and on one thread it is no faster.
 */
export async function loadMiniLm(paths: ModelPaths): Promise<(text: string) => Promise<Float32Array>> {
  const { tokenizer, run } = await openSession(paths);

  return async (text) => {
    const { ids } = tokenizer.encode(text);
    // The last token is the end mark, which must stay.
    if (ids.length > WINDOW_TOKENS) ids.splice(WINDOW_TOKENS - 1, ids.length - WINDOW_TOKENS);
    const inputs = { input_ids: ids, attention_mask: ids.map(() => 1), token_type_ids: ids.map(() => 0) };
    return meanDirection(await run(inputs, 'last_hidden_state'), ids.length);
  };
}

function meanDirection(states: Float32Array, tokens: number): Float32Array {
  const sums = new Float64Array(states.length / tokens);
  for (let start = 0; start < states.length; start += sums.length) {
    for (let index = 0; index < sums.length; index++) sums[index] = (sums[index] ?? 0) + (states[start + index] ?? 0);
  }
  return toUnitLength(sums);
}
