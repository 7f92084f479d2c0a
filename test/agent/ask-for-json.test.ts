import { expect, test } from 'vitest';
import { z } from 'zod';
import { askForJson } from '../../src/agent/ask-for-json.js';
import { scriptedModel } from '../support/agent-kit.js';

const request = { system: '', prompt: 'Count.', schema: z.object({ count: z.number() }) };

test('JSON is found inside fences and prose with brackets of its own', async () => {
  const model = scriptedModel({ text: 'As in [1], {roughly}:\n```json\n{"count": 3, "note": "}"}\n```' });
  expect((await askForJson(model, request)).value).toEqual({ count: 3 });
});

test('a reply of the wrong shape goes back once with its fault', async () => {
  const model = scriptedModel([{ text: '{"count": "3"}' }, { text: '{"count": 3}' }]);
  expect(await askForJson(model, request)).toMatchObject({ value: { count: 3 }, usage: { modelCalls: 2 } });
  expect(model.requests[1].messages.at(-1).text).toMatch(/expected number/);
});

test('two cut replies fail with their usage, though each holds a fitting value', async () => {
  const model = scriptedModel({ text: '[{"count": 3}, {"cou', problem: 'Cut.' });
  await expect(askForJson(model, request)).rejects.toMatchObject({
    name: 'UnusableReplyError',
    usage: { modelCalls: 2 },
  });
});
