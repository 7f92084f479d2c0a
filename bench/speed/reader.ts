import { createCrawler } from '../../src/crawl/create-crawler.js';
import { createModelHealth } from '../../src/models/chat/model-health.js';
import { createLocalEmbedder } from '../../src/models/embeddings/local-embedder.js';
import { createLocalReader } from '../../src/models/reader/local-reader.js';
import { createResearcher } from '../../src/setup/create-researcher.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { startRig } from '../../test/e2e/rig.js';
import { hashEmbedder } from '../../test/support/hash-embedder.js';
import { modelCacheDir, NOWHERE } from '../../test/support/product.js';
import { scratchFolder } from '../../test/support/scratch.js';
import { readRows, readSharedRows, sharedPath } from '../../test/support/shared.js';
import { baselineReading } from '../support/baseline-reading.js';
import { processorMsOf } from '../support/processor-time.js';
import { costVerdict, countingCalls, neverWaitsVerdict, queueVerdict } from '../support/reader-verdicts.js';
import { residentSizes } from '../support/resident-size.js';
import { cacheWithoutAnswers } from '../support/test-index.js';
import { createCrowd, isAnswer, isEnding } from '../support/traffic.js';

const TIMED_OF_A_SET = 50;
const QUEUED = 40;
/** A tenth of the usual lock, so that a much shorter hold-up would lose one. */
const LOCK_SECONDS = 3;
const STRUCTURED = [
  'Who are the parents of Thor?',
  'who is the wife of Zeus',
  'Who are the children of Loki?',
  'Is Athena the daughter of Zeus?',
  'What did the Romans call Hermes?',
  'Name five Norse goddesses',
  'Greek and Hindu gods of war',
  'Who are the Twelve Olympians?',
  'Name the Muses',
  'Is Hera one of the Olympians?',
];

/** Stand-in vectors spare the crawl some minutes. What is read is cut to a budget, whatever search finds. */
const standIn = hashEmbedder({ dimensions: 384 });

export default async function benchReader() {
  const scratch = scratchFolder();
  const store = openEmbeddedStore(scratch.path);
  const models = { cacheDir: modelCacheDir, endpoint: process.env.HF_ENDPOINT };
  const [miniLm, reader] = [createLocalEmbedder(models), countingCalls(createLocalReader(models))];
  try {
    const wiki = { apiUrl: `${NOWHERE}/api.php` };
    const crawler = createCrawler({ store, embedder: standIn, wiki, dataDir: scratch.path });
    await crawler.crawl({ dump: sharedPath('wiki/deities.xml.gz') });
    const embedder = { ...standIn, embedQuery: (text) => miniLm.embedQuery(text).then(() => standIn.embedQuery(text)) };
    const cache = cacheWithoutAnswers();
    const researcher = createResearcher({
      store,
      embedder,
      reader,
      cache,
      models: [],
      health: createModelHealth(cache),
    });

    const waits = await neverWaitsVerdict(STRUCTURED, researcher, reader);
    const timings = await timeQuestions(researcher, reader);
    await Promise.all([reader.close(), miniLm.close()]);
    return [waits, costVerdict(timings), ...(await underFullQueue(scratch.path))];
  } finally {
    await Promise.all([reader.close(), miniLm.close(), store.close()]);
    scratch.remove();
  }
}

/** Quiz and forum questions alike, each in turn with the baseline, so that a busy machine slows both. */
async function timeQuestions(researcher, reader) {
  const library = await researcher.openLibrary();
  await researcher.answerQuestion('Why is the sea salty?');
  const total = { questions: 0, oursMs: 0, baselineMs: 0 };
  const sets = ['real', 'open'].map((set) => readSharedRows(`gold/${set}-questions.jsonl`).slice(0, TIMED_OF_A_SET));
  for (const { question } of sets.flat()) {
    const before = reader.calls;
    const oursMs = await processorMsOf(() => researcher.answerQuestion(question));
    if (reader.calls === before) continue;
    total.questions++;
    total.oursMs += oursMs;
    total.baselineMs += await processorMsOf(() => baselineReading(library, reader, question));
  }
  return total;
}

/** The built product, with the bot and the worker in one process: the case in which reading could hold up the bot. */
async function underFullQueue(index) {
  const rig = await startRig({ index, roles: [], env: { JOB_LOCK_SECONDS: `${LOCK_SECONDS}` } });
  try {
    const product = await rig.start('all');
    await rig.ask(STRUCTURED[0]);
    const [before] = await residentSizes([product.pid]);
    const whereIs = createCrowd(rig.discord);
    const questions = readRows(new URL('../eval/practice-questions.jsonl', import.meta.url))
      .map(({ question }) => question)
      .filter((question) => /^(?:why|how did)/i.test(question));
    const runs = [];
    // One after another, so that most arrive while the reader is at work.
    for (const [n, question] of questions.slice(0, QUEUED).entries()) {
      runs.push(await rig.discord.command('ask', { question }, whereIs(n)));
    }
    await rig.until(() => runs.every(({ reply }) => isEnding(reply)), { timeoutMs: 600_000 });
    const [after] = await residentSizes([product.pid]);
    const outcomes = runs.map(({ ackMs, reply }) => ({ ackMs, isAnswered: isAnswer(reply) }));
    const lostLocks = rig.logs().filter(({ msg }) => /lost its worker|lock/i.test(msg)).length;
    return [
      queueVerdict(outcomes, lostLocks),
      {
        work: 'resident size of the bot and its worker, with their child processes, once the reader has been at work',
        baseline: 'before the first question that needs it',
        ours: `${Math.round(after)} MB`,
        base: `${Math.round(before)} MB`,
      },
    ];
  } finally {
    await rig.stop();
  }
}
