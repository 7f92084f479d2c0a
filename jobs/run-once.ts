import { UserError } from '../src/base/errors.js';
import { type Say, sayIn } from '../src/discord/locale/catalogue.js';
import type { ControlRow, Message } from '../src/discord/message.js';
import type { LeftOut } from '../src/discord/refused-parts.js';
import { type Receipts, Reply } from '../src/discord/reply.js';
import { failureNotice, notice, stoppedNotice } from '../src/discord/views/progress.js';
import { JOB_VERSION } from '../src/queue/job-data.js';
import { type Claim, JobState, StoppedError } from '../src/queue/job-state.js';
import type { Attempt } from '../src/queue/worker.js';
import { StoreUnavailableError } from '../src/store/errors.js';
import type { JobContext } from './context.js';
import { deliver, type Presenter } from './deliver.js';

const MOST_FAILURES = 6;
const MOST_STALLS = 5;

export type Outcome<Result> =
  { ending: 'done'; result: Result } | { ending: 'stopped' } | { ending: 'failed'; reason: string };

/** What a job's work is given. */
export interface Workplace {
  state: JobState;
  signal: AbortSignal;
  /** Missing for work that nobody asked for. */
  reply?: Reply;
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
  /** The last messages, or a function that gives them where they have parts that Discord could refuse. */
  present(result: Result): Promise<Presenter | Message[]>;
  /** Runs once the reply is final, and again if it throws. */
  onEnd?(outcome: Outcome<Result>, workplace: Workplace): Promise<void>;
}

/**
 * Completes a job exactly once. The outcome is settled in Redis before any of it is shown, and showing it can be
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
    const isDelivered = !reply || (await showOutcome(attempt, reply, state, plan, outcome));
    await plan.onEnd?.(outcome, workplace);
    await state.end();
    if (isDelivered) attempt.log.info({ ending: outcome.ending }, 'The job has ended.');
    else if (reply?.deleted.aborted) attempt.log.info('The job has ended, as its reply was deleted.');
    else attempt.log.error({ ending: outcome.ending }, 'The job has ended, but Discord takes its reply nowhere.');
  } finally {
    claim.release();
  }
}

function workplaceOf(state: JobState, claim: Claim, reply?: Reply): Workplace {
  return {
    state,
    reply,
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
export function troubleOf(error: unknown, say: Say = sayIn()): string {
  if (error instanceof StoreUnavailableError) return say('noIndex');
  return error instanceof UserError ? error.message : say('wentWrong');
}

/** Throws where another attempt should follow. */
async function findOutcome<Result>(
  attempt: Attempt<unknown>,
  plan: Plan<Result>,
  claim: Claim,
  workplace: Workplace,
): Promise<Outcome<Result>> {
  const say = sayIn(attempt.address?.locale);
  if (attempt.stalls > MOST_STALLS) return { ending: 'failed', reason: say('interrupted') };
  try {
    claim.signal.throwIfAborted();
    const result = await plan.work(workplace);
    await claim.confirm();
    return claim.signal.reason instanceof StoppedError ? { ending: 'stopped' } : { ending: 'done', result };
  } catch (error) {
    if (error instanceof StoppedError || claim.signal.reason instanceof StoppedError) return { ending: 'stopped' };
    claim.signal.throwIfAborted();
    const trouble = troubleOf(error, say);
    if (error instanceof UserError && !(error instanceof StoreUnavailableError)) {
      return { ending: 'failed', reason: trouble };
    }
    if (attempt.failures + 1 >= MOST_FAILURES) {
      attempt.log.error({ err: error }, 'Giving up.');
      return { ending: 'failed', reason: say('tryLater', { trouble }) };
    }
    await workplace.show(notice(plan.heading, `⚠️ ${say('tryingAgain', { trouble })}`, plan.controls)).catch(() => {});
    throw error;
  }
}

async function showOutcome<Result>(
  { address, stalls }: Attempt<unknown>,
  reply: Reply,
  state: JobState,
  { heading, present }: Plan<Result>,
  outcome: Outcome<Result>,
): Promise<boolean> {
  const say = sayIn(address?.locale);
  const shown =
    outcome.ending === 'done'
      ? await present(outcome.result)
      : [outcome.ending === 'stopped' ? stoppedNotice(heading, say) : failureNotice(heading, outcome.reason)];
  // A job that keeps losing its worker may be killing it by drawing. One that has drawn before is not, and the member
  // may already have its picture.
  const isDrawingSuspect = stalls > MOST_STALLS && !(await state.read('drawn'));
  const leftOut: LeftOut = new Map(isDrawingSuspect ? [['picture', undefined]] : []);
  const presenter: Presenter = async (parts) => {
    const messages = Array.isArray(shown) ? shown : await shown(parts);
    if (!isDrawingSuspect) await state.write('drawn', true);
    return messages;
  };
  return deliver(reply, presenter, leftOut, say);
}

/** During an upgrade a newer worker may yet take the job, so it is retried before it is refused. */
function planForNewerJob<Result>({ version, failures }: Attempt<unknown>): Plan<Result> {
  const refuse = (): never => {
    const reason = `This job has format ${version}, and the worker reads up to ${JOB_VERSION}: update Promptheon.`;
    throw failures + 1 >= MOST_FAILURES ? new UserError(reason) : new Error(reason);
  };
  return { heading: '', work: refuse, present: refuse };
}
