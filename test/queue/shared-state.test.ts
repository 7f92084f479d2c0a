import { gzipSync } from 'node:zlib';
import { Worker } from 'bullmq';
import { pino } from 'pino';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { runOnce } from '../../jobs/run-once.js';
import { connectRedis } from '../../src/queue/connection.js';
import { CrawlDesk } from '../../src/queue/crawl-desk.js';
import { Intake } from '../../src/queue/intake.js';
import { JOB_VERSION } from '../../src/queue/job-data.js';
import { JobState } from '../../src/queue/job-state.js';
import { createModelBudget } from '../../src/queue/model-budget.js';
import { openQueues } from '../../src/queue/queues.js';
import { SavedAnswers } from '../../src/queue/saved-answers.js';
import { startRedis } from '../support/redis.js';

const DAY_MS = 24 * 3_600_000;
const log = pino({ level: 'silent' });
let server;
let redis;
let queues;

beforeAll(async () => {
  server = await startRedis();
  redis = await connectRedis(server.url, log);
  queues = openQueues(redis);
});
beforeEach(() => redis.flushall());
afterAll(async () => {
  await Promise.all(Object.values(queues).map((queue) => queue.close()));
  redis.disconnect();
  await server.stop();
});

const addressOf = (id, serverId = 'busy') => ({ interaction: { id }, userId: `member-${id}`, serverId });

describe('the intake', () => {
  it('stores a job with its format, and takes up the line again after a restart', async () => {
    const [before, after] = [1, 2].map(() => new Intake(redis, queues.questions, { queueSize: 2 }));
    onTestFinished(() => after.close());
    for (const address of ['1', '2'].map((id) => addressOf(id))) {
      await before.enqueue(address, { question: 'Who?' }, before.admit(address));
    }
    expect((await queues.questions.getJob('i-1')).data).toEqual({
      version: 1,
      address: addressOf('1'),
      request: { question: 'Who?' },
    });
    await after.open();
    expect(after.admit(addressOf('3'))).toEqual({ refused: 'full' });
    expect(after.admit(addressOf('4', 'quiet'))).toEqual({ round: 1, place: 2 });
  });

  it.for([
    ['started', (worker) => worker.getNextJob('token')],
    ['withdrawn', () => queues.questions.remove('i-1')],
  ])('frees the place of a job that is %s, without waiting to read the queue', async ([, takeAway]) => {
    const reading = vi.spyOn(queues.questions, 'getRanges').mockRejectedValue(new Error('Not yet.'));
    const intake = new Intake(redis, queues.questions, { queueSize: 1 });
    const worker = new Worker('questions', null, { connection: redis, prefix: 'promptheon' });
    onTestFinished(async () => {
      intake.close();
      reading.mockRestore();
      await worker.close(true);
    });
    await intake.open();
    await intake.enqueue(addressOf('1'), { question: 'Who?' }, intake.admit(addressOf('1')));
    expect(intake.admit(addressOf('2'))).toEqual({ refused: 'full' });
    await takeAway(worker);
    await expect.poll(() => intake.admit(addressOf('2')), { timeout: 20_000 }).toEqual({ round: 1, place: 1 });
  });
});

