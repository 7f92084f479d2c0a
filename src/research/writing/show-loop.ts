import { type AgentOptions, runAgent } from '../../agent/run-agent.js';
import { addUsage, NO_USAGE } from '../../agent/usage.js';
import { ModelError } from '../../models/chat/errors.js';
import { StoreUnavailableError } from '../../store/errors.js';
import { CITATION, readCitations, withoutLinks } from '../grounding/citations.js';
import type { Run } from '../run.js';
import type { Attempt } from './attempt.js';

/** Runs a model's loop to its end, showing its steps without addresses or citation ids. */
export async function showLoop(run: Run, options: AgentOptions): Promise<Omit<Attempt, 'conclusions'>> {
  const { workspace, signal, onStep } = run;
  let usage = NO_USAGE;
  const events = runAgent({
    ...options,
    signal,
    isFatal: (error) => error instanceof StoreUnavailableError,
    onTurn(turn, request): void {
      usage = addUsage(usage, turn.usage);
      options.onTurn?.(turn, request);
    },
  });
  try {
    for await (const event of events) {
      if (event.type === 'finish') {
        usage = event.usage;
        break;
      }
      const { type, text: said } = event;
      const text =
        type === 'thought' ? readCitations(said, workspace.sources).replace(CITATION, '') : withoutLinks(said);
      onStep({ type, text: text.replace(/ +(?=[ .,]|$)/gm, '') });
    }
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return { usage: addUsage(usage, error.usage), failure: error };
  }
  signal.throwIfAborted();
  return { usage };
}
