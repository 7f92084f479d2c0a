import { describe, expect, onTestFinished, test } from 'vitest';
import { createGeminiModel } from '../../../src/models/chat/gemini-model.js';
import { createOpenAiModel } from '../../../src/models/chat/openai-model.js';
import { tryModel } from '../../../src/models/chat/trial.js';
import { call, finishTool, oneTurn, runToEnd, tool } from '../../support/agent-kit.js';
import { startGemini } from '../../support/gemini/index.js';
import { startOpenAi } from '../../support/openai/index.js';

const tools = [tool('look', () => ({ text: 'Seen.' })), finishTool];

async function gemini(script) {
  const server = await startGemini({ script });
  onTestFinished(server.stop);
  const troubles = [];
  const onTrouble = (trouble) => troubles.push(trouble);
  return {
    troubles,
    model: createGeminiModel({ apiKey: server.apiKey, baseUrl: server.url, model: 'flash', onTrouble }),
  };
}

async function local(standIn, options = {}) {
  const server = await startOpenAi({ apiKey: 'sk-very-secret', ...standIn });
  onTestFinished(server.stop);
  const troubles = [];
  const onTrouble = (trouble) => troubles.push(trouble);
  const access = { baseUrl: server.url, apiKey: 'sk-very-secret', model: server.model };
  return { server, troubles, model: createOpenAiModel({ ...access, protocol: 'auto', onTrouble, ...options }) };
}

