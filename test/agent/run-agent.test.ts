import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { UserError } from '../../src/base/errors.js';
import { call, finishTool, lastResults, runToEnd, scriptedModel, tool } from '../support/agent-kit.js';

const lookUp = tool(
  'look_up',
  ({ word }) => ({ text: `{"meaning":"${word}"}`, display: `Found ${word}` }),
  z.object({ word: z.string() }),
);
const DONE = { text: 'Done.' };

describe('steps', () => {
  test('a thought, an action and an observation come in order, and usage adds up', async () => {
    const first = {
      remarks: [{ type: 'thought', text: 'Hm.' }],
      text: 'I will look.',
      calls: [call('look_up', { word: 'sky' })],
    };
    const described = { ...lookUp, describe: ({ word }) => `Looking up ${word}` };
    const { events, finish } = await runToEnd(scriptedModel([first, DONE]), { tools: [described] });
    expect(events.map(({ type, text }) => `${type}: ${text}`)).toEqual([
      'thought: Hm.',
      'thought: I will look.',
      'action: Looking up sky',
      'observation: Found sky',
      'finish: Done.',
    ]);
    expect(finish).toMatchObject({ reason: 'answered', model: 'scripted', usage: { modelCalls: 2, inputTokens: 20 } });
  });

  test('the first call ends only after the second has run, and results keep call order', async () => {
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const slow = tool('slow', () => released.then(() => ({ text: 'slow' })));
    const quick = tool('quick', () => {
      release();
      return { text: 'quick' };
    });
    const model = scriptedModel([{ calls: [call('slow'), call('quick')] }, DONE]);
    await runToEnd(model, { tools: [slow, quick] });
    expect(lastResults(model.requests[1]).map(({ text }) => text)).toEqual(['slow', 'quick']);
  });

  test('a finishing call listed first runs after the others, and ends the run with no further turn', async () => {
    const found = [];
    const gather = tool('gather', async () => {
      await new Promise(setImmediate);
      found.push('gold');
      return { text: 'ok' };
    });
    const handIn = tool('hand_in', () => ({ text: `Found ${found}`, finish: true }));
    const model = scriptedModel([{ calls: [call('hand_in'), call('gather')] }]);
    const { finish, texts } = await runToEnd(model, { tools: [handIn, gather], finishTool: 'hand_in' });
    expect(finish).toMatchObject({ text: 'Found gold', reason: 'tool' });
    expect(texts('observation')).toEqual(['ok']);
  });

  test('a refused finishing call keeps its place among the results', async () => {
    const model = scriptedModel([{ calls: [call('hand_in'), call('look_up', { word: 'a' })] }, DONE]);
    await runToEnd(model, { tools: [finishTool, lookUp], finishTool: 'hand_in' });
    expect(lastResults(model.requests[1])).toMatchObject([
      { name: 'hand_in', isError: true },
      { name: 'look_up', isError: false },
    ]);
  });

  test('history comes before the question and is not changed', async () => {
    const history = [
      { role: 'user', text: 'Earlier?' },
      { role: 'model', turn: { model: 'x', text: 'Yes.', calls: [] } },
    ];
    const model = scriptedModel([DONE]);
    await runToEnd(model, { history });
    expect(model.requests[0].messages).toEqual([...history, { role: 'user', text: 'Well?' }]);
    expect(history).toHaveLength(2);
  });

  test('old long observations are trimmed; the newest and the model turns are not', async () => {
    const read = tool('read', () => ({ text: 'x'.repeat(10_000) }));
    const native = ['s'.repeat(30_000)];
    const model = scriptedModel((_, page) => (page < 3 ? { calls: [call('read', { page })], native } : DONE));
    await runToEnd(model, { tools: [read] });
    const { messages } = model.requests[3];
    const seen = messages.flatMap(({ results = [] }) => results.map(({ text }) => text));
    expect(seen[0]).toMatch(/^x{600}\n.*left out/);
    expect(seen.slice(1).map(({ length }) => length)).toEqual([10_000, 10_000]);
    expect(messages[1].turn.native).toBe(native);
  });

  test.each([
    ['I will call `look_up` with {"word": "sky"} as in [1].', ['I will call look up with as in [1].']],
    ['```json\n{"word": "sky"}\n```', []],
    ['Next: {"word": "s', ['Next:']],
  ])('the thought %j reaches members without JSON or identifiers', async (text, shown) => {
    const model = scriptedModel([{ text, calls: [call('look_up', { word: 'sky' })] }, DONE]);
    expect((await runToEnd(model, { tools: [lookUp] })).texts('thought')).toEqual(shown);
  });
});

describe('feedback', () => {
  const failing = (error) =>
    tool('break_down', () => {
      throw error;
    });

  test.each([
    ['an unknown tool', call('fly_away'), /no tool named "fly_away".*look_up/],
    ['bad arguments', call('look_up', { word: 3 }), /expected string[\s\S]*word/],
    ['a tool that throws', call('break_down'), /row_id is {null}/],
  ])('%s goes back to the model in detail, and to members in plain words', async (_, bad, feedback) => {
    const model = scriptedModel([{ calls: [bad] }, DONE]);
    const { events, finish } = await runToEnd(model, { tools: [lookUp, failing(new Error('row_id is {null}'))] });
    expect(lastResults(model.requests[1])).toMatchObject([{ isError: true, text: expect.stringMatching(feedback) }]);
    expect(events.map(({ text }) => text).join(' ')).not.toMatch(/[_{}]|expected/);
    expect(finish.text).toBe('Done.');
  });

  test.each([
    ['an empty reply', { text: ' ' }, /empty/],
    ['a cut reply', { text: 'The answer i', problem: 'It was cut.' }, /cut/],
  ])('%s is never the answer', async (_, turn, feedback) => {
    const model = scriptedModel([turn, DONE]);
    const { finish, texts } = await runToEnd(model);
    expect(model.requests[1].messages.at(-1).text).toMatch(feedback);
    expect(texts('notice')).toHaveLength(1);
    expect(finish.text).toBe('Done.');
  });

  test('a fatal error ends the run while a call before it is still running', async () => {
    const outage = new UserError('The store is down.');
    const slow = tool('slow', () => new Promise((resolve) => setTimeout(resolve, 20, { text: 'late' })));
    const model = scriptedModel([{ calls: [call('slow'), call('break_down')] }, DONE]);
    const run = runToEnd(model, { tools: [slow, failing(outage)], isFatal: (error) => error === outage });
    await expect(run).rejects.toBe(outage);
    expect(model.requests).toHaveLength(1);
  });

  test('a repeated call is not run again, whatever the order of its keys', async () => {
    let runs = 0;
    const count = tool('count', () => ({ text: `run ${++runs}` }));
    const model = scriptedModel([
      { calls: [call('count', { a: 1, b: 2 })] },
      { calls: [call('count', { b: 2, a: 1 })] },
      DONE,
    ]);
    await runToEnd(model, { tools: [count] });
    expect(runs).toBe(1);
    expect(lastResults(model.requests[2])[0].text).toMatch(/before[\s\S]*run 1/);
  });

  test('a call that failed may be tried again', async () => {
    let runs = 0;
    const flaky = tool('flaky', () => ({ text: 'x', isError: ++runs === 1 }));
    await runToEnd(scriptedModel([{ calls: [call('flaky')] }, { calls: [call('flaky')] }, DONE]), { tools: [flaky] });
    expect(runs).toBe(2);
  });
});
