import type { Answer } from './answer.js';

/** What `--json` prints. Fields may be added; none may be removed or renamed. */
export function answerJson(answer: Answer): object {
  const { text, more, confidence, driver, model, notes, sources, figure, steps, usage, cached } = answer;
  // Programs count on `answer` holding every name, so nothing is held back under a button here.
  const whole = more ? `${text}\n\n${more}` : text;
  return { answer: whole, confidence, driver, model, notes, sources, graph: figure.graph, steps, usage, cached };
}
