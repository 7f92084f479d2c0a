import type { Answer } from './answer.js';

/** One line that says who wrote the answer, and from what. */
export function attribution({ driver, model, figure, cached }: Answer): string {
  const authors = {
    gemini: `by Gemini (${model})`,
    'openai-compatible': `by the model ${model}`,
    rules: 'without a language model',
  };
  return `Answered ${authors[driver]}${cached ? ', from the cache' : ''} · ${figure.credit}`;
}
