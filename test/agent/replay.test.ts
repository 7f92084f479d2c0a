import { expect, onTestFinished, test } from 'vitest';
import { withReplay } from '../../src/agent/replay.js';
import { createGeminiModel } from '../../src/models/chat/gemini-model.js';
import { brokenCache, call, mapCache, runToEnd, scriptedModel, tool } from '../support/agent-kit.js';
import { startGemini } from '../support/gemini/index.js';

const looking = (text) => ({ tools: [tool('look', () => ({ text }))] });

test('a second attempt pays only for the turn that the first did not finish, and its signatures hold', async () => {
  const gemini = await startGemini({
    script: [{ thoughts: ['Hm.'], calls: [call('look')] }, { error: 'internal' }, { text: 'Done.' }],
  });
  onTestFinished(gemini.stop);
  const journal = mapCache();
  const attempt = () =>
    runToEnd(
      withReplay(createGeminiModel({ apiKey: gemini.apiKey, baseUrl: gemini.url, model: 'flash' }), journal),
      looking('A.'),
    );

  await expect(attempt()).rejects.toThrow(/down/);
  const { finish, texts } = await attempt();
  expect(finish).toMatchObject({ text: 'Done.', usage: { modelCalls: 1 } });
  expect(texts('thought')).toEqual(['Hm.']);
  expect(gemini.requests.map(({ step }) => step)).toEqual([0, 1, 1]);
});

test('a turn is not reused once a tool gives something else', async () => {
  const journal = mapCache();
  const model = scriptedModel([{ calls: [call('look')] }, { text: 'Old.' }, { text: 'New.' }]);
  await runToEnd(withReplay(model, journal), looking('A.'));
  expect((await runToEnd(withReplay(model, journal), looking('B.'))).finish.text).toBe('New.');
});

test('a free turn is not kept, though it carries the cost of a failed call', async () => {
  const journal = mapCache();
  const { finish } = await runToEnd(withReplay(scriptedModel({ text: 'By rule.', isFree: true }), journal));
  expect([finish.text, finish.usage.modelCalls, journal.entries.size]).toEqual(['By rule.', 1, 0]);
});

test('a journal that is down does not fail the run', async () => {
  expect((await runToEnd(withReplay(scriptedModel({ text: 'Done.' }), brokenCache))).finish.text).toBe('Done.');
});
