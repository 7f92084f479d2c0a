import { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { webQuestionJob } from '../../jobs/web-question.js';
import { JobState } from '../../src/queue/job-state.js';
import { createModelBudget } from '../../src/queue/model-budget.js';
import { startRedis } from '../support/redis.js';

let [server, redis] = [];
beforeAll(async () => {
  server = await startRedis();
  redis = new Redis(server.url);
});
afterAll(async () => {
  redis?.disconnect();
  await server?.stop();
});

async function newsOf(id, answerQuestion, { budget = createModelBudget(redis), stalls = 0 } = {}) {
  const request = { question: 'Who?', history: [], isFree: false };
  await webQuestionJob(
    { id, request, stalls, shutdown: new AbortController().signal },
    { redis, budget, researcher: { answerQuestion } },
  );
  return new JobState(redis, id).read('news');
}

it("keeps the second half of the day's model calls for Discord", async () => {
  const budget = createModelBudget(redis, 4);
  const wasFree = [];
  for (const id of ['w-a', 'w-b', 'w-c']) {
    wasFree.push((await newsOf(id, async (_, { isFree }) => ({ isFree }), { budget })).answer.isFree);
    await budget.spendCall();
  }
  expect(wasFree).toEqual([false, false, true]);
});

it('tells the web app of a failure, so that the visitor is not left waiting', async () => {
  expect(await newsOf('w-d', () => Promise.reject(new Error('No store.')))).toEqual({
    steps: [],
    failure: 'No store.',
  });
});

it('runs a question again after one lost worker, and gives it up after two', async () => {
  const answerQuestion = async () => ({ text: 'Thor.' });
  expect((await newsOf('w-e', answerQuestion, { stalls: 1 })).answer).toEqual({ text: 'Thor.' });
  expect((await newsOf('w-f', answerQuestion, { stalls: 2 })).failure).toContain('given up');
});
