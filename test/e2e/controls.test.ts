import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { expectGoodConduct, expectOneAnswer } from './checks.js';
import { startRig } from './rig.js';

const QUESTION = 'Who are the parents of Ares?';
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ discord: { rateLimits: false } });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

describe('Ask Promptheon', () => {
  it.for([
    ['a forwarded message', { message_snapshots: [{ message: { content: QUESTION, embeds: [] } }] }],
    ['an embed', { embeds: [{ type: 'rich', description: QUESTION }] }],
    ['a forwarded embed', { message_snapshots: [{ message: { content: '', embeds: [{ title: QUESTION }] } }] }],
  ])('reads the question in %s', async ([, message]) => {
    const run = await discord.useOnMessage(message, { channel: discord.addChannel() });
    expect(run.reply.text).toContain(QUESTION);
    expect((await rig.ended(run)).text).toContain('Hera');
  });
});

it('answers after an acknowledgement that is shown, though Discord calls the interaction unknown', async () => {
  discord.fault({ path: /callback$/, code: 10062, takesEffect: true });
  const run = await discord.command('ask', { question: QUESTION }, { channel: discord.addChannel() });
  await rig.ended(run);
  expectOneAnswer(rig, run);
});
