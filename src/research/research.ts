import type { Usage } from '../agent/model.js';
import { addUsage, NO_USAGE } from '../agent/usage.js';
import type { Conclusion } from './checking/examiner.js';
import { firstObservation, readingForModel } from './first-observation.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { runModel } from './run-model.js';
import { runPlanner } from './run-planner.js';

export interface Findings {
  /** What the planner wrote. It is the answer unless a model's stands. */
  draft: Draft;
  conclusion?: Conclusion;
  /** Why no model's answer stands, where there was one to ask. */
  setback?: string;
  usage: Usage;
}

/** The planner goes first, so that a model starts from what search has found, and has an answer behind it if it fails. */
export async function research(run: Run): Promise<Findings> {
  const { parts, workspace } = run;
  if (parts.models.length === 0) return { draft: (await runPlanner(run)).draft, usage: NO_USAGE };

  const { draft, made } = await runPlanner(run, readingForModel(run));
  const handedOver = workspace.trail.length;
  const outcome = await runModel(run, firstObservation(run, made, draft));
  const usage = addUsage(outcome.usage, workspace.toolUsage);
  const foundByModel = workspace.trail.slice(handedOver);
  if (outcome.conclusion || !draft.isEmptyHanded || foundByModel.length === 0) return { ...outcome, draft, usage };
  // The model understood a question that the planner could not read, which can now at least say what was found.
  workspace.found.clear();
  workspace.add(foundByModel);
  return { ...outcome, draft: (await runPlanner({ ...run, onStep: () => {} })).draft, usage };
}
