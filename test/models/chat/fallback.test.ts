import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { askForJson } from '../../../src/agent/ask-for-json.js';
import { withFallback } from '../../../src/models/chat/fallback.js';
import { createGeminiModel } from '../../../src/models/chat/gemini-model.js';
import { createModelHealth } from '../../../src/models/chat/model-health.js';
import { brokenCache, call, finishTool, mapCache, runToEnd, tool } from '../../support/agent-kit.js';
import { startGemini } from '../../support/gemini/index.js';

// Waits move the clock instead of passing.
vi.mock('node:timers/promises', () => ({ setTimeout: async (ms) => void vi.setSystemTime(Date.now() + ms) }));

const START = Date.parse('2026-07-01T20:00:00Z');
const tools = [tool('look', () => ({ text: 'Seen.' })), finishTool];
let gemini;
let cache;

beforeAll(async () => {
  gemini = await startGemini({ script: { text: 'Whole.' } });
});
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: START });
  gemini.reset();
  cache = mapCache();
});
afterEach(() => {
  vi.useRealTimers();
  expect(gemini.rejections).toEqual([]);
});
afterAll(() => gemini.stop());

const real = (model, options = {}) =>
  createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model, ...options });
const asked = () => gemini.requests.map(({ model }) => model);

/** One question on a worker of its own, which shares only the cache. */
function ask(models, { spendCall = undefined, ...options } = {}) {
  const chain = models.map((model) => (typeof model === 'string' ? real(model) : model));
  return runToEnd(withFallback(chain, createModelHealth(cache, spendCall)), { tools, ...options });
}

const failureOf = (asking) => asking.then(expect.unreachable, (error) => error);

describe('a per-minute limit that advises 38 s', () => {
  test('moves to the next model and says so, and other workers leave the first alone for that long', async () => {
    gemini.script([{ error: 'per-minute' }, ...Array(3).fill({ text: 'Whole.' })]);
    const { texts } = await ask(['flash', 'lite']);
    expect(texts('notice')).toEqual(['flash has reached its limit for this minute. Using lite instead.']);
    for (const later of [37_000, 38_000]) {
      vi.setSystemTime(START + later);
      await ask(['flash', 'lite']);
    }
    expect(asked()).toEqual(['flash', 'lite', 'lite', 'flash']);
  });

  test('is waited out when no other model is left, and says so', async () => {
    gemini.script([{ error: 'per-minute' }, () => ({ text: `After ${Math.floor((Date.now() - START) / 1000)} s.` })]);
    const { texts, finish } = await ask(['flash']);
    expect(texts('notice')).toEqual([
      'flash has reached its limit for this minute. Waiting 38 s, then asking flash again.',
    ]);
    expect(finish.text).toBe('After 38 s.');
  });

  test.each([
    [38, 2],
    [300, 1],
    [0, 5],
  ])('does not hold a member for ever when it keeps advising %i s', async (seconds, requests) => {
    gemini.failModel('flash', 'per-minute', seconds);
    expect((await failureOf(ask(['flash']))).fault).toBe('minute-quota');
    expect(asked()).toHaveLength(requests);
  });
});

test('a per-day limit that advises 36 s is not tried again before midnight in California', async () => {
  gemini.failModel('flash', 'per-day');
  for (const time of ['2026-07-01T20:00:00Z', '2026-07-01T20:01:00Z', '2026-07-02T06:59:00Z']) {
    vi.setSystemTime(new Date(time));
    expect((await failureOf(ask(['flash']))).message).toBe('flash has used up its quota for today.');
  }
  expect(asked()).toEqual(['flash']);
  gemini.failModel('flash');
  vi.setSystemTime(new Date('2026-07-02T07:00:00Z'));
  expect((await ask(['flash'])).finish.text).toBe('Whole.');
});

test.each([
  ['an error in mid-stream', { text: 'Half an', breakOff: 'error' }, /broke off/, 4],
  ['a block', { text: 'Half an', finishReason: 'SAFETY' }, /declined/, 4],
  ['an outage', { error: 'overloaded' }, /overloaded/, 3],
  ['a retired id', { error: 'not-found' }, /retired.*GEMINI_MODELS/, 3],
  ['a key with no quota', { error: 'no-quota' }, /no quota/, 3],
])(
  'after %s in mid-run the next model goes on from what was found, and stays',
  async (_, failure, notice, modelCalls) => {
    gemini.script([{ calls: [call('look')] }, failure, { calls: [call('look', { more: true })] }, { text: 'Whole.' }]);
    const { events, finish, texts } = await ask(['flash', 'lite']);
    expect(asked()).toEqual(['flash', 'flash', 'lite', 'lite']);
    expect(gemini.requests[2].results).toMatchObject([{ name: 'look', text: 'Seen.' }]);
    expect(texts('notice')).toEqual([expect.stringMatching(notice)]);
    expect(JSON.stringify(events)).not.toContain('Half an');
    expect(finish).toMatchObject({ text: 'Whole.', model: 'gemini:lite', usage: { modelCalls } });
  },
);

