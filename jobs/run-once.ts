import { UserError } from '../src/base/errors.js';
import { isRefusal } from '../src/discord/errors.js';
import type { ControlRow, Message } from '../src/discord/message.js';
import { type Receipts, Reply } from '../src/discord/reply.js';
import { failureNotice, notice, stoppedNotice } from '../src/discord/views/progress.js';
import { JOB_VERSION } from '../src/queue/job-data.js';
import { type Claim, JobState, StoppedError } from '../src/queue/job-state.js';
import type { Attempt } from '../src/queue/worker.js';
import { StoreUnavailableError } from '../src/store/errors.js';
import type { JobContext } from './context.js';

const MOST_FAILURES = 6;
const MOST_STALLS = 5;
const BLOCKED = "Discord would not take my reply. This server's AutoMod may have blocked a word or link in it.";

export type Outcome<Result> =
  { ending: 'done'; result: Result } | { ending: 'stopped' } | { ending: 'failed'; reason: string };

/** What a job's work is given. */
export interface Workplace {
  state: JobState;
  signal: AbortSignal;
  /** Shows progress in the reply, unless another attempt has taken over. */
  show(message: Message): Promise<void>;
  /** Writing one throws once another attempt has taken over, which keeps this one from sending any more. */
  receipts: Receipts;
}

export interface Plan<Result> {
  /** Opens every notice. */
  heading: string;
  /** Shown while the job waits to try again. */
  controls?: ControlRow[];
  /** Its result is stored as JSON. */
  work(workplace: Workplace): Promise<Result>;
  /** `isModest` asks for nothing that Discord could refuse or a worker could die of, such as a picture. */
  present(result: Result, isModest: boolean): Promise<Message[]>;
  /** Runs once the reply is final, and again if it throws. */
  onEnd?(outcome: Outcome<Result>, workplace: Workplace): Promise<void>;
}

/**
 * Brings a job to exactly one ending. The outcome is settled in Redis before any of it is shown, and showing it can be
 * repeated, so an attempt may die at any point and the next one carries on.
 */
export async function runOnce<Request, Result>(
  attempt: Attempt<Request>,
  { api, redis }: Pick<JobContext, 'api' | 'redis'>,
  planFor: (request: Request) => Plan<Result>,
): Promise<void> {
  const state = new JobState(redis, attempt.id);
  if (await state.hasEnded()) return;
  const plan = attempt.version > JOB_VERSION ? planForNewerJob<Result>(attempt) : planFor(attempt.request);
  const reply = attempt.address && new Reply(api, attempt.address, state);
  const claim = await state.claim(attempt.shutdown);
  const workplace = workplaceOf(state, claim, reply);
  try {
    const outcome =
      (await state.read<Outcome<Result>>('outcome')) ??
      (await state.settle('outcome', await findOutcome(attempt, plan, claim, workplace)));
    await claim.confirm();
    const isDelivered = !reply || (await deliver(reply, plan, outcome, attempt.stalls > MOST_STALLS));
    await plan.onEnd?.(outcome, workplace);
    await state.end();
    if (isDelivered) attempt.log.info({ ending: outcome.ending }, 'The job has ended.');
    else attempt.log.error({ ending: outcome.ending }, 'The job has ended, but Discord takes its reply nowhere.');
  } finally {
    claim.release();
  }
}

function workplaceOf(state: JobState, claim: Claim, reply?: Reply): Workplace {
  return {
    state,
    signal: claim.signal,
    async show(message): Promise<void> {
      await claim.confirm();
      await reply?.update(message);
    },
    receipts: {
      read: (name) => state.read(name),
      write: (name, value) => claim.confirm().then(() => state.write(name, value)),
    },
  };
}

/** Says what went wrong in words for members, who can do nothing with a host name or a stack. */
export function troubleOf(error: unknown): string {
  if (error instanceof StoreUnavailableError) return 'I cannot reach my library of deities just now.';
  return error instanceof UserError ? error.message : 'Something went wrong on my side.';
}

/** Throws where another attempt should follow. */
async function findOutcome<Result>(
  attempt: Attempt<unknown>,
  plan: Plan<Result>,
  claim: Claim,
  workplace: Workplace,
): Promise<Outcome<Result>> {
  if (attempt.stalls > MOST_STALLS) {
    return { ending: 'failed', reason: 'I was interrupted every time I worked on this. Please try again later.' };
  }
  try {
    claim.signal.throwIfAborted();
    const result = await plan.work(workplace);
    await claim.confirm();
    return claim.signal.reason instanceof StoppedError ? { ending: 'stopped' } : { ending: 'done', result };
  } catch (error) {
    if (claim.signal.reason instanceof StoppedError) return { ending: 'stopped' };
    claim.signal.throwIfAborted();
    const trouble = troubleOf(error);
    if (error instanceof UserError && !(error instanceof StoreUnavailableError)) {
      return { ending: 'failed', reason: trouble };
    }
    if (attempt.failures + 1 >= MOST_FAILURES) {
      attempt.log.error({ err: error }, 'Giving up.');
      return { ending: 'failed', reason: `${trouble} Please try again in a few minutes.` };
    }
    await workplace.show(notice(plan.heading, `⚠️ ${trouble} Trying again…`, plan.controls)).catch(() => {});
    throw error;
  }
}

/** Each time Discord objects to what a reply holds, it is offered less. */
async function deliver<Result>(
  reply: Reply,
  plan: Plan<Result>,
  outcome: Outcome<Result>,
  isModest: boolean,
): Promise<boolean> {
  const offers: (() => Promise<Message[]> | Message[])[] =
    outcome.ending === 'done'
      ? [() => plan.present(outcome.result, isModest), () => plan.present(outcome.result, true)]
      : [
          () => [
            outcome.ending === 'stopped' ? stoppedNotice(plan.heading) : failureNotice(plan.heading, outcome.reason),
          ],
        ];
  for (const offer of [...offers, () => [failureNotice('', BLOCKED)]]) {
    try {
      return await reply.deliver(await offer());
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
  return false;
}

/** During an upgrade a newer worker may yet take the job, so it is retried before it is refused. */
function planForNewerJob<Result>({ version, failures }: Attempt<unknown>): Plan<Result> {
  const refuse = (): never => {
    const reason = `This job has format ${version}, and the worker reads up to ${JOB_VERSION}: update Promptheon.`;
    throw failures + 1 >= MOST_FAILURES ? new UserError(reason) : new Error(reason);
  };
  return { heading: '', work: refuse, present: refuse };
}
