import { MessageFlags } from 'discord.js';
import { expect, it, vi } from 'vitest';
import { findOwnResponse, signed } from '../../src/discord/own-response.js';

vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));

const queued = { content: 'Next in the queue', components: [{ type: 1, components: [] }] };
const ours = signed(queued);
const lookingUp = { content: 'Looking up' };
const thinking = { content: '', flags: MessageFlags.Loading };

it.for([
  ['one with its own signature', ours, [ours], true],
  ['the same words from a twin', ours, [signed(queued)], false],
  ['none at all', lookingUp, [], false],
  ['one without buttons that nobody replaces', lookingUp, [lookingUp, lookingUp], true],
  ['one without buttons that a twin replaces', lookingUp, [lookingUp, { content: 'A card' }], false],
  ['a deferral that nobody ends', {}, [thinking, thinking], true],
  ['a deferral that a twin ends', {}, [thinking, { content: 'Sources', flags: 0 }], false],
])('tells whether a response is its own: %s', async ([, sent, shown, isOwn]) => {
  expect(Boolean(await findOwnResponse(sent, async () => shown.shift()))).toBe(isOwn);
});
