import { startRig } from '../../test/e2e/rig.js';
import { millisecondsOf } from '../support/timing.js';
import { answerGroups, createCrowd, isAnswer, isEnding, nthQuestion } from '../support/traffic.js';

const QUESTIONS = 200;
const WARM_UP = 24;
/** Long enough that workers wait for the model, and not for the processor that they share here with the stand-ins. */
const MODEL_CALL_MS = 1500;
const TARGET = 1.7;

export default async function benchThroughput() {
  const script = (request) => answerGroups(request, MODEL_CALL_MS);
  const rig = await startRig({ index: 'starter', script, roles: ['bot', 'worker'] });
  const whereIs = createCrowd(rig.discord);
  let asked = 0;

  async function askAtOnce(count) {
    const numbers = Array.from({ length: count }, () => asked++);
    const runs = await Promise.all(
      numbers.map((n) => rig.discord.command('ask', { question: nthQuestion(n) }, whereIs(n))),
    );
    await rig.until(() => runs.every(({ reply }) => isEnding(reply)), { timeoutMs: 600_000 });
    const poor = runs.find(
      ({ reply }) => !isAnswer(reply) || reply.files.length === 0 || !reply.text.includes('by Gemini'),
    );
    if (poor) throw new Error(`A question got no answer from the model, or no picture:\n${poor.reply.text}`);
  }

  async function secondsForAll() {
    await askAtOnce(WARM_UP);
    return (await millisecondsOf(() => askAtOnce(QUESTIONS))) / 1000;
  }

  try {
    const withOne = await secondsForAll();
    await rig.start('worker');
    const withTwo = await secondsForAll();
    const told = (seconds) => `${seconds.toFixed(1)} s, ${(QUESTIONS / seconds).toFixed(2)} answers a second`;
    return [
      {
        work: `${QUESTIONS} questions at once, two model calls of ${MODEL_CALL_MS} ms each, on 2 workers`,
        baseline: '1 worker',
        ours: told(withTwo),
        base: told(withOne),
        ratio: withOne / withTwo,
        target: `${TARGET}× the throughput`,
        met: withOne / withTwo >= TARGET,
      },
    ];
  } finally {
    await rig.stop();
  }
}
