import { TASK_DEADLINE_MS } from '../../base/supervise.js';
import { createModelProcess, type ModelRole } from './model-process.js';

let hasLoaded = false;

/** Throws if no model could run on this system, so that none is downloaded in vain. */
export async function checkRuntime(role: ModelRole): Promise<void> {
  if (hasLoaded) return;
  const trial = createModelProcess(role, { main: 'local/runtime-main.js', deadlineMs: TASK_DEADLINE_MS });
  await trial.run(undefined).finally(trial.stop);
  hasLoaded = true;
}
