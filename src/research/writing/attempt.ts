import type { ChatModel, Usage } from '../../agent/model.js';
import { withReplay } from '../../agent/replay.js';
import type { ModelError } from '../../models/chat/errors.js';
import { withFallback } from '../../models/chat/fallback.js';
import type { Conclusion } from '../checking/conclusion.js';
import type { Run } from '../run.js';

/** What came of asking some models for an answer. */
export interface Attempt {
  /** Each answer that was handed in, after its check. */
  conclusions: Conclusion[];
  usage: Usage;
  /** Set where it ended because no model was left. */
  failure?: ModelError;
}

const TIME_LIMIT_MS = 180_000;
/** A slow server is given the time of this many replies, which also covers its waits in line. */
const SLOW_REPLIES = 3;

/** The first of the models that works, with the time that the slowest of them needs. */
export function chainOf(
  models: ChatModel[],
  { parts, journal }: Run,
): { model: ChatModel; timeLimitMs: number; graceMs?: number } {
  const chain = withFallback(models, parts.health);
  const patienceMs = Math.max(...models.map((one) => one.patienceMs ?? 0));
  return {
    model: journal ? withReplay(chain, journal) : chain,
    timeLimitMs: Math.max(TIME_LIMIT_MS, SLOW_REPLIES * patienceMs),
    graceMs: patienceMs || undefined,
  };
}
