import { startRig } from '../../test/e2e/rig.js';
import { processorSeconds } from '../support/process-tree.js';
import { millisecondsOf } from '../support/timing.js';
import { answerGroups, createCrowd, isAnswer, isEnding, nthQuestion } from '../support/traffic.js';

const QUESTIONS = 200;
const SLOTS = 8;
/** Enough to load the models and fill every slot of two workers. */
const WARM_UP = 3 * SLOTS;
/** Fills the queue far faster than it empties, yet lets a slow host acknowledge each question within 3 s. */
const BURST = 20;
const MODEL_CALLS = 2;
/** Long enough that workers wait for the model, and not for the processor that they share here with the stand-ins. */
const MODEL_CALL_MS = 1500;
const TARGET = 1.7;

export default async function benchThroughput() {
  let delayMs = MODEL_CALL_MS;
  const script = (request) => answerGroups(request, delayMs);
  const env = { WORKER_CONCURRENCY: `${SLOTS}` };
  const rig = await startRig({ index: 'starter', script, roles: ['bot', 'worker'], env });
  const whereIs = createCrowd(rig.discord);
  let asked = 0;

  async function askAtOnce(count, options) {
    const ask = (n) => rig.discord.command('ask', { question: nthQuestion(n), ...options }, whereIs(n));
    const runs = [];
    while (runs.length < count) {
      const length = Math.min(BURST, count - runs.length);
      runs.push(...(await Promise.all(Array.from({ length }, () => ask(asked++)))));
    }
    await rig.until(() => runs.every(({ reply }) => isEnding(reply)), { timeoutMs: 600_000 });
    const poor = runs.find(
      ({ reply }) => !isAnswer(reply) || reply.files.length === 0 || !reply.text.includes('by Gemini'),
    );
    if (poor) throw new Error(`A question got no answer from the model, or no picture:\n${poor.reply.text}`);
  }

  /** The workers' processor time shows whether they were working or waiting. */
  async function timeAll(options = {}) {
    const workers = rig.products.slice(1).map(({ pid }) => pid);
    const used = async () => (await processorSeconds(workers)).reduce((sum, seconds) => sum + seconds);
    await askAtOnce(WARM_UP, options);
    const before = await used();
    const seconds = (await millisecondsOf(() => askAtOnce(QUESTIONS, options))) / 1000;
    return { seconds, busy: (await used()) - before };
  }

  try {
    const withOne = await timeAll();
    // A private question has no thread, so Discord's 50 requests a second do not hold it back.
    delayMs = 0;
    const ownWork = await timeAll({ private: true });
    delayMs = MODEL_CALL_MS;
    await rig.start('worker');
    const withTwo = await timeAll();

    const told = ({ seconds, busy }) =>
      `${seconds.toFixed(1)} s, ${(QUESTIONS / seconds).toFixed(2)} answers a second, on ${(busy / seconds).toFixed(2)} cores`;
    const ceiling = (workers) => ((workers * SLOTS * 1000) / (MODEL_CALLS * MODEL_CALL_MS)).toFixed(2);
    return [
      {
        work: `bound by the model: ${QUESTIONS} questions at once, ${MODEL_CALLS} calls of ${MODEL_CALL_MS} ms each, 2 workers of ${SLOTS} slots`,
        baseline: '1 worker',
        ours: `${told(withTwo)} (the waits alone allow ${ceiling(2)})`,
        base: `${told(withOne)} (the waits alone allow ${ceiling(1)})`,
        ratio: withOne.seconds / withTwo.seconds,
        target: `${TARGET}× the throughput`,
        met: withOne.seconds / withTwo.seconds >= TARGET,
      },
      {
        work: `bound by our search, drawing and queue: ${QUESTIONS} private questions, a model that takes no time, 1 worker`,
        ours: `${told(ownWork)} (${Math.round((1000 * ownWork.busy) / QUESTIONS)} ms of processor time an answer)`,
      },
    ];
  } finally {
    await rig.stop();
  }
}
