import type { Answer } from './answer.js';

/** One line that says who wrote the answer, and from what. */
export function attribution({ driver, model, figure, cached }: Answer): string {
  const authors = {
    gemini: `Gemini (${model})`,
    'openai-compatible': `the model ${model}`,
    rules: 'the rule planner (no model)',
  };
  return `Answered by ${authors[driver]}${cached ? ', from the cache' : ''} · ${figure.credit}`;
}