describe('a job', () => {
  /** Gives what the member reads. */
  async function attempt(history, work = expect.unreachable, more = {}) {
    const shown = [];
    const api = { editResponse: async (_, { content }) => shown.push(content) };
    const address = { ...addressOf('1'), receivedAt: Date.now() };
    const job = { id: 'i-1', version: JOB_VERSION, address, failures: 0, stalls: 0, log, ...history };
    const plan = { heading: '', work, present: async (content) => [{ content }], ...more };
    await runOnce({ ...job, shutdown: new AbortController().signal }, { api, redis }, () => plan);
    return shown;
  }

  it('of a newer format is left for a newer worker, and at last refused in so many words', async () => {
    await expect(attempt({ version: JOB_VERSION + 1 })).rejects.toThrow(/format 2/);
    expect(await attempt({ version: JOB_VERSION + 1, failures: 5 })).toEqual([expect.stringMatching(/^❌.*update/)]);
  });

  it('that kills every worker ends in a clear failure', async () => {
    expect(await attempt({ stalls: 6 })).toEqual([expect.stringMatching(/^❌ I was interrupted/)]);
  });

  it.each([
    ['keeps a picture that an earlier attempt drew', 5, 'drawn'],
    ['goes without a picture that none could draw', 6, 'bare'],
  ])('that loses many workers %s', async (_, stalls, expected) => {
    const present = async () => (leftOut) => [{ content: leftOut.has('picture') ? 'bare' : 'drawn' }];
    const onEnd = () => Promise.reject(new Error('The worker died.'));
    await new JobState(redis, 'i-1').settle('outcome', { ending: 'done' });
    await expect(attempt({ stalls }, undefined, { present, onEnd })).rejects.toThrow('died');
    expect(await attempt({ stalls: stalls + 1 }, undefined, { present })).toEqual([expected]);
  });

  it('that has ended does nothing when it is delivered again', async () => {
    expect(await attempt({}, async () => 'The answer')).toEqual(['The answer']);
    expect(await attempt({})).toEqual([]);
  });

  it('that ends just as another attempt takes it up is not worked on again', async () => {
    const other = new JobState(redis, 'i-1');
    // The attempt's first look finds it unfinished.
    vi.spyOn(JobState.prototype, 'hasEnded').mockImplementationOnce(() => other.end().then(() => false));
    const work = vi.fn();
    await expect(attempt({}, work)).rejects.toThrow(/taken this job over/);
    expect(work).not.toHaveBeenCalled();
  });

  it('that is never finished leaves a state that expires', async () => {
    await new JobState(redis, 'i-1').journal.set('turn', 'words');
    expect(await redis.pttl('promptheon:job:i-1')).toBeGreaterThan(0);
  });
});

describe('saved answers', () => {
  const saved = { answer: { text: 'Words', steps: [] }, history: [] };
  const store = (version) => redis.set('promptheon:answer:k', gzipSync(JSON.stringify({ version, ...saved })));

  it('keep only the newest, for a limited time', async () => {
    const answers = new SavedAnswers(redis, DAY_MS, 2);
    for (const key of ['a', 'b', 'c']) await answers.save(key, saved);
    expect((await redis.keys('promptheon:answer:*')).sort()).toEqual(['promptheon:answer:b', 'promptheon:answer:c']);
    expect(await redis.pttl('promptheon:answer:c')).toBeGreaterThan(DAY_MS / 2);
  });

  it('say so when a newer release wrote them', async () => {
    await store(2);
    expect(await new SavedAnswers(redis, DAY_MS).find('k')).toMatchObject(saved);
    await store(3);
    await expect(new SavedAnswers(redis, DAY_MS).find('k')).rejects.toThrow(/newer Promptheon/);
  });
});

describe('the model budget', () => {
  it('is not overspent by workers that ask at once', async () => {
    const grants = await Promise.all(Array.from({ length: 20 }, () => createModelBudget(redis, 7).spendCall()));
    expect(grants.filter(Boolean)).toHaveLength(7);
    expect(await createModelBudget(redis, 7).usage()).toEqual({ spent: 7, limit: 7 });
  });
});

describe('crawls that start by themselves', () => {
  const desk = (policy = {}) => new CrawlDesk(redis, queues.crawls, { first: true, weekly: true, ...policy });
  const crawled = (days) => ({ source: 'wikipedia', checkedAt: new Date(Date.now() - days * DAY_MS).toISOString() });

  it.for([
    ['on the starter set', {}, { source: 'wordnet' }, true],
    ['on the starter set, turned off', { first: false }, { source: 'wordnet' }, false],
    ['after six days', {}, crawled(6), false],
    ['after eight days', {}, crawled(8), true],
    ['after eight days, turned off', { weekly: false }, crawled(8), false],
  ])('%s', async ([, policy, index, starts]) => {
    expect(await desk(policy).startIfDue(index)).toBe(starts);
    expect(await queues.crawls.count()).toBe(Number(starts));
  });

  it('start once among many workers, and not again soon after a failure', async () => {
    const starts = await Promise.all([1, 2, 3].map(() => desk().startIfDue(undefined)));
    expect(starts.filter(Boolean)).toHaveLength(1);
    await queues.crawls.remove((await desk().status()).running.jobId);
    expect(await desk().startIfDue(undefined)).toBe(false);
  });
});