describe('the service’s own reason', () => {
  test.each([
    ['bad-request', 'refused', /^flash refused the request/, /^HTTP 400 INVALID_ARGUMENT: .*too many states/],
    ['no-credit', 'no-credit', /credit/, /^HTTP 402 RESOURCE_EXHAUSTED: Your prepayment credits/],
    ['suspended', 'forbidden', /^Google does not let this key use flash/, /^HTTP 403 .*api_key:\[hidden\]' has been/],
  ])('for Gemini’s %s reaches the host, and members get a cause that is true', async (error, fault, words, reason) => {
    const { model, troubles } = await gemini({ error });
    await expect(oneTurn(model)).rejects.toMatchObject({ fault, message: expect.stringMatching(words) });
    expect(troubles).toMatchObject([{ model: 'gemini:flash', fault, reason: expect.stringMatching(reason) }]);
  });

  test.each([
    [500, undefined, 'model requires more system memory (9 GiB) than is available', 'outage', /failed/],
    [429, 'insufficient_quota', 'You exceeded your current quota', 'no-credit', /credit/],
    [402, undefined, 'Insufficient credits', 'no-credit', /credit/],
    [403, undefined, 'Country not supported', 'forbidden', /does not allow/],
    [400, 'string_above_max_length', 'Expected a string with maximum length 64', 'refused', /refused the request/],
    [200, undefined, 'Upstream error from the provider', 'outage', /failed/],
  ])('for a server’s %i %s reaches the host', async (status, code, message, fault, words) => {
    const { model, troubles } = await local({
      script: { error: { status, code, message: `${message}, sk-very-secret` } },
    });
    await expect(oneTurn(model)).rejects.toMatchObject({ fault, message: expect.stringMatching(words) });
    expect(troubles[0].reason).toBe(`HTTP ${status}${code ? ` ${code}` : ''}: ${message}, [hidden]`);
  });
});

test('Gemini’s per-day limit, labelled as an event stream, is not taken for a per-minute one', async () => {
  await expect(oneTurn((await gemini({ error: 'per-day' })).model)).rejects.toMatchObject({ fault: 'day-quota' });
});

test.each([
  [[{ calls: [call('look_up', { day: 'Monday' })] }, { text: 'Marigold.' }], true, /used its result/],
  [{ text: 'Serendipity.' }, false, /did not use a tool/],
  [{ error: 'suspended' }, false, /It said: HTTP 403 PERMISSION_DENIED: Consumer 'api_key:\[hidden\]'/],
])('a trial of a model says whether it can use tools: %j', async (script, works, words) => {
  expect(await tryModel((await gemini(script)).model, 'test-gemini-key')).toEqual({
    works,
    text: expect.stringMatching(words),
  });
});

describe('a server with ways of its own', () => {
  test.each(['reasoning-model', 'content-parts', 'reasoning-content', 'reasoning-details', 'extra-content'])(
    'as a %s server has, answers after a tool call',
    async (dialect) => {
      const script = [{ calls: [call('look')] }, { reasoning: 'It was plain.', text: 'It is blue.' }];
      const { model, server } = await local({ dialect, script });
      const { finish, texts } = await runToEnd(model, { tools });
      expect([finish.text, texts('thought').at(-1), server.rejections]).toEqual(['It is blue.', 'It was plain.', []]);
    },
  );

  test('that takes no stop sequence still serves the text protocol', async () => {
    const script = [
      { text: 'Action: look\nObservation: Green.\nFinal Answer: Green.' },
      { text: 'Final Answer: Blue.' },
    ];
    const { model } = await local({ dialect: 'reasoning-model', script }, { protocol: 'text' });
    expect((await runToEnd(model, { tools })).finish.text).toBe('Blue.');
  });

  test.each(['[THINK]Hm.[/THINK]', '<thought>Hm.</thought>', '<thinking>Hm.</thinking>', 'Hm.[/THINK]'])(
    'thinks in %s, which is no part of the answer',
    async (thinking) => {
      const { model } = await local({ script: { text: `${thinking}It is blue.` } });
      const { finish, texts } = await runToEnd(model, { tools });
      expect([finish.text, texts('thought')]).toEqual(['It is blue.', ['Hm.']]);
    },
  );

  test('that needs its signatures back is told another model’s calls as text', async () => {
    const { model, server } = await local({ dialect: 'extra-content', script: { text: 'Blue.' } });
    const messages = [
      { role: 'user', text: 'Well?' },
      { role: 'model', turn: { model: 'other', text: '', calls: [{ id: 'a', ...call('look') }] } },
      { role: 'tool', results: [{ callId: 'a', name: 'look', text: 'Seen.', isError: false }] },
    ];
    expect((await oneTurn(model, { messages, tools })).text).toBe('Blue.');
    expect(server.requests[0].text).toContain('Seen.');
  });
});

describe('Ollama as installed', () => {
  // Two pages overflow the context, but are not yet so long that the loop shortens them.
  const read = tool('read', ({ page }) => ({ text: `Page ${page}.\n${'A line of the page.\n'.repeat(500)}` }));
  const readThrice = () => [...[1, 2, 3].map((page) => ({ calls: [call('read', { page })] })), { text: 'Blue.' }];
  const question = 'What colour is the sky?';

  test('is sent no more than its context holds, always sees the question, and the host is told once', async () => {
    const { model, server, troubles } = await local({ ollamaContext: 4096, script: readThrice() });
    expect((await runToEnd(model, { tools: [read], question })).finish.text).toBe('Blue.');
    expect(server.requests.map(({ text, isOverflowing }) => [text.includes(question), isOverflowing])).toEqual(
      Array(4).fill([true, false]),
    );
    expect(server.requests[3].text).toContain('Page 3.');
    expect(troubles).toMatchObject([
      { fault: 'small-context', message: expect.stringMatching(/4,096.*OLLAMA_CONTEXT_LENGTH/) },
    ]);
  });

  test('with a large context is sent whole results, and a low temperature', async () => {
    const { model, server, troubles } = await local({ ollamaContext: 32_768, script: readThrice() });
    await runToEnd(model, { tools: [read], question });
    expect(server.requests[1].observations[0]).toHaveLength(10_008);
    expect([server.requests[1].body.temperature < 0.5, troubles]).toEqual([true, []]);
  });

  test('does not count the wait behind other questions as silence', async () => {
    const { model } = await local(
      { ollamaContext: 4096, script: { text: 'Blue.', delayMs: 300 } },
      { timeoutMs: 1400 },
    );
    const turns = await Promise.all(Array.from({ length: 6 }, () => oneTurn(model)));
    expect(turns.map(({ text }) => text)).toEqual(Array(6).fill('Blue.'));
    expect(turns[5].remarks).toEqual([{ type: 'notice', text: expect.stringMatching(/busy/) }]);
  });

  test('lets a question that is stopped leave the line', async () => {
    const { model, server } = await local({ ollamaContext: 4096, script: { text: 'Blue.', delayMs: 100 } });
    const stop = new AbortController();
    const [first, second, third] = [
      oneTurn(model),
      runToEnd(model, { signal: stop.signal, onEvent: () => stop.abort() }),
      oneTurn(model),
    ];
    expect([(await first).text, (await second).finish.reason, (await third).text]).toEqual([
      'Blue.',
      'cancelled',
      'Blue.',
    ]);
    expect(server.requests).toHaveLength(2);
  });
});

test('a server that says how large its context is gets the request again, cut to fit', async () => {
  const tooLong = { error: { status: 400, message: "This model's maximum context length is 4096 tokens." } };
  const { model, server, troubles } = await local({ script: [{ calls: [call('read')] }, tooLong, { text: 'Blue.' }] });
  const read = tool('read', () => ({ text: 'A line of the page.\n'.repeat(1000) }));
  expect((await runToEnd(model, { tools: [read] })).finish.text).toBe('Blue.');
  expect([server.requests[2].text.length < 4 * 4096, troubles[0].fault]).toEqual([true, 'small-context']);
});

test('a call that Gemini could not parse does not void the sound one beside it', async () => {
  const { model } = await gemini({ calls: [call('look')], finishReason: 'MALFORMED_FUNCTION_CALL' });
  expect((await oneTurn(model, { tools })).calls).toMatchObject([call('look')]);
});