test('a hung model is left, by the next question too', async () => {
  gemini.script(({ model }) => ({ text: 'Whole.', breakOff: model === 'flash' ? 'hang' : undefined }));
  const { finish } = await ask([real('flash', { silenceMs: 50 }), 'lite']);
  expect(finish).toMatchObject({ model: 'gemini:lite', usage: { modelCalls: 2 } });
  expect((await ask(['flash', 'lite'])).texts('notice')).toEqual(['flash stopped responding. Using lite instead.']);
});

test('one lost request is tried again, and only a second benches the model', async () => {
  gemini.script([{ error: 'overloaded' }, { text: 'Whole.' }]);
  expect((await ask(['flash'])).finish.text).toBe('Whole.');
  expect(cache.entries.size).toBe(0);
  await failureOf(ask(['flash']));
  await failureOf(ask(['flash']));
  expect(asked()).toHaveLength(4);
});

test('a bad key is tried once for all its models and told with its mend, and a new key clears it', async () => {
  const spendCall = vi.fn(async () => true);
  const models = ['flash', 'lite'].map((model) => real(model, { apiKey: 'wrong' }));
  const { message } = await failureOf(ask(models, { spendCall }));
  expect(message).toMatch(/^Google refused the Gemini key: set GEMINI_API_KEY[^.]*\.$/);
  expect(spendCall).toHaveBeenCalledOnce();
  expect(JSON.stringify([...cache.entries])).not.toContain('wrong');
  expect((await ask(['flash'])).finish.model).toBe('gemini:flash');
});

test.each([
  ['empty replies', { text: '' }, 2],
  ['unknown tools', { calls: [call('fly')] }, 2],
  ['bad arguments', { calls: [call('hand_in')] }, 2],
  ['the same call', { calls: [call('look')] }, 3],
])('a model that keeps giving %s is left, and its successor may make the same call', async (_, reply, modelCalls) => {
  const successor = [{ calls: [call('look')] }, { text: 'Whole.' }];
  gemini.script(({ model }) => (model === 'flash' ? reply : successor.shift()));
  const { finish, texts } = await ask(['flash', 'lite']);
  expect(texts('observation').at(-1)).toBe('Seen.');
  expect(finish).toMatchObject({ text: 'Whole.', usage: { modelCalls: modelCalls + 2 } });
});

test('a model that will not finish at the limit gives way at once', async () => {
  gemini.script(({ step }) => ({ calls: [call('look', { step })] }));
  const failure = await failureOf(ask(['flash'], { maxSteps: 1, finishTool: 'hand_in' }));
  expect([failure.fault, asked().length]).toEqual(['unusable', 2]);
});

test('a spent budget leaves no model to ask', async () => {
  let left = 1;
  gemini.script({ calls: [call('look')] });
  const { message } = await failureOf(ask(['flash'], { spendCall: async () => left-- > 0 }));
  expect([message, left]).toEqual(['Today’s budget of model calls is spent.', -1]);
});

test('when all fail, the error gives every reason and the calls made', async () => {
  gemini.script([{ error: 'per-day' }, { finishReason: 'SAFETY' }]);
  const message = 'flash has used up its quota for today. lite declined to answer this.';
  await expect(ask(['flash', 'lite'])).rejects.toMatchObject({ name: 'ModelError', message, usage: { modelCalls: 1 } });
});

test('a request for JSON waits out a limit only where no member is waiting', async () => {
  const request = { system: '', prompt: 'Go.', schema: z.object({}) };
  const chain = withFallback([real('flash')], createModelHealth(cache));
  gemini.script([{ error: 'per-minute' }, { json: {} }, { text: 'Whole.' }, { error: 'per-minute' }, { json: {} }]);
  expect((await askForJson(chain, request)).value).toEqual({});
  await runToEnd(chain);
  await expect(askForJson(chain, request)).rejects.toMatchObject({ fault: 'minute-quota' });
});

test('a blocked request for JSON does not cost the question its model', async () => {
  gemini.script([{ finishReason: 'SAFETY' }, { text: 'Whole.' }]);
  const chain = withFallback([real('flash')], createModelHealth(cache));
  await expect(askForJson(chain, { system: '', prompt: 'Go.', schema: z.object({}) })).rejects.toMatchObject({
    fault: 'blocked',
  });
  expect((await runToEnd(chain)).events).toMatchObject([{ text: 'Whole.' }]);
});

test('cancelling is not a fault of the model', async () => {
  const stop = new AbortController();
  gemini.script({ thoughts: ['Hm.'], breakOff: 'hang' });
  const { finish } = await ask(['flash', 'lite'], { signal: stop.signal, onEvent: () => stop.abort() });
  expect([finish.reason, asked(), cache.entries.size]).toEqual(['cancelled', ['flash'], 0]);
});

test('a cache that is down stops nothing', async () => {
  cache = brokenCache;
  gemini.failModel('flash', 'per-day');
  expect((await ask(['flash', 'lite'])).finish.model).toBe('gemini:lite');
});
