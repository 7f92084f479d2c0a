import { describe, expect, it, onTestFinished } from 'vitest';
import { finishAtOnce, THREE_PANTHEONS } from '../support/scripts.js';
import { expectGoodConduct, expectOneAnswer } from './checks.js';
import { gate, startRig } from './rig.js';

const inOrder = (...parts) => new RegExp(parts.join('.*'), 's');

describe('a question, from the gateway to the picture', { timeout: 180_000 }, () => {
  it.each(['embedded', 'qdrant'])('is answered by Gemini over the %s store', async (store) => {
    const firstTurn = gate();
    const script = (request) => ({ ...finishAtOnce()(request), holdUntil: firstTurn.opened });
    const hearsMessages = store === 'embedded';
    const env = { DISCORD_MESSAGES: hearsMessages ? 'on' : 'off' };
    const rig = await startRig({ store, script, env, roles: ['bot', 'worker'] });
    onTestFinished(rig.stop);

    const run = await rig.discord.command('ask', { question: THREE_PANTHEONS });
    await rig.until(() => rig.threadText(run.reply).includes('Anat'));
    expect(run.reply.files).toEqual([]);
    firstTurn.open();
    const reply = await rig.ended(run);

    expectOneAnswer(rig, run);
    expect(rig.discord.threadOf(reply).name).toBe(THREE_PANTHEONS);
    expect(rig.threadText(reply)).toMatch(inOrder('🔎.*Greek', '🔎.*Canaanite', '> .*Zeus', '> .*Anat', '💭', '✅'));
    expect(rig.threadText(reply)).not.toMatch(/[{}]|search_deities/);
    expect(reply.text).toMatch(inOrder(THREE_PANTHEONS, 'Zeus', 'Anat', 'Answered by Gemini', 'CC BY-SA'));
    expect(reply.text).toContain('(<https://en.wikipedia.org/wiki/Zeus>)');
    expect(reply.files[0].description).toMatch(/Zeus.*Anat/);
    expect(rig.gemini.usage.calls).toBe(1);
    // The worker made no connection of its own, and the bot's asks for no privileged intent.
    expect(rig.discord.identifies).toEqual([{ shard: [0, 1], intents: hearsMessages ? (1 << 9) | (1 << 12) : 0 }]);
    if (rig.qdrant) expect(await rig.qdrant.collections()).not.toEqual([]);
    expectGoodConduct(rig);
  });

  it('is answered from the starter set with only a token: no key, no Redis of ours, no index', async () => {
    const rig = await startRig({ index: 'starter', env: { REDIS_URL: '' }, roles: [] });
    const product = await rig.start();
    // A gentle stop takes the private Redis with it.
    onTestFinished(() => product.stop().then(rig.stop));

    const run = await rig.discord.command('ask', { question: THREE_PANTHEONS });
    const reply = await rig.ended(run, { timeoutMs: 150_000 });

    expectOneAnswer(rig, run);
    expect(rig.threadText(reply)).toMatch(inOrder('💭', '🔎.*Greek', '> .*Zeus', '✅'));
    expect(reply.text).toMatch(inOrder('Zeus', 'without a language model', 'WordNet'));
    expect(product.output).toContain('Started a private Redis');
    expectGoodConduct(rig);
  });
});
