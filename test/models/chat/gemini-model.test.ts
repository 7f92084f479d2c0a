import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { askForJson } from '../../../src/agent/ask-for-json.js';
import { createGeminiModel } from '../../../src/models/chat/gemini-model.js';
import { call, finishTool, oneTurn, runToEnd, tool } from '../../support/agent-kit.js';
import { startGemini } from '../../support/gemini/index.js';
import { withoutShared } from '../../support/shared.js';

let gemini;
beforeAll(async () => {
  gemini = await startGemini();
});
afterEach(() => {
  gemini.reset();
  vi.unstubAllEnvs();
});
afterAll(() => gemini.stop());

const flash = (options = {}) =>
  createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'flash', ...options });
const tools = [tool('look', () => ({ text: 'Seen.' })), finishTool];

test('a thought is shown while the reply is still under way', async () => {
  let release;
  gemini.script({
    thoughts: ['Hm.'],
    text: 'Done.',
    holdUntil: new Promise((resolve) => {
      release = resolve;
    }),
  });
  const { events } = await runToEnd(flash(), { onEvent: () => release() });
  expect(events.map(({ text }) => text)).toEqual(['Hm.', 'Done.']);
});

test.each(['error', 'end', 'reset'])('a stream that breaks off by %s gives no turn', async (breakOff) => {
  gemini.script({ text: 'Half an', breakOff });
  await expect(oneTurn(flash())).rejects.toMatchObject({ fault: 'outage' });
});

test('a stream that falls silent is a hang', async () => {
  gemini.script({ text: 'Half an', breakOff: 'hang' });
  await expect(oneTurn(flash({ silenceMs: 100 }))).rejects.toMatchObject({ fault: 'hang', usage: { modelCalls: 1 } });
});

test('a finish reason that is new to us is not taken for success', async () => {
  gemini.script({ text: 'Half an', finishReason: 'SOMETHING_NEW' });
  await expect(oneTurn(flash())).rejects.toMatchObject({ fault: 'blocked' });
});

test('the calls of a cut turn are neither run nor left unanswered', async () => {
  gemini.script([{ calls: [call('look')], finishReason: 'CONTINUATION' }, { text: 'Done.' }]);
  const { finish, texts } = await runToEnd(flash(), { tools });
  expect([texts('action'), finish.text, gemini.requests.length]).toEqual([[], 'Done.', 2]);
});

test('a model that refuses the low thinking level is asked without it from then on', async () => {
  const levelOf = ({ body }) => body.generationConfig.thinkingConfig.thinkingLevel;
  gemini.script((request) => (levelOf(request) ? { error: 'no-thinking' } : { text: 'Done.' }));
  const model = flash();
  await oneTurn(model);
  await oneTurn(model);
  expect(gemini.requests.map(levelOf)).toEqual(['LOW', undefined, undefined]);
});

test('a model that refuses all thinking still answers', async () => {
  gemini.script(({ body }) => (body.generationConfig.thinkingConfig ? { error: 'no-thinking' } : { text: 'Done.' }));
  expect((await oneTurn(flash())).text).toBe('Done.');
});

test('the last request forces the finishing tool', async () => {
  gemini.script(({ requiredTool }) => ({ calls: [call(requiredTool ?? 'look', { answer: 'So far.' })] }));
  expect((await runToEnd(flash(), { tools, maxSteps: 1, finishTool: 'hand_in' })).finish.text).toBe('So far.');
});

test('a schema is sent without the keywords that Gemini does not honour, but with fields named like them', async () => {
  gemini.script({ json: { kind: 'word', pattern: 'ab', count: 1 } });
  const schema = z.object({ kind: z.literal('word'), pattern: z.string().min(2), count: z.int().positive() });
  await askForJson(flash(), { system: 'Tag.', prompt: 'Go.', schema });
  expect(gemini.requests[0].body.generationConfig.responseJsonSchema).toEqual({
    type: 'object',
    properties: { kind: { type: 'string', enum: ['word'] }, pattern: { type: 'string' }, count: { type: 'integer' } },
    required: ['kind', 'pattern', 'count'],
  });
});

test('the environment variables of the SDK change nothing', async () => {
  vi.stubEnv('GOOGLE_API_KEY', 'another-key');
  vi.stubEnv('GOOGLE_GEMINI_BASE_URL', `${gemini.url}/elsewhere`);
  vi.stubEnv('GOOGLE_GENAI_API_VERSION', 'v1');
  vi.stubEnv('GOOGLE_GENAI_USE_VERTEXAI', 'true');
  vi.stubEnv('GOOGLE_GENAI_USE_ENTERPRISE', 'true');
  gemini.script({ text: 'Done.' });
  expect((await oneTurn(flash())).text).toBe('Done.');
});

describe('a signed turn', () => {
  async function sendBack(tamper, model = flash()) {
    gemini.script([{ thoughts: ['Hm.'], calls: [call('look'), call('look', { again: true })] }, { text: 'Done.' }]);
    const turn = await oneTurn(flash(), { tools });
    const results = turn.calls.map(({ id, name }) => ({ callId: id, name, text: 'Seen.', isError: false }));
    tamper(turn.native[1], results);
    const messages = [
      { role: 'user', text: 'Well?' },
      { role: 'model', turn },
      { role: 'tool', results },
    ];
    return oneTurn(model, { tools, messages });
  }

  test('is accepted untouched', async () => {
    expect((await sendBack(() => {})).text).toBe('Done.');
  });

  test('reaches another model as text, results and all', async () => {
    await sendBack(() => {}, flash({ model: 'lite' }));
    expect(JSON.stringify(gemini.requests[1].body.contents)).not.toMatch(/functionCall|thoughtSignature/);
    expect(gemini.requests[1].results).toMatchObject([{ text: 'Seen.' }, { args: { again: true } }]);
  });

  test.each([
    ['its signature dropped', (part) => delete part.thoughtSignature, /missing/],
    ['its signature altered', (part) => Object.assign(part, { thoughtSignature: 'AAAA' }), /Corrupted/],
    ['a call unanswered', (_, results) => results.pop(), /number of function response/],
  ])('draws a 400 with %s', async (_, tamper, reason) => {
    await expect(sendBack(tamper)).rejects.toMatchObject({ fault: 'refused' });
    expect(gemini.rejections).toEqual([expect.stringMatching(reason)]);
  });

  test.skipIf(withoutShared)('draws a 400 with a field that breaks the spec', async () => {
    await expect(sendBack((part) => Object.assign(part, { thought: 'yes' }))).rejects.toMatchObject({
      fault: 'refused',
    });
    expect(gemini.rejections[0]).toMatch(/must be boolean/);
  });
});
