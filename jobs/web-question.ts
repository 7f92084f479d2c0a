import type { Redis } from 'ioredis';
import { messageOf } from '../src/base/errors.js';
import { JobState, StoppedError } from '../src/queue/job-state.js';
import type { ModelBudget } from '../src/queue/model-budget.js';
import type { WebNews, WebQuestion } from '../src/queue/web-questions.js';
import type { Attempt } from '../src/queue/worker.js';
import type { Step } from '../src/research/answer.js';
import type { Researcher } from '../src/research/researcher.js';

/** Once this much of the day's model calls is spent, the rest are kept for Discord. */
const VISITORS_SHARE = 0.5;
/** A question under which more workers than this have died may be the cause, and Discord needs those workers. */
const MOST_STALLS = 1;

/** Answers a visitor's question, leaving its steps and its end where the web app looks for them. */
export async function webQuestionJob(
  { id, request, stalls, shutdown }: Attempt<WebQuestion>,
  { redis, researcher, budget }: { redis: Redis; researcher: Researcher; budget: ModelBudget },
): Promise<void> {
  const state = new JobState(redis, id);
  if (await state.hasEnded()) return;
  const { signal, release } = await state.claim(shutdown);
  const steps: Step[] = [];
  const tell = (ending: Omit<WebNews, 'steps'> = {}): Promise<void> => state.write('news', { steps, ...ending });
  const onStep = (step: Step): void => {
    steps.push(step);
    if (!signal.aborted) tell().catch(() => {});
  };
  try {
    if (stalls > MOST_STALLS) throw new Error('The question was given up, as its workers kept dying.');
    const { spent, limit = Number.POSITIVE_INFINITY } = await budget.usage();
    const isFree = request.isFree || spent >= limit * VISITORS_SHARE;
    const options = { history: request.history, isFree, signal, onStep, journal: state.journal };
    await tell({ answer: await researcher.answerQuestion(request.question, options) });
    if (await state.read('stop')) await state.end();
  } catch (error) {
    if (signal.reason instanceof StoppedError) return await state.end();
    if (signal.aborted) throw error;
    await tell({ failure: messageOf(error) });
  } finally {
    release();
  }
}
