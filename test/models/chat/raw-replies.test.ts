import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createGeminiModel } from '../../../src/models/chat/gemini-model.js';
import { createOpenAiModel } from '../../../src/models/chat/openai-model.js';
import { call, finishTool, oneTurn, runToEnd, tool } from '../../support/agent-kit.js';
import { startGemini } from '../../support/gemini/index.js';
import { startOpenAi } from '../../support/openai/index.js';

const tools = [tool('look', () => ({ text: 'Seen.' })), finishTool];

async function local(standIn, protocol = 'auto') {
  const server = await startOpenAi(standIn);
  onTestFinished(server.stop);
  return { server, model: createOpenAiModel({ baseUrl: server.url, model: server.model, protocol }) };
}

async function gemini(script) {
  const server = await startGemini({ script });
  onTestFinished(server.stop);
  return { server, model: createGeminiModel({ apiKey: server.apiKey, baseUrl: server.url, model: 'flash' }) };
}

describe.each(['native', 'text'])(
  'a server that passes on its model’s raw output, over the %s protocol',
  (protocol) => {
    const answerTo = async (reply) =>
      (await runToEnd((await local({ script: [reply] }, protocol)).model, { tools })).finish.text;

    test.each([
      '<|channel|>analysis<|message|>Red?<|end|><|start|>assistant<|channel|>final<|message|>It is blue.<|return|>',
      '<|channel|>analysis<|message|>Red?<|channel|>final<|message|>It is blue.',
      'Red?<|end|><|start|>assistant<|channel|>final<|message|>It is blue.',
      'analysisRed?assistantfinalIt is blue.',
      '<|channel>thought\nRed?<channel|>It is blue.',
      'It is blue.<|im_end|>',
      'It is blue.<|im_end|>\n<|im_start|>user\nAnd the sea?',
      'It is blue.<end_of_turn>',
      '<|channel|>analysis<|message|>Red?<|end|><|start|>assistant<|channel|>commentary to=functions.hand_in <|constrain|>json<|message|>{"answer":"It is blue."}<|call|>',
      '<tool_call>\n<function=hand_in>\n<parameter=answer>\nIt is blue.\n</parameter>\n</function>\n</tool_call>',
      '<tool_call><function=hand_in><parameter=answer>It is blue.</function>',
    ])('gives only the answer of %s', async (text) => {
      expect(await answerTo({ text })).toBe('It is blue.');
    });

    test('has the call taken whose name runs on into a channel', async () => {
      expect(await answerTo({ calls: [call('hand_in<|channel|>commentary', { answer: 'Blue.' })] })).toBe('Blue.');
    });

    test('gives no answer where the model only thought', async () => {
      const { model } = await local({ script: { text: '<|channel|>analysis<|message|>Red?<|end|>' } }, protocol);
      expect((await oneTurn(model, { tools })).text).toBe('');
    });

    test('has each of several tagged calls read, with lists as lists', async () => {
      const tagged = (name) => `<tool_call><function=look><parameter=at>["${name}"]</parameter></function></tool_call>`;
      const { model } = await local({ script: { text: `Both.\n${tagged('A')}\n${tagged('B')}` } }, protocol);
      expect(await oneTurn(model, { tools })).toMatchObject({
        text: 'Both.',
        calls: [call('look', { at: ['A'] }), call('look', { at: ['B'] })],
      });
    });
  },
);

describe.each([
  ['a server', (script) => local({ script })],
  ['Gemini', gemini],
])('escapes that %s doubled', (_, start) => {
  const doubled = 'two parents:\\n\\n- J\\u00f6r\\u00f0, \\"earth\\"';

  test.each([{ text: doubled }, { calls: [call('hand_in', { answer: doubled })] }])(
    'are undone in %j',
    async (reply) => {
      const { finish } = await runToEnd((await start(reply)).model, { tools });
      expect(finish.text).toBe('two parents:\n\n- Jörð, "earth"');
    },
  );
});

test('a server with no system role gets the instructions in the user’s turn, from then on', async () => {
  const { model, server } = await local({ dialect: 'no-system-role', script: { text: 'Blue.' } });
  expect([(await oneTurn(model, { tools })).text, (await oneTurn(model)).text]).toEqual(['Blue.', 'Blue.']);
  expect(server.requests.slice(1).map(({ body }) => body.messages)).toEqual(
    Array(2).fill([{ role: 'user', content: 'Be brief.\n\nWell?' }]),
  );
});

test('a reply that is slower than the HTTP client’s own limit still arrives', async () => {
  const usual = getGlobalDispatcher();
  // In place of the 300 s that it has by default.
  setGlobalDispatcher(new Agent({ headersTimeout: 1 }));
  onTestFinished(() => setGlobalDispatcher(usual));
  const { model } = await local({ script: { text: 'Blue.', delayMs: 1300 } });
  expect((await oneTurn(model)).text).toBe('Blue.');
});

test.each([
  ['spending-cap', /spending cap/],
  ['spent-credit', /no credit/],
])('Gemini’s 429 for a %s is no limit to wait out', async (error, cause) => {
  await expect(oneTurn((await gemini({ error })).model)).rejects.toMatchObject({
    fault: 'no-credit',
    message: expect.stringMatching(cause),
    retryAfterMs: undefined,
  });
});
