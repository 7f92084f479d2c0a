import { z } from 'zod';
import type { ChatModel } from '../../agent/model.js';
import type { Cache } from '../../base/cache.js';
import { parseJson } from '../../text/find-json.js';
import type { ModelError, ModelFault } from './errors.js';
import { nextPacificMidnight } from './pacific-midnight.js';

/** Why a model is not to be asked for now. */
export interface Bench {
  fault: ModelFault;
  /** A sentence fit for members. */
  reason: string;
  /** In milliseconds since the epoch. */
  until: number;
}

export interface ModelStatus {
  name: string;
  /** Missing while the model is ready. */
  bench?: Bench;
}

/** What all workers know of the models. A cache that is out of reach never stops a question. */
export interface ModelHealth {
  benchOf(model: ChatModel): Promise<Bench | undefined>;
  /** Benches the model for as long as the fault will last. A fault of just one request benches nothing. */
  report(model: ChatModel, error: ModelError): Promise<Bench | undefined>;
  /** How often in a row the model has failed to use tools; below zero for one that has used them well. */
  lapsesOf(model: ChatModel): Promise<number>;
  recordLapses(model: ChatModel, lapses: number): Promise<void>;
  /** Takes one call from the daily budget; false when it is spent. */
  spendCall(): Promise<boolean>;
  /** Given a model rather than its name, it also leaves out what befell an earlier key. */
  status(models: (string | ChatModel)[]): Promise<ModelStatus[]>;
}

const MINUTE = 60_000;
const BENCH_MS: Partial<Record<ModelFault, number>> = {
  'minute-quota': MINUTE / 2,
  'bad-key': 10 * MINUTE,
  'no-credit': 10 * MINUTE,
  forbidden: 10 * MINUTE,
  'unknown-model': 10 * MINUTE,
  outage: MINUTE / 2,
  hang: MINUTE,
};
/** The host may put another model behind the same name. */
const LAPSES_KEPT_MS = 7 * 24 * 60 * MINUTE;

const storedBench = z.object({
  account: z.string().optional(),
  bench: z.object({ fault: z.custom<ModelFault>(), reason: z.string(), until: z.number() }),
});

export function createModelHealth(cache: Cache, spendCall?: () => Promise<boolean>): ModelHealth {
  const keyOf = (name: string): string => `model-health:v1:${name}`;
  const lapsesKeyOf = ({ name, account }: ChatModel): string => `tool-lapses:v1:${name}:${account}`;
  const nameOf = (model: string | ChatModel): string => (typeof model === 'string' ? model : model.name);

  async function benchOf(model: string | ChatModel): Promise<Bench | undefined> {
    const text = await cache.get(keyOf(nameOf(model))).catch(() => undefined);
    const stored = storedBench.safeParse(parseJson(text ?? '')).data;
    if (!stored || stored.bench.until <= Date.now()) return undefined;
    return typeof model === 'string' || model.account === stored.account ? stored.bench : undefined;
  }

  return {
    benchOf,
    async report(model, error): Promise<Bench | undefined> {
      const now = Date.now();
      const ms = benchMs(error, now);
      if (ms === undefined) return undefined;
      // A request that was under way must not shorten what another has learnt meanwhile.
      const known = await benchOf(model);
      if (known && known.until > now + ms) return known;
      const bench = { fault: error.fault, reason: error.message, until: now + ms };
      await cache.set(keyOf(model.name), JSON.stringify({ account: model.account, bench }), ms).catch(() => {});
      return bench;
    },
    lapsesOf: async (model) => Number(await cache.get(lapsesKeyOf(model)).catch(() => undefined)) || 0,
    recordLapses: (model, lapses) => cache.set(lapsesKeyOf(model), String(lapses), LAPSES_KEPT_MS).catch(() => {}),
    spendCall: async () => spendCall?.().catch(() => true) ?? true,
    status: (models) =>
      Promise.all(models.map(async (model) => ({ name: nameOf(model), bench: await benchOf(model) }))),
  };
}

function benchMs({ fault, retryAfterMs }: ModelError, now: number): number | undefined {
  // A daily limit also advises a wait of seconds, which would be in vain.
  if (fault === 'day-quota') return nextPacificMidnight(now) - now;
  return retryAfterMs === undefined ? BENCH_MS[fault] : Math.max(1, Math.ceil(retryAfterMs));
}
