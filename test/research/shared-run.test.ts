import { Redis } from 'ioredis';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { createRedisCache } from '../../src/queue/redis-cache.js';
import { brokenCache, call, mapCache, scriptedModel } from '../support/agent-kit.js';
import { startRedis } from '../support/redis.js';
import { until } from '../support/until.js';
import { useSmallLore } from './researching.js';

const lore = useSmallLore();
const server = await startRedis();
afterAll(() => server.stop());

/** A model that answers "chat", which is never cached, once it is let go. */
function heldModel() {
  let letGo;
  const held = new Promise((resolve) => {
    letGo = resolve;
  });
  const reply = { calls: [call('finish', { answer: 'Welcome.', outcome: 'chat' })] };
  return { letGo, model: scriptedModel(() => held.then(() => reply)) };
}

/** Each asker has a connection and a researcher of its own, as a worker process has. */
function ask(question, model, { cache = undefined, journal = undefined } = {}) {
  const redis = new Redis(server.url);
  onTestFinished(() => redis.disconnect());
  const [stop, steps] = [new AbortController(), []];
  const researcher = lore.researcher({ models: [model], cache: cache ?? createRedisCache(redis, 60_000) });
  const answer = researcher.answerQuestion(question, {
    signal: stop.signal,
    journal,
    onStep: ({ text }) => steps.push(text),
  });
  answer.catch(() => {});
  return { answer, steps, stop: () => stop.abort(new Error('Stopped.')) };
}

const follows = ({ steps }) => steps.some((text) => text.includes('share one search'));

async function crowd(question, model) {
  const first = ask(question, model);
  await until(() => model.requests.length === 1);
  const others = [1, 2, 3, 4].map(() => ask(question.toUpperCase(), model));
  await until(() => others.every(follows));
  return { first, others };
}

it('five who ask the same at once cost one run, and all see its steps', async () => {
  const { model, letGo } = heldModel();
  const { first, others } = await crowd('Who is Thor’s father?', model);
  letGo();
  const answers = await Promise.all([first, ...others].map(({ answer }) => answer));
  expect(answers.map(({ text, usage }) => [text, usage.modelCalls])).toEqual(
    [1, 0, 0, 0, 0].map((calls) => ['Welcome.', calls]),
  );
  expect(model.requests).toHaveLength(1);
  expect(others[0].steps.slice(1)).toEqual(first.steps);
});

it('when the first stops, one other takes over for the rest', async () => {
  const { model, letGo } = heldModel();
  const { first, others } = await crowd('Who is Baldr’s father?', model);
  await until(() => others.every(({ steps }) => steps.length > first.steps.length));
  first.stop();
  await expect(first.answer).rejects.toThrow('Stopped.');
  await until(() => model.requests.length === 2);
  letGo();
  expect((await Promise.all(others.map(({ answer }) => answer))).map(({ text }) => text)).toEqual(
    Array(4).fill('Welcome.'),
  );
  expect(model.requests).toHaveLength(2);
  expect(others.map(({ steps }) => steps.length - new Set(steps).size)).toEqual([0, 0, 0, 0]);
});

it('a retry does not follow its own earlier attempt', async () => {
  const [hung, working, journal] = [heldModel(), heldModel(), mapCache()];
  const first = ask('Who is Hera’s father?', hung.model, { journal });
  await until(() => hung.model.requests.length === 1);
  const retry = ask('Who is Hera’s father?', working.model, { journal });
  await until(() => working.model.requests.length === 1 || follows(retry));
  first.stop();
  working.letGo();
  expect([(await retry.answer).text, follows(retry)]).toEqual(['Welcome.', false]);
});

it('a follower who stops leaves the run to the others', async () => {
  const { model, letGo } = heldModel();
  const { first, others } = await crowd('Who is Ares’s father?', model);
  others[0].stop();
  await expect(others[0].answer).rejects.toThrow('Stopped.');
  letGo();
  await Promise.all([first, ...others.slice(1)].map(({ answer }) => answer));
  expect(model.requests).toHaveLength(1);
});

it('a cache that is down costs only the saving', async () => {
  const { model, letGo } = heldModel();
  letGo();
  expect((await ask('Who is Ra?', model, { cache: { ...brokenCache, add: brokenCache.set } }).answer).text).toBe(
    'Welcome.',
  );
});
