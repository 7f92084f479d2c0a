import { startRig } from '../../test/e2e/rig.js';
import { residentSizes } from '../support/resident-size.js';
import { answerGroups, createCrowd, isAnswer, isEnding, nthQuestion } from '../support/traffic.js';
import { liveHeap, PROBE_ENV } from './live-heap.js';
import { ROLES, STAGES, WARM_STAGES } from './verdict.js';

const AT_ONCE = 12;
const SAMPLES_PER_STAGE = 10;
/** One question in this many is blocked by every model, so that the rule planner is soaked too. */
const BY_RULES = 4;
/** On, so that their counts are kept, and too high to refuse anything. */
const LIMITS = { MEMBER_QUESTIONS_PER_HOUR: '30', SERVER_QUESTIONS_PER_HOUR: '100000', DAILY_MODEL_CALLS: '1000000' };

/** Yields after each tenth of the answers: resident sizes sampled under load, and live heaps where the warm-up and the run end. */
export async function* runSoak({ answers, index }) {
  const blocked = new Set();
  const script = (request) => (blocked.has(request.said[0]) ? { finishReason: 'SAFETY' } : answerGroups(request));
  const rig = await startRig({ index, script, roles: [], env: { ...LIMITS, ...PROBE_ENV } });
  try {
    const products = await Promise.all(ROLES.map((role) => rig.start(role)));
    const whereIs = createCrowd(rig.discord);
    const perStage = answers / STAGES;
    let next = 0;
    let byRules = 0;

    async function askUpTo(last, samples) {
      while (next < last) {
        const n = next++;
        if (n % BY_RULES === 0) blocked.add(nthQuestion(n));
        if (await answer(rig, nthQuestion(n), whereIs(n))) byRules++;
        if (n % Math.ceil(perStage / SAMPLES_PER_STAGE) === 0)
          samples.push(await residentSizes(products.map(({ pid }) => pid)));
      }
    }

    for (let stage = 1; stage <= STAGES; stage++) {
      const samples = [];
      await Promise.all(Array.from({ length: AT_ONCE }, () => askUpTo(Math.round(stage * perStage), samples)));
      const heaps = stage === WARM_STAGES || stage === STAGES ? await Promise.all(products.map(liveHeap)) : undefined;
      for (const requests of [rig.discord.requests, rig.gemini.requests]) requests.length = 0;
      const [, redisBytes] = /used_memory:(\d+)/.exec(await rig.redis.call('INFO', 'memory'));
      yield { answered: next, byRules, samples, heaps, redisMb: redisBytes / 2 ** 20 };
    }
  } finally {
    await rig.stop();
  }
}

/** Throws unless the answer was worked out and drawn. Tells whether the rules wrote it. */
async function answer({ discord, until, told }, question, where) {
  const { reply } = await discord.command('ask', { question }, where);
  await until(() => isEnding(reply), { timeoutMs: 300_000 });
  if (!isAnswer(reply) || reply.files.length === 0 || reply.text.includes('(saved answer)')) {
    throw new Error(`An answer was not worked out and drawn:\n${reply.text}`);
  }
  // A click brings the reply's thread with it, which discord.js's own client would keep for good.
  await told(discord.click(reply, 'Sources'));
  // The stand-in would otherwise keep every picture.
  reply.files = [];
  return reply.text.includes('without a language model');
}
