import { expect, test } from 'vitest';
import { ModelError } from '../../../src/models/chat/errors.js';
import { createModelHealth } from '../../../src/models/chat/model-health.js';
import { nextPacificMidnight } from '../../../src/models/chat/pacific-midnight.js';
import { mapCache } from '../../support/agent-kit.js';

const flash = { name: 'gemini:flash', account: 'first' };

test.each([
  ['in winter', '2026-12-21T03:00:00Z', '2026-12-21T08:00:00Z'],
  ['at midnight itself', '2026-12-21T08:00:00Z', '2026-12-22T08:00:00Z'],
  ['on the day of 23 hours', '2026-03-08T08:30:00Z', '2026-03-09T07:00:00Z'],
  ['on the day of 25 hours', '2026-11-01T07:30:00Z', '2026-11-02T08:00:00Z'],
])('the next Pacific midnight %s', (_, now, midnight) => {
  expect(nextPacificMidnight(Date.parse(now))).toBe(Date.parse(midnight));
});

test('status shows a bench, but not one of an earlier key', async () => {
  const health = createModelHealth(mapCache());
  await health.report(flash, new ModelError('bad-key', 'Refused.'));
  const status = await health.status([flash, flash.name, { ...flash, account: 'second' }, 'gemini:lite']);
  expect(status.map(({ bench }) => bench?.reason)).toEqual(['Refused.', 'Refused.', undefined, undefined]);
});

test('a short bench does not replace a longer one', async () => {
  const health = createModelHealth(mapCache());
  await health.report(flash, new ModelError('unknown-model', 'Retired.'));
  await health.report(flash, new ModelError('minute-quota', 'Busy.'));
  expect((await health.benchOf(flash)).reason).toBe('Retired.');
});

test('a blocked question does not bench the model for others', async () => {
  const health = createModelHealth(mapCache());
  await health.report(flash, new ModelError('blocked', 'Declined.'));
  expect(await health.benchOf(flash)).toBeUndefined();
});
