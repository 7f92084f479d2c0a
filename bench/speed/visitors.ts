import { setTimeout as sleep } from 'node:timers/promises';
import { startRig } from '../../test/e2e/rig.js';
import { clientOf, eventsIn, STREAMED } from '../../test/web/client.js';
import { liveHeap, PROBE_ENV } from '../soak/live-heap.js';
import { residentSizes } from '../support/resident-size.js';
import { answerGroups, createCrowd, isAnswer, nthQuestion } from '../support/traffic.js';

const VISITORS = 200;
/** Enough to load every module, model and font before memory is first measured. */
const WARM_UP = 20;
/** One visitor in so many also saves the PNG. */
const SAVES_PICTURE = 10;
const DISCORD = { questions: 5, everyMs: 1000, acknowledgeMs: 3000 };
/** Nobody waits longer, so the run ends by itself whatever the server does. */
const PATIENCE_MS = 5 * 60_000;
/** Lets idle connections close. */
const SETTLE_MS = 10_000;
/** The resident size also holds pages that the allocator has not handed back, so it is given more slack. */
const MOST_GROWTH = { heap: 1.1, resident: 1.25 };

/** A crowd on the web app and members in Discord at once, with the bot, its workers and the app in one process. */
export default async function benchVisitors({
  visitors = VISITORS,
  env = {},
  index = 'starter',
  question = nthQuestion,
} = {}) {
  const web = { WEB: 'on', WEB_PORT: '0', WEB_TRUSTED_PROXIES: '1', ...PROBE_ENV, ...env };
  const rig = await startRig({ index, script: answerGroups, env: web });
  const [product] = rig.products;
  const whereIs = createCrowd(rig.discord);
  let asked = 0;

  async function askInDiscord(delayMs) {
    await sleep(delayMs);
    const [n, start] = [asked++, Date.now()];
    const run = await rig.discord.command('ask', { question: nthQuestion(n) }, whereIs(n));
    const reply = await rig.ended(run, { timeoutMs: PATIENCE_MS });
    return { ackMs: run.ackMs, seconds: (Date.now() - start) / 1000, isAnswered: isAnswer(reply) };
  }

  async function memory() {
    await sleep(SETTLE_MS);
    return { heap: (await liveHeap(product)) / 2 ** 20, resident: (await residentSizes([product.pid]))[0] };
  }

  try {
    const site = clientOf((await product.waitFor(/The web app is at (http:\/\/127\.0\.0\.1:\d+)/))[1]);
    const crowd = (count) => Promise.all(Array.from({ length: count }, () => visit(site, asked, question(asked++))));
    await Promise.all([crowd(Math.min(WARM_UP, visitors)), askInDiscord(0)]);
    const before = await memory();

    const start = Date.now();
    const members = Array.from({ length: DISCORD.questions }, (_, n) =>
      askInDiscord(n * DISCORD.everyMs).catch(() => ({
        ackMs: Number.POSITIVE_INFINITY,
        seconds: 0,
        isAnswered: false,
      })),
    );
    const endings = await crowd(visitors);
    const seconds = (Date.now() - start) / 1000;
    return [crowdRow(endings, seconds), discordRow(await Promise.all(members)), ...memoryRows(before, await memory())];
  } finally {
    await rig.stop();
  }
}

/** Opens the front page, asks, and opens the answer with its graph, from an address of its own. */
async function visit(site, n, question) {
  const headers = { 'x-forwarded-for': `2001:db8:${n.toString(16)}::1` };
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const read = async (request) => {
    const response = await request;
    const body = await response.text();
    if (response.ok) return body;
    const isClear =
      [429, 503].includes(response.status) && response.headers.has('retry-after') && /Try again/.test(body);
    throw new Error(isClear ? 'refused' : `HTTP ${response.status}`);
  };
  try {
    await read(site.get('/', { headers, signal }));
    const stream = await read(site.post({ question }, { ...headers, ...STREAMED }, { signal }));
    const [name, answer] = eventsIn(stream).at(-1) ?? [];
    if (name !== 'answer' || answer.sources.length === 0) return 'a stream without a cited answer';
    const paths = ['', '/graph.json', ...(n % SAVES_PICTURE === 0 ? ['/picture.png'] : [])];
    for (const path of paths) await read(site.get(answer.url + path, { headers, signal }));
    return 'answered';
  } catch (error) {
    return error.message;
  }
}

function crowdRow(endings, seconds) {
  const countOf = (ending) => endings.filter((each) => each === ending).length;
  const counts = [...new Set(endings)].sort().map((ending) => `${countOf(ending)} ${ending}`);
  return {
    work: `${endings.length} visitors at once`,
    ours: `${counts.join(', ')}, in ${seconds.toFixed(1)} s`,
    target: 'each is answered or clearly refused, and not all are refused',
    met: countOf('answered') > 0 && countOf('answered') + countOf('refused') === endings.length,
  };
}

function discordRow(runs) {
  const slowest = (field) => Math.max(...runs.map((run) => run[field]));
  const answered = runs.filter(({ isAnswered }) => isAnswered).length;
  return {
    work: `${runs.length} Discord questions meanwhile`,
    ours: `${answered} answered; at worst acknowledged in ${slowest('ackMs')} ms and answered in ${slowest('seconds').toFixed(1)} s`,
    target: `all acknowledged within ${DISCORD.acknowledgeMs} ms, and answered`,
    met: answered === runs.length && slowest('ackMs') < DISCORD.acknowledgeMs,
  };
}

function memoryRows(before, after) {
  const names = { heap: 'live heap', resident: 'resident size, with child processes,' };
  return Object.entries(names).map(([kind, name]) => ({
    work: `${name} afterwards`,
    baseline: 'before',
    ours: `${after[kind].toFixed(1)} MB`,
    base: `${before[kind].toFixed(1)} MB`,
    ratio: after[kind] / before[kind],
    target: `at most ${MOST_GROWTH[kind]}×`,
    met: after[kind] / before[kind] <= MOST_GROWTH[kind],
  }));
}
