import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createGeminiModel } from '../../../src/models/chat/gemini-model.js';
import { oneTurn, runToEnd, tool } from '../../support/agent-kit.js';
import { startGemini } from '../../support/gemini/index.js';
import { readSharedJson, withoutShared } from '../../support/shared.js';

describe.skipIf(withoutShared)('recorded Gemini replies', () => {
  let gemini;
  let model;
  beforeAll(async () => {
    gemini = await startGemini();
    model = createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'flash' });
  });
  beforeEach(() => gemini.reset());
  afterAll(() => gemini.stop());

  const answering = (name, text) => [tool(name, () => ({ text }))];
  const exchangesOf = (name) => readSharedJson(`specs/gemini-responses/${name}.json`).exchanges;

  test.each([
    ['error-400-bad-key', { fault: 'bad-key', message: expect.stringContaining('GEMINI_API_KEY') }, 0],
    ['error-404-model', { fault: 'unknown-model', message: expect.stringContaining('GEMINI_MODELS') }, 0],
    ['error-429-no-details', { fault: 'minute-quota', retryAfterMs: undefined }, 0],
    ['error-429-per-minute', { fault: 'minute-quota', retryAfterMs: expect.closeTo(36_430, 0) }, 0],
    ['error-429-per-day', { fault: 'day-quota', retryAfterMs: undefined }, 0],
    ['safety-candidate-blocked', { fault: 'blocked' }, 1],
    ['stream-prompt-blocked', { fault: 'blocked' }, 1],
    ['stream-error-midway', { fault: 'outage', message: 'flash broke off its reply.' }, 1],
  ])('%s is a named failure after one request', async (name, failure, modelCalls) => {
    gemini.replay(name);
    await expect(oneTurn(model)).rejects.toMatchObject({ ...failure, usage: { modelCalls } });
    expect(gemini.requests).toHaveLength(1);
  });

  test.each([
    ['malformed-function-call', /could not be read/],
    ['max-tokens-no-parts', /cut off/],
    ['max-tokens-partial', /cut off/],
  ])('%s goes back to the model, and none of it is shown', async (name, feedback) => {
    gemini.script([{ exchange: exchangesOf(name)[0] }, { text: 'Whole.' }]);
    const { events, finish } = await runToEnd(model);
    expect(gemini.requests[1].said.at(-1)).toMatch(feedback);
    expect(events.map(({ type }) => type)).toEqual(['notice', 'finish']);
    expect(finish).toMatchObject({ text: 'Whole.', usage: { modelCalls: 2 } });
  });

  test.each([
    ['functions-with-json-schema', 'w71i0cbt'],
    ['stream-functions-with-json-schema', '96c1su3s'],
  ])('%s: the id of the call is echoed, and the JSON arrives whole', async (name, id) => {
    gemini.replay(name);
    const responseSchema = z.object({ city: z.string(), country: z.string() });
    const withSchema = { name: model.name, respond: (request) => model.respond({ ...request, responseSchema }) };
    const { finish } = await runToEnd(withSchema, { tools: answering('get_user_country', 'Mexico') });
    expect(gemini.requests[1].body.contents[2].parts[0].functionResponse.id).toBe(id);
    expect(JSON.parse(finish.text)).toEqual({ city: 'Mexico City', country: 'Mexico' });
  });

  test('parallel-function-calls: three calls with no ids are answered in one turn', async () => {
    gemini.replay('parallel-function-calls');
    const { texts } = await runToEnd(model, {
      tools: answering('generate_topic', 'cars'),
      maxSteps: 2,
      atLimit: 'stop',
    });
    const [, asked, answered] = gemini.requests[1].body.contents;
    expect(asked).toEqual(exchangesOf('parallel-function-calls')[0].body.candidates[0].content);
    expect(answered.parts).toHaveLength(3);
    expect(texts('action').slice(0, 3)).toEqual(Array(3).fill('Using generate topic'));
  });

  test('stream-function-call-signature: the signed part goes back as it came', async () => {
    gemini.replay('stream-function-call-signature');
    const { finish } = await runToEnd(model, { tools: answering('get_country', 'Mexico') });
    const [first] = exchangesOf('stream-function-call-signature')[0].chunks;
    expect(gemini.requests[1].body.contents[1]).toEqual(first.candidates[0].content);
    expect(finish).toMatchObject({
      text: 'The capital of Mexico is Mexico City.',
      usage: { inputTokens: 286, outputTokens: 220 },
    });
  });

  test('stream-thoughts-then-function-call: the summaries are thoughts, not text', async () => {
    gemini.replay('stream-thoughts-then-function-call');
    const turn = await oneTurn(model);
    expect(turn.remarks.map(({ text }) => text.split('\n')[0])).toEqual([
      '**Calculating the Days**',
      '**Determining the Approach**',
    ]);
    expect(turn).toMatchObject({ text: '', calls: [{ name: 'now', args: {} }] });
  });

  test('stream-thoughts-then-text: the answer is every piece of text and no thought', async () => {
    gemini.replay('stream-thoughts-then-text');
    const parts = exchangesOf('stream-thoughts-then-text')[0].chunks.flatMap(
      (chunk) => chunk.candidates[0].content.parts,
    );
    const turn = await oneTurn(model);
    expect(turn.remarks).toHaveLength(parts.filter(({ thought }) => thought).length);
    expect(turn.text).toBe(parts.flatMap(({ thought, text }) => (thought ? [] : text)).join(''));
  });
});
