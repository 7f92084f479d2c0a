import { afterEach, describe, expect, test, vi } from 'vitest';
import { runAgent } from '../../src/agent/run-agent.js';
import { call, finishTool, lastResults, never, runToEnd, scriptedModel, tool } from '../support/agent-kit.js';

const look = tool('look', () => ({ text: 'Nothing.' }));
const wander = (_, page) => ({ calls: [call('look', { page })] });
const HAND_IN = { calls: [call('hand_in', { answer: 'So far.' })] };

describe('the step limit', () => {
  test("'stop' ends with no answer and no further request", async () => {
    const model = scriptedModel(wander);
    const { finish } = await runToEnd(model, { tools: [look], maxSteps: 3, atLimit: 'stop' });
    expect(finish).toMatchObject({ text: '', reason: 'step-limit' });
    expect(model.requests).toHaveLength(3);
  });

  test("'answer' asks once more, offering no tool", async () => {
    const model = scriptedModel([wander, wander, { text: 'So far.' }]);
    const { finish } = await runToEnd(model, { tools: [look], maxSteps: 2, atLimit: 'answer' });
    expect(finish).toMatchObject({ text: 'So far.', reason: 'step-limit' });
    expect(model.requests[2].tools).toEqual([]);
  });

  test('the last request requires the finishing tool, and runs no other', async () => {
    const model = scriptedModel([wander, { calls: [call('look'), ...HAND_IN.calls] }]);
    const { finish, texts } = await runToEnd(model, { tools: [look, finishTool], maxSteps: 1, finishTool: 'hand_in' });
    expect(model.requests.map(({ requiredTool }) => requiredTool)).toEqual([undefined, 'hand_in']);
    expect(texts('action')).toEqual(['Using look', 'Using hand in']);
    expect(finish).toMatchObject({ text: 'So far.', reason: 'step-limit' });
  });

  test('an endless loop between two calls ends long before the limit', async () => {
    const model = scriptedModel((_, at) => ({ calls: [call('look', { side: at % 2 })] }));
    const { finish } = await runToEnd(model, { tools: [look, finishTool], maxSteps: 100, finishTool: 'hand_in' });
    expect(finish).toMatchObject({ text: '', reason: 'step-limit', usage: { modelCalls: 6 } });
  });
});

describe('the time limit', () => {
  afterEach(() => vi.useRealTimers());

  async function runOutOfTime(model, options) {
    vi.useFakeTimers();
    const run = runToEnd(model, { timeLimitMs: 1000, ...options });
    await vi.runAllTimersAsync();
    return run;
  }

  test('interrupts a model that heeds no signal', async () => {
    const model = scriptedModel(never);
    const { finish } = await runOutOfTime(model, { atLimit: 'stop' });
    expect(finish).toMatchObject({ text: '', reason: 'time-limit', usage: { modelCalls: 1 } });
    expect(model.requests[0].signal.aborted).toBe(true);
  });

  test('interrupts a hung tool, keeps the result beside it, and asks for an answer', async () => {
    const model = scriptedModel([{ calls: [call('hang'), call('look')] }, HAND_IN]);
    const { finish } = await runOutOfTime(model, {
      tools: [tool('hang', never), look, finishTool],
      finishTool: 'hand_in',
    });
    expect(lastResults(model.requests[1])).toMatchObject([{ isError: true }, { text: 'Nothing.' }]);
    expect(finish).toMatchObject({ text: 'So far.', reason: 'time-limit' });
  });

  test('ends although the last request hangs too', async () => {
    const { finish } = await runOutOfTime(scriptedModel(never), { atLimit: 'answer' });
    expect(finish).toMatchObject({ text: '', reason: 'time-limit', usage: { modelCalls: 2 } });
  });
});

describe('cancellation', () => {
  test('before the start costs no call', async () => {
    const model = scriptedModel(wander);
    const { events } = await runToEnd(model, { signal: AbortSignal.abort() });
    expect(events).toMatchObject([{ type: 'finish', reason: 'cancelled', usage: { modelCalls: 0 } }]);
  });

  test('during a tool ends the run with no last request', async () => {
    const stop = new AbortController();
    const model = scriptedModel({ calls: [call('hang')] });
    const options = { tools: [tool('hang', never)], signal: stop.signal, onEvent: () => stop.abort() };
    expect((await runToEnd(model, options)).finish.reason).toBe('cancelled');
    expect(model.requests).toHaveLength(1);
  });

  test('a reader that walks away stops the running tools', async () => {
    let seen;
    const hang = tool('hang', (_, signal) => {
      seen = signal;
      return never();
    });
    const run = runAgent({ model: scriptedModel({ calls: [call('hang')] }), system: '', question: '?', tools: [hang] });
    await run.next();
    await run.return(undefined);
    expect(seen.aborted).toBe(true);
  });
});
