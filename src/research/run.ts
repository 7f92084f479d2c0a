import type { Usage } from '../agent/model.js';
import { type AgentOptions, runAgent } from '../agent/run-agent.js';
import { StoreUnavailableError } from '../store/errors.js';
import type { Step } from './answer.js';
import type { AnswerParts } from './answer-question.js';
import { CITATION, readCitations, withoutLinks } from './grounding/citations.js';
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

/** Runs the loop to its end, showing its steps without addresses or citation ids. */
export async function runLoop(
  { interpretation, workspace, signal, onStep }: Run,
  options: Omit<AgentOptions, 'question'>,
): Promise<{ usage: Usage }> {
  const isFatal = (error: unknown): boolean => error instanceof StoreUnavailableError;
  for await (const event of runAgent({ ...options, question: interpretation.question, signal, isFatal })) {
    if (event.type === 'finish') {
      signal.throwIfAborted();
      return event;
    }
    const { type } = event;
    const text =
      type === 'thought'
        ? readCitations(event.text, workspace.sources).replace(CITATION, '')
        : withoutLinks(event.text);
    onStep({ type, text: text.replace(/ +(?=[ .,]|$)/gm, '') });
  }
  throw new Error('The agent ended without a finish event.');
}
