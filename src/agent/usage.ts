import type { Usage } from './model.js';

export const NO_USAGE: Usage = Object.freeze({ modelCalls: 0, inputTokens: 0, outputTokens: 0 });

/** A call that reached a model and ended before its tokens were told. */
export const UNFINISHED_CALL: Usage = Object.freeze({ ...NO_USAGE, modelCalls: 1 });

export function addUsage(a: Usage, b: Usage): Usage {
  return {
    modelCalls: a.modelCalls + b.modelCalls,
    inputTokens: a.inputTokens + b.inputTokens,
    outputTokens: a.outputTokens + b.outputTokens,
  };
}
