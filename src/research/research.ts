import type { Usage } from '../agent/model.js';
import { addUsage, NO_USAGE } from '../agent/usage.js';
import { startDeadline } from '../base/deadline.js';
import type { Conclusion } from './checking/conclusion.js';
import { firstObservation } from './first-observation.js';
import { readForForeign, readFurther } from './further-reading.js';
import { Gathering, type MadeLookup } from './gathering.js';
import type { Draft } from './planner.js';
import type { Run } from './run.js';
import { runModel } from './run-model.js';
import { threadWordsFor } from './thread-words.js';

export interface Findings {
  /** What the planner wrote. It is the answer unless a model's stands. */
  draft: Draft;
  conclusion?: Conclusion;
  /** Why no model's answer stands, where there was one to ask. */
  setback?: string;
  usage: Usage;
}

const UNREAD: Draft = { text: '', ids: [], isEmptyHanded: true };
const OUT_OF_TIME: Draft = { ...UNREAD, text: 'I could not finish searching my sources in time. Please ask again.' };
/** The first question may have to wait for the reading model's download. */
const GATHERING_MS = 10 * 60_000;

/** Gathers the evidence, with the draft that a template makes of it. A model then writes from that, if there is one. */
export async function research(run: Run): Promise<Findings> {
  const { parts, workspace } = run;
  const { draft, made } = await gather(run, parts.models.length > 0);
  if (parts.models.length === 0) return { draft, usage: NO_USAGE };

  const handedOver = workspace.trail.length;
  const outcome = await runModel(run, firstObservation(run, made, draft), draft);
  const usage = addUsage(outcome.usage, workspace.toolUsage);
  const foundByModel = workspace.trail.slice(handedOver);
  const mayDoBetter = draft === UNREAD || (draft.isEmptyHanded && foundByModel.length > 0);
  if (outcome.conclusion || !mayDoBetter) return { ...outcome, draft, usage };
  // The model may have understood a question that the planner cannot read, which can now at least say what was found.
  workspace.found.clear();
  workspace.add(foundByModel);
  return { ...outcome, draft: (await gather({ ...run, onStep: () => {} }, false)).draft, usage };
}

async function gather(run: Run, isForModel: boolean): Promise<{ draft: Draft; made: MadeLookup[] }> {
  const { parts, workspace, interpretation, signal, onStep } = run;
  const deadline = startDeadline(GATHERING_MS, signal);
  if (isForModel) workspace.words = threadWordsFor(interpretation.question);
  // The thoughts in a model's thread are its own.
  const show: Run['onStep'] = (step) => (isForModel && step.type === 'thought' ? undefined : onStep(step));
  const gathering = new Gathering(workspace, deadline.signal, show, parts.liveWiki);
  const { made } = gathering;
  try {
    if (isForModel && interpretation.isForeign) {
      await readForForeign(gathering, run);
      return { draft: UNREAD, made };
    }
    const draft = await interpretation.draft(gathering);
    if (isForModel) await readFurther(draft, gathering, run);
    else if (!gathering.hasThought) gathering.think('I see nothing in this that needs a search.');
    return { draft, made };
  } catch (error) {
    signal.throwIfAborted();
    if (deadline.hasPassed()) return { draft: OUT_OF_TIME, made };
    throw error;
  } finally {
    deadline.release();
  }
}
