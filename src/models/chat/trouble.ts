import type { ChatModel, ModelRemark, ModelTurn } from '../../agent/model.js';
import { messageOf } from '../../base/errors.js';
import { shortened } from '../../text/phrasing.js';
import { ModelError, type ModelFault } from './errors.js';

/** What the host should know of a model. */
export interface ModelTrouble {
  model: string;
  fault: ModelFault | 'small-context';
  /** In our own words. */
  message: string;
  /** The service's own code and words, without the key. */
  reason?: string;
}

export type OnTrouble = (trouble: ModelTrouble) => void;

/** A proxy may answer with a whole web page. */
const LONGEST_REASON = 600;
/** Local servers take any key, and hiding one such as "x" would blank out ordinary words. */
const SHORTEST_KEY = 6;

export function reasonOf(status: number, code: string, words: string): string {
  const heading = ['HTTP', status, code].filter(Boolean).join(' ');
  return shortened([heading, words.replace(/\s+/g, ' ').trim()].filter(Boolean).join(': '), LONGEST_REASON);
}

/** fetch says only "fetch failed", and keeps what happened in the error's cause. */
export function reasonOfThrown(error: unknown): string {
  const cause = error instanceof Error ? error.cause : undefined;
  const words = cause ? messageOf(cause) || (cause as NodeJS.ErrnoException).code : undefined;
  return shortened([messageOf(error), words].filter(Boolean).join(': '), LONGEST_REASON);
}

/** A service may quote the key that it refuses. */
export function troubleOf(model: string, { fault, message, reason }: ModelError, apiKey = ''): ModelTrouble {
  return {
    model,
    fault,
    message,
    reason: apiKey.length < SHORTEST_KEY ? reason : reason?.replaceAll(apiKey, '[hidden]'),
  };
}

/** Tells the host of every failure, also one that the next model makes up for. */
export function reportingTrouble(model: ChatModel, apiKey: string | undefined, onTrouble?: OnTrouble): ChatModel {
  return {
    ...model,
    async *respond(request): AsyncGenerator<ModelRemark, ModelTurn> {
      try {
        return yield* model.respond(request);
      } catch (error) {
        if (error instanceof ModelError) onTrouble?.(troubleOf(model.name, error, apiKey));
        throw error;
      }
    },
  };
}
