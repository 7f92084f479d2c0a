import type { Step } from './answer.js';
import type { AnswerParts } from './answer-question.js';
import type { Interpretation } from './planner.js';
import type { AskOptions } from './researcher.js';
import type { Workspace } from './workspace.js';

/** One question while it is being researched. */
export interface Run extends AskOptions {
  parts: AnswerParts;
  workspace: Workspace;
  interpretation: Interpretation;
  signal: AbortSignal;
  onStep(step: Step): void;
}
