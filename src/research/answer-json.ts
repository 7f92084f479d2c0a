import type { Answer } from './answer.js';

/** What `--json` prints. Fields may be added; none may be removed or renamed. */
export function answerJson({ text, driver, model, notes, sources, figure, steps, usage, cached }: Answer): object {
  return { answer: text, driver, model, notes, sources, graph: figure.graph, steps, usage, cached };
}
