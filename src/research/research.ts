import type { Usage } from '../agent/model.js';
import { addUsage, NO_USAGE } from '../agent/usage.js';
import type { Conclusion } from './checking/examiner.js';
import { firstObservation } from './first-observation.js';
import { readingAfter, readingForForeign } from './further-reading.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { runModel } from './run-model.js';
import { runMove, runPlanner } from './run-planner.js';

export interface Findings {
  /** What the planner wrote. It is the answer unless a model's stands. */
  draft: Draft;
  conclusion?: Conclusion;
  /** Why no model's answer stands, where there was one to ask. */
  setback?: string;
  usage: Usage;
}

const UNREAD: Draft = { text: '', ids: [], isEmptyHanded: true };

/** The planner goes first, so that a model starts from what search has found, and has an answer behind it if it fails. */
export async function research(run: Run): Promise<Findings> {
  const { parts, workspace, interpretation } = run;
  if (parts.models.length === 0) return { draft: (await runPlanner(run)).draft, usage: NO_USAGE };

  const { draft, made } = interpretation.isForeign ? { draft: UNREAD, made: [] } : await runPlanner(run);
  const move = interpretation.isForeign ? readingForForeign(run) : readingAfter(draft, made, run);
  const further = move ? await runMove(run, move) : [];
  const handedOver = workspace.trail.length;
  const outcome = await runModel(run, firstObservation(run, [...made, ...further], draft));
  const usage = addUsage(outcome.usage, workspace.toolUsage);
  const foundByModel = workspace.trail.slice(handedOver);
  const mayDoBetter = draft === UNREAD || (draft.isEmptyHanded && foundByModel.length > 0);
  if (outcome.conclusion || !mayDoBetter) return { ...outcome, draft, usage };
  // The model may have understood a question that the planner cannot read, which can now at least say what was found.
  workspace.found.clear();
  workspace.add(foundByModel);
  return { ...outcome, draft: (await runPlanner({ ...run, onStep: () => {} })).draft, usage };
}
