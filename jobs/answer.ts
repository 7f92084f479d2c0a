import { openStepFeed } from '../src/discord/step-feed.js';
import { openThread, type ThreadOutcome } from '../src/discord/thread.js';
import { endThreadLog, openThreadLog } from '../src/discord/thread-log.js';
import { questionHeading, stopControls } from '../src/discord/views/progress.js';
import type { Exchange } from '../src/lore/exchange.js';
import { newExplorerKey } from '../src/operations/explorer-server.js';
import type { Address } from '../src/queue/address.js';
import type { QuestionRequest } from '../src/queue/job-data.js';
import type { Attempt } from '../src/queue/worker.js';
import { type Answer, type Step, toExchange } from '../src/research/answer.js';
import { attribution } from '../src/research/attribution.js';
import type { JobContext } from './context.js';
import { type Finding, presentAnswer } from './present-answer.js';
import { runOnce, troubleOf, type Workplace } from './run-once.js';

const REMEMBERED_TURNS = 5;
const TRIES_FOR_A_THREAD = 3;
const LAST_LINES = {
  done: '✅ Done: the answer is the message at the top. Use `/promptheon ask` here to follow up.',
  stopped: '⏹️ Stopped.',
  failed: '❌ I could not finish this one.',
};
const FORGOTTEN = 'I no longer remember the earlier answer, so I took this question on its own.';

type Question = Attempt<QuestionRequest> & { address: Address };

/** Researches a question, with the reasoning in a thread, and turns the reply into the answer. */
export async function answerJob(attempt: Attempt<QuestionRequest>, context: JobContext): Promise<void> {
  const { address } = attempt;
  if (!address) return;
  await runOnce<QuestionRequest, Finding>(attempt, context, (request) => ({
    heading: questionHeading(request),
    controls: stopControls(attempt.id, address.userId),
    work: (workplace) => findAnswer({ ...attempt, address }, workplace, context),
    present: (finding, isModest) => presentAnswer(finding, isModest, attempt, context),
    async onEnd({ ending }, { receipts }): Promise<void> {
      await endThreadLog(context.api, receipts, LAST_LINES[ending]);
      context.metrics.questions.inc({ outcome: ending === 'done' ? 'answered' : ending });
    },
  }));
}

async function findAnswer(attempt: Question, workplace: Workplace, context: JobContext): Promise<Finding> {
  const { address, request } = attempt;
  const { answers, metrics } = context;
  const [thread, latestHere] = await Promise.all([findThread(attempt, context), answers.latestIn(address.channelId)]);
  // Settled, so that a retry continues the same conversation even if others have asked in the thread since.
  const follows = await workplace.state.settle('follows', request.follows ?? latestHere ?? '');
  const earlier = follows ? await answers.find(follows) : undefined;

  const answer = await research(attempt, earlier?.history ?? [], thread, workplace, context);
  metrics.modelCalls.inc(answer.usage.modelCalls);
  metrics.answerSeconds.observe({ driver: answer.driver }, (Date.now() - address.receivedAt) / 1000);

  const key = newExplorerKey();
  const history = [...(earlier?.history ?? []), toExchange(request.question, answer)].slice(-REMEMBERED_TURNS);
  await answers.save(key, { answer, history });
  const conversation = thread.id ?? (latestHere && !address.isPrivate ? address.channelId : undefined);
  if (conversation) await answers.setLatestIn(conversation, key);

  const notes = [...(follows && !earlier ? [FORGOTTEN] : []), ...(thread.hint ? [thread.hint] : [])];
  return { key, heading: questionHeading(request), attribution: attribution(answer), notes };
}

function findThread({ address, request, failures }: Question, { api }: JobContext): Promise<ThreadOutcome> {
  return openThread(api, address, request.question).catch((error) => {
    if (failures + 1 < TRIES_FOR_A_THREAD) throw error;
    return {};
  });
}

async function research(
  { id, address, request, log }: Question,
  history: Exchange[],
  thread: ThreadOutcome,
  { state, signal, show, receipts }: Workplace,
  { api, researcher }: JobContext,
): Promise<Answer> {
  const feed = openStepFeed({
    heading: questionHeading(request),
    controls: stopControls(id, address.userId),
    thread: thread.id ? await openThreadLog(api, thread.id, receipts) : undefined,
    show,
    onError: (err) => log.warn({ err }, 'A step could not be shown.'),
  });
  const onStep = (step: Step): void => {
    // Notices tell of keys and quotas, which only the operator can mend.
    if (step.type === 'notice') log.info(step.text);
    feed.add(step);
  };
  try {
    return await researcher.answerQuestion(request.question, { history, signal, journal: state.journal, onStep });
  } catch (error) {
    if (!signal.aborted) feed.add({ type: 'notice', text: troubleOf(error) });
    throw error;
  } finally {
    await feed.close();
  }
}
