import { type Say, sayIn } from '../src/discord/locale/catalogue.js';
import { openStepFeed } from '../src/discord/step-feed.js';
import { openThread, type ThreadOutcome } from '../src/discord/thread.js';
import { openThreadLog } from '../src/discord/thread-log.js';
import { attributionLine } from '../src/discord/views/answer.js';
import { questionHeading, stopControls } from '../src/discord/views/progress.js';
import { newExplorerKey } from '../src/operations/explorer-server.js';
import { replyToSmallTalk } from '../src/planner/question/small-talk.js';
import { isByMessage } from '../src/queue/address.js';
import type { QuestionRequest } from '../src/queue/job-data.js';
import { pseudonymOf } from '../src/queue/member-traces.js';
import { exchangesOf, type Turn, withTurn } from '../src/queue/saved/conversation.js';
import { readSettings } from '../src/queue/servers/server-settings.js';
import type { Attempt } from '../src/queue/worker.js';
import { type Answer, type Step, toExchange } from '../src/research/answer.js';
import { cleanQuestion } from '../src/text/clean-question.js';
import type { JobContext } from './context.js';
import { endQuestion } from './end-question.js';
import { type Finding, type MembersAttempt, presentAnswer } from './present-answer.js';
import { runOnce, troubleOf, type Workplace } from './run-once.js';

const TRIES_FOR_A_THREAD = 3;

type Question = MembersAttempt<QuestionRequest> & { say: Say };

/** Researches a question, with the reasoning in a thread, and turns the reply into the answer. */
export async function answerJob(attempt: Attempt<QuestionRequest>, context: JobContext): Promise<void> {
  const { address } = attempt;
  if (!address) return;
  const question = { ...attempt, address, say: sayIn(address.locale) };
  await runOnce<QuestionRequest, Finding>(attempt, context, (request) => ({
    heading: questionHeading(request),
    controls: stopControls(address),
    work({ signal, ...workplace }): Promise<Finding> {
      const signals = workplace.reply ? [signal, workplace.reply.deleted] : [signal];
      return findAnswer(question, { ...workplace, signal: AbortSignal.any(signals) }, context);
    },
    present: (finding) => presentAnswer(finding, question, context),
    async onEnd({ ending }, workplace): Promise<void> {
      await endQuestion(context.api, address, ending, workplace);
      context.metrics.questions.inc({ outcome: ending === 'done' ? 'answered' : ending });
    },
  }));
}

async function findAnswer(attempt: Question, workplace: Workplace, context: JobContext): Promise<Finding> {
  const { address, request, say } = attempt;
  const { answers, metrics } = context;
  const [thread, latestHere] = await Promise.all([
    findThread(attempt, workplace, context),
    answers.latestIn(address.channelId),
  ]);
  // Settled, so that a retry continues the same conversation even if others have asked in the thread since.
  const follows = await workplace.state.settle('follows', request.follows ?? latestHere ?? '');
  const earlier = follows ? await answers.find(follows) : undefined;

  const answer = await research(attempt, earlier?.history ?? [], thread, workplace, context);
  metrics.modelCalls.inc(answer.usage.modelCalls);
  metrics.answerSeconds.observe({ driver: answer.driver }, (Date.now() - address.receivedAt) / 1000);

  const key = newExplorerKey();
  const turn = { ...toExchange(request.question, answer), asker: pseudonymOf(address.userId) };
  const history = withTurn(earlier?.history ?? [], turn);
  // A link to an answer shows its text only if the question was asked in the open.
  const isDirectMessage = isByMessage(address) && !address.serverId;
  const isPublic = !address.isPrivate && !isDirectMessage;
  await answers.save(key, { answer, history, isPublic, serverId: address.serverId });
  const goesOnHere = isDirectMessage || (latestHere && !address.isPrivate);
  const conversation = thread.id ?? (goesOnHere ? address.channelId : undefined);
  if (conversation) await answers.setLatestIn(conversation, key);

  return {
    key,
    heading: questionHeading(request),
    attribution: attributionLine(answer, say),
    notes: [...(follows && !earlier ? [say('earlierForgotten')] : []), ...(thread.hint ? [thread.hint] : [])],
    hasSpoiler: cleanQuestion(request.question).hasSpoiler,
  };
}

/** A reply that was deleted while its job waited is noticed here, before any model is called. */
async function findThread(
  { address, request, failures }: Question,
  { reply, signal }: Workplace,
  { api, redis }: JobContext,
): Promise<ThreadOutcome> {
  const { opensThreads } = await readSettings(redis, address.serverId);
  const isWanted = opensThreads && !replyToSmallTalk(cleanQuestion(request.question).text);
  const doWithout = (error: unknown): ThreadOutcome => {
    if (failures + 1 < TRIES_FOR_A_THREAD) throw error;
    return {};
  };
  const thread = isWanted ? await openThread(api, address, request.question, signal).catch(doWithout) : {};
  if (!thread.id) await reply?.checkForDeletion(signal);
  signal.throwIfAborted();
  return thread;
}

async function research(
  { address, request, log, say }: Question,
  turns: Turn[],
  thread: ThreadOutcome,
  { state, signal, show, receipts, reply }: Workplace,
  { api, researcher, answers }: JobContext,
): Promise<Answer> {
  const feed = openStepFeed({
    heading: questionHeading(request),
    controls: stopControls(address),
    thread: thread.id ? await openThreadLog(api, thread.id, stopControls(address, 'thread'), receipts) : undefined,
    say,
    hasSpoiler: cleanQuestion(request.question).hasSpoiler,
    signal,
    beforePost: async () => reply?.checkForDeletion(signal),
    show,
    onError: (err) => log.warn({ err }, 'A step could not be shown.'),
  });
  const onStep = (step: Step): void => {
    // Notices tell of keys and quotas, which only the operator can mend.
    if (step.type === 'notice') log.info(step.text);
    feed.add(step);
  };
  const onCacheKey = (key: string): Promise<void> => answers.noteCached(pseudonymOf(address.userId), key);
  try {
    const options = { history: exchangesOf(turns), signal, journal: state.journal, onStep, onCacheKey };
    return await researcher.answerQuestion(request.question, options);
  } catch (error) {
    if (!signal.aborted) feed.add({ type: 'notice', text: troubleOf(error, say) });
    throw error;
  } finally {
    await feed.close();
  }
}
