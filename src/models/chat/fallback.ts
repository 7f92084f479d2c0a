import { setTimeout as sleep } from 'node:timers/promises';
import type { ChatModel, ModelRemark, ModelRequest, ModelTurn, Usage } from '../../agent/model.js';
import { addUsage, NO_USAGE } from '../../agent/usage.js';
import { ModelError, type ModelFault } from './errors.js';
import type { ModelHealth } from './model-health.js';
import { modelLabel } from './model-identity.js';
import { isUsable } from './usable-turn.js';

interface Setback {
  fault: ModelFault;
  reason: string;
  /** When it is worth asking again, if that is known. */
  until?: number;
}

interface Seat {
  model: ChatModel;
  /** Why it is passed over. */
  setback?: Setback;
  unusableTurns: number;
  outages: number;
}

interface Chain {
  seats: Seat[];
  health: ModelHealth;
  waitLeftMs: number;
  /** Somebody waits for the answer, as nobody does for a crawl's requests. */
  isAwaited?: boolean;
  /** Reasons that no notice has told yet. */
  untold: Set<string>;
}

/** What a member will sit through for one question, all waits together. */
const MAX_WAIT_MS = 60_000;
const NO_WAIT = -1;
const OUTAGE_PAUSE_MS = 1000;
const MAX_UNUSABLE_TURNS = 2;
const FAULTS_OF_KEY: ModelFault[] = ['bad-key', 'no-credit'];
const BUDGET_SPENT: Setback = { fault: 'budget', reason: 'Today’s budget of model calls is spent.' };

/**
 * Asks the first model that works, and stays with it: make one for each question. When none is left, it throws a
 * `ModelError` that gives every reason.
 */
export function withFallback(models: ChatModel[], health: ModelHealth): ChatModel {
  const chain: Chain = {
    seats: models.map((model) => ({ model, unusableTurns: 0, outages: 0 })),
    health,
    waitLeftMs: MAX_WAIT_MS,
    untold: new Set(),
  };
  return {
    get name(): string {
      return (chain.seats.find((seat) => !seat.setback)?.model ?? models[0])?.name ?? '';
    },
    respond(request): AsyncGenerator<ModelRemark, ModelTurn> {
      chain.isAwaited ||= request.question !== undefined;
      return respond(request.responseSchema ? sideChain(chain) : chain, request);
    },
  };
}

/** A request for JSON is an errand: its setbacks are its own, and a member, who would see no notice, is not kept waiting. */
function sideChain({ seats, isAwaited, health }: Chain): Chain {
  const copies = seats.map((seat) => ({ ...seat, unusableTurns: 0 }));
  return { seats: copies, health, waitLeftMs: isAwaited ? NO_WAIT : MAX_WAIT_MS, untold: new Set() };
}

async function* respond(chain: Chain, request: ModelRequest): AsyncGenerator<ModelRemark, ModelTurn> {
  let usage = NO_USAGE;
  for (let seat = yield* nextSeat(chain, request); seat; seat = yield* nextSeat(chain, request)) {
    yield* tell(chain, `Using ${modelLabel(seat.model.name)} instead.`);
    try {
      const turn = yield* seat.model.respond(request);
      judge(seat, turn, request);
      return { ...turn, usage: addUsage(usage, turn.usage) };
    } catch (error) {
      request.signal.throwIfAborted();
      if (!(error instanceof ModelError)) throw error;
      usage = addUsage(usage, error.usage);
      await recordFailure(chain, seat, error);
    }
  }
  throw allFailed(chain, usage);
}

/** The next model to ask, with its call paid for. With none ready, a short wait for one is better than none. */
async function* nextSeat(chain: Chain, request: ModelRequest): AsyncGenerator<ModelRemark, Seat | undefined> {
  do {
    for (const seat of chain.seats.filter(({ setback }) => !setback)) {
      const setback =
        (await chain.health.benchOf(seat.model)) ?? ((await chain.health.spendCall()) ? undefined : BUDGET_SPENT);
      if (!setback) return seat;
      passOver(chain, seat, setback);
    }
  } while (yield* waitForSeat(chain, request));
  return undefined;
}

async function* waitForSeat(chain: Chain, request: ModelRequest): AsyncGenerator<ModelRemark, boolean> {
  const [seat] = chain.seats.toSorted((a, b) => waitFor(a) - waitFor(b) || 0);
  const isLastRequest = request.requiredTool !== undefined;
  if (!seat || isLastRequest || chain.seats.some(({ setback }) => setback === BUDGET_SPENT)) return false;
  const ms = waitFor(seat);
  if (ms > chain.waitLeftMs) return false;

  // Even a short wait costs a share, so that a service which keeps advising one cannot hold us for ever.
  chain.waitLeftMs -= Math.max(ms, MAX_WAIT_MS / 4);
  const plan = ms > 0 ? `Waiting ${Math.ceil(ms / 1000)} s, then asking` : 'Asking';
  yield* tell(chain, `${plan} ${modelLabel(seat.model.name)} again.`);
  // Timers may fire a little early, and the bench must be over by then.
  await sleep(ms + 20, undefined, { signal: request.signal });
  seat.setback = undefined;
  return true;
}

function waitFor({ setback, outages }: Seat): number {
  const passes = setback?.fault === 'minute-quota' || (setback?.fault === 'outage' && outages === 1);
  return passes && setback.until !== undefined ? Math.max(0, setback.until - Date.now()) : Number.POSITIVE_INFINITY;
}

/** One unusable turn goes back to the model with feedback. There is no such chance after the last request. */
function judge(seat: Seat, turn: ModelTurn, request: ModelRequest): void {
  seat.outages = 0;
  seat.unusableTurns = isUsable(turn, request) ? 0 : seat.unusableTurns + 1;
  if (seat.unusableTurns < (request.requiredTool ? 1 : MAX_UNUSABLE_TURNS)) return;
  const reason = `${modelLabel(seat.model.name)} is not giving replies that I can use.`;
  throw new ModelError('unusable', reason, { usage: turn.usage });
}

async function recordFailure(chain: Chain, seat: Seat, error: ModelError): Promise<void> {
  const { fault, message: reason } = error;
  // One lost request is no reason to keep every other question from the model.
  if (fault === 'outage' && ++seat.outages === 1) {
    return passOver(chain, seat, { fault, reason, until: Date.now() + OUTAGE_PAUSE_MS });
  }
  const sharesKey = ({ model }: Seat): boolean => model.account !== undefined && model.account === seat.model.account;
  for (const struck of chain.seats.filter(
    (other) => other === seat || (FAULTS_OF_KEY.includes(fault) && sharesKey(other)),
  )) {
    passOver(chain, struck, (await chain.health.report(struck.model, error)) ?? { fault, reason });
  }
}

function passOver(chain: Chain, seat: Seat, setback: Setback): void {
  seat.setback = setback;
  chain.untold.add(setback.reason);
}

function* tell(chain: Chain, plan: string): Generator<ModelRemark> {
  if (chain.untold.size === 0) return;
  const text = [...chain.untold, plan].join(' ');
  chain.untold.clear();
  yield { type: 'notice', text };
}

function allFailed({ seats }: Chain, usage: Usage): ModelError {
  const setbacks = seats.flatMap(({ setback }) => setback ?? []);
  const reasons = [...new Set(setbacks.map(({ reason }) => reason))].join(' ');
  return new ModelError(setbacks.at(-1)?.fault ?? 'unknown-model', reasons || 'No model is set up.', { usage });
}
