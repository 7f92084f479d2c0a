import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { countJobs, openQueues } from '../../src/queue/queues.js';
import { startRig } from '../../test/e2e/rig.js';
import { finishAtOnce } from '../../test/support/scripts.js';
import { answerGroups, createCrowd, isEnding, nthQuestion } from '../support/traffic.js';
import { spoilDiscord, spoilGemini } from './faults.js';
import { createSaboteur } from './saboteur.js';
import { judge } from './verdict.js';

/** With a number after it, a question that no stored fact answers and no cache has. */
const READING_WORDS = 'Why was Prometheus punished by Zeus more than';
const QUESTIONS_PER_SECOND = 4;
const KILL_EVERY = 20;
const RESTART_EVERY = 45;
const MENTION_EVERY = 4;
const READING_EVERY = 10;
const HANG_EVERY = 30;
const MODEL_CALL_MS = 600;
/** Far shorter than the default, so that a dead worker's jobs return soon and a Redis restart can outlast a lock. */
const LOCK_SECONDS = 3;
/** Short enough that a hung reader is often found out before its worker is killed. It also bounds drawing and embedding. */
const TASK_SECONDS = 15;
const SETTLE_MS = 300_000;

/**
 * Asks while workers are killed, Redis is restarted and the stand-ins fail. The seed fixes the series of faults; which
 * request meets which of them depends on timing. With `hangsReader`, some questions need the reader, which is frozen now
 * and then. Every worker must then load it, which takes a slow machine long.
 */
export async function runChaos({ questions, workers, seed, hangsReader = false, say = (_news) => {} }) {
  const script = (request) =>
    request.said[0].includes(READING_WORDS) ? finishAtOnce()(request) : answerGroups(request, MODEL_CALL_MS);
  const env = {
    JOB_LOCK_SECONDS: `${LOCK_SECONDS}`,
    QUEUE_SIZE: `${questions}`,
    ...(hangsReader && { TASK_TIMEOUT_SECONDS: `${TASK_SECONDS}` }),
  };
  const rig = await startRig({ index: 'starter', script, roles: ['worker'], env });
  let saboteur;
  try {
    const [first] = rig.products;
    const [, ...others] = await Promise.all(
      ['bot', ...Array(workers - 1).fill('worker')].map((role) => rig.start(role)),
    );
    const whereIs = createCrowd(rig.discord);
    // The first question waits for the starter set to be embedded.
    await rig.ended(await rig.discord.command('ask', { question: nthQuestion(questions) }), { timeoutMs: SETTLE_MS });

    const discordFaults = spoilDiscord(rig.discord, seed);
    const geminiFaults = spoilGemini(rig.gemini, script, seed);
    saboteur = createSaboteur(rig, [first, ...others], seed, say);
    const asking = [];
    for (let n = 0; n < questions; n++) {
      const question = hangsReader && n % READING_EVERY === 0 ? `${READING_WORDS} ${n} times?` : nthQuestion(n);
      asking.push((n % MENTION_EVERY === 1 ? mention : ask)(rig.discord, question, whereIs(n)));
      if (hangsReader && n % HANG_EVERY === HANG_EVERY - 1) saboteur.freezeReader();
      if (n % KILL_EVERY === KILL_EVERY / 2) saboteur.killWorker();
      if (n % RESTART_EVERY === RESTART_EVERY - 20) saboteur.restartRedis();
      await sleep(1000 / QUESTIONS_PER_SECOND);
    }
    const [asked] = await Promise.all([Promise.all(asking), saboteur.finish()]);
    say('All are asked; waiting for the queue to empty.');
    const jobsLeft = await settle(rig, asked);

    const logs = rig.logs();
    return {
      verdicts: asked.map((one) => ({ ...judge(one, rig.discord.threadOf, discordFaults.wasLimited), ...one })),
      slowestAckMs: Math.max(...asked.map(({ run }) => run?.ackMs ?? 0)),
      staged: { ...saboteur.counts, discord: discordFaults.counts(), gemini: geminiFaults() },
      jobsTakenOver: logs.filter(({ msg }) => msg.startsWith('A job lost its worker')).length,
      readersReplaced: logs.filter(({ msg }) => msg.includes('The reader gave no answer')).length,
      troubles: troublesOf(rig, logs, jobsLeft),
      logs,
    };
  } finally {
    saboteur?.endFrozen();
    await rig.stop();
  }
}

async function ask(discord, question, where) {
  const run = await discord.command('ask', { question }, where).catch(() => undefined);
  return { question, channel: where.channel, run };
}

/** A message has no deadline for its acknowledgement. */
function mention(discord, question, where) {
  const { id } = discord.write(`${discord.mention} ${question}`, where);
  return { question, channel: where.channel, run: { id, ackMs: 0 }, isByMention: true };
}

/** Waits for the queue as well as the replies, since a job that is left could still send a second answer. */
async function settle(rig, asked) {
  const redis = new Redis(rig.redis.url);
  const queues = openQueues(redis);
  const hasEnded = ({ run, channel }) => !run || channel.messages.some(isEnding);
  try {
    const deadline = Date.now() + SETTLE_MS;
    for (let idleRounds = 0; ; await sleep(500)) {
      const { waiting, running } = await countJobs(queues.questions);
      idleRounds = waiting + running === 0 ? idleRounds + 1 : 0;
      const isSettled = idleRounds >= (asked.every(hasEnded) ? 2 : 40);
      if (isSettled || Date.now() > deadline) return waiting + running;
    }
  } finally {
    await Promise.all(Object.values(queues).map((queue) => queue.close()));
    redis.disconnect();
  }
}

/** What is wrong although no member may have seen it. */
function troublesOf({ products, discord, gemini }, logs, jobsLeft) {
  const crashed = products.filter(
    ({ child, stdout }) =>
      stdout.includes('is running') && (child.exitCode !== null || (child.signalCode ?? 'SIGKILL') !== 'SIGKILL'),
  );
  // A client that lost the reply to its acknowledgement can only send it again.
  const violations = discord.violations.filter((violation) => !violation.includes('already been acknowledged'));
  const unhandled = logs.filter(({ msg }) => msg === 'A background task failed.');
  return [
    ...(jobsLeft > 0 ? [`${jobsLeft} jobs never left the queue`] : []),
    ...crashed.map(({ output }) => `A process ended by itself: ${output.slice(-500)}`),
    ...unhandled.map(({ err }) => `An unhandled rejection: ${err?.stack ?? err?.message}`),
    ...violations.map((violation) => `Discord refused a request: ${violation}`),
    ...gemini.rejections.map((rejection) => `Gemini refused a request: ${rejection}`),
  ];
}
