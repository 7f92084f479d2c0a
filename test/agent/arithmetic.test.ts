import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { createGeminiModel } from '../../src/models/chat/gemini-model.js';
import { createOpenAiModel } from '../../src/models/chat/openai-model.js';
import { call, runToEnd, tool } from '../support/agent-kit.js';
import { startGemini } from '../support/gemini/index.js';
import { startOpenAi } from '../support/openai/index.js';

const operation = (name, apply) =>
  tool(name, ({ a, b }) => ({ text: String(apply(a, b)) }), z.object({ a: z.number(), b: z.number() }));
const options = {
  question: '3 to the fifth, times the sum of 12 and 3, squared',
  tools: [
    operation('add', (a, b) => a + b),
    operation('multiply', (a, b) => a * b),
    operation('power', (a, b) => a ** b),
  ],
};

/** Does no sums of its own: each step is made from the observations that reached the server. */
function plan(observations) {
  const [power, sum, product, square] = observations.map(Number);
  if (square !== undefined) return { text: String(square) };
  if (product !== undefined) return { calls: [call('power', { a: product, b: 2 })] };
  if (sum !== undefined) return { calls: [call('multiply', { a: power, b: sum })] };
  return { calls: [call('power', { a: 3, b: 5 }), call('add', { a: 12, b: 3 })] };
}

function planAsText({ observations }) {
  const { text, calls } = plan(observations);
  if (text) return { text: `Thought: That is all.\nFinal Answer: ${text}` };
  const actions = calls.map(({ name, args }) => `Action: ${name}\nAction Input: ${JSON.stringify(args)}`);
  return { text: `Thought: Next.\n${actions.join('\n')}\nObservation: 42\nFinal Answer: 42` };
}

test.each([
  ['native', [], ({ observations }) => plan(observations)],
  ['text', [], planAsText],
  ['auto', ['tools'], planAsText],
])('the loop reckons 13286025 over the %s protocol', async (protocol, refuses, script) => {
  const server = await startOpenAi({ refuses, script });
  onTestFinished(server.stop);
  const { finish } = await runToEnd(createOpenAiModel({ baseUrl: server.url, model: server.model, protocol }), options);
  expect(finish).toMatchObject({ text: '13286025', usage: { modelCalls: 4 } });
  expect(server.requests).toHaveLength(4 + refuses.length);
});

test('the loop reckons 13286025 over Gemini', async () => {
  const gemini = await startGemini({ script: ({ results }) => plan(results.map(({ text }) => text)) });
  onTestFinished(gemini.stop);
  const { finish } = await runToEnd(
    createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'flash' }),
    options,
  );
  const { calls, ...tokens } = gemini.usage;
  expect(finish).toMatchObject({ text: '13286025', usage: { modelCalls: 4, ...tokens } });
  expect(calls).toBe(4);
});
