import type { Usage } from '../agent/model.js';
import type { PreparedCall } from '../agent/prepared.js';
import { addUsage, NO_USAGE } from '../agent/usage.js';
import { nameOf } from '../search/graph/relative.js';
import { anythingStands, type Conclusion } from './checking/conclusion.js';
import { holdsWords } from './picture/found-names.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import type { Attempt } from './writing/attempt.js';
import { ToolTrial } from './writing/tool-trial.js';
import { writePlainly } from './writing/write-plainly.js';
import { writeWithTools } from './writing/write-with-tools.js';

export interface ModelOutcome {
  conclusion?: Conclusion;
  /** Why there is none, in words for members. */
  setback?: string;
  usage: Usage;
}

/** Lets the first model that works answer: with tools if it can use them, and otherwise from `prepared` alone. */
export async function runModel(run: Run, prepared: PreparedCall[], draft: Draft): Promise<ModelOutcome> {
  const { models, health } = run.parts;
  const trial = await ToolTrial.start(models, health);
  const withTools = models.filter((model) => model !== trial.toolless);
  const attempts: Attempt[] = withTools.length > 0 ? [await writeWithTools(run, withTools, prepared, trial)] : [];
  await trial.end(attempts[0]?.failure);
  if (trial.toolless && trial.hasCallsLeft && !attempts[0]?.conclusions.some(anythingStands)) {
    if (attempts[0]?.failure) run.onStep({ type: 'notice', text: attempts[0].failure.message });
    attempts.push(await writePlainly(run, trial.toolless, prepared));
  }

  const usage = attempts.reduce((sum, attempt) => addUsage(sum, attempt.usage), NO_USAGE);
  const conclusions = attempts.flatMap((attempt) => attempt.conclusions);
  // An answer that was sent back still counts if the model failed while mending it.
  const best = conclusions.findLast(anythingStands);
  const conclusion = best?.isDoubted ? besideDraft(best, draft, run) : best;
  const failure = attempts.at(-1)?.failure;
  if (conclusion || (usage.modelCalls === 0 && !failure && withTools.length === 0)) return { conclusion, usage };
  if (best) {
    run.onStep({ type: 'notice', text: 'The sources answer this better in their own words than the model did.' });
    return { usage };
  }
  const setback =
    failure?.message ??
    (conclusions.length > 0 ? 'The sources did not bear out the model’s answer.' : 'The model gave no answer.');
  run.onStep({ type: 'notice', text: `${setback} Answering without a model.` });
  return { setback, usage };
}

/**
 * A doubted answer gives way to a stored fact, unless it is one sentence that names the same figures, which settles the
 * doubt. Its refusal counts for nothing.
 */
function besideDraft(conclusion: Conclusion, draft: Draft, { workspace }: Run): Conclusion | undefined {
  const { text, borneOut, faults, invented } = conclusion;
  const { answerIds = [], confidence = 'sure', isEmptyHanded } = draft;
  if (invented) return conclusion;
  if (borneOut === 0) return undefined;
  if (confidence !== 'sure' || isEmptyHanded || answerIds.length === 0) return conclusion;
  const agrees = answerIds.every((id) => holdsWords(text, nameOf(workspace.library, id)));
  return agrees && borneOut === 1 && faults.length === 0 ? { ...conclusion, isDoubted: false } : undefined;
}
