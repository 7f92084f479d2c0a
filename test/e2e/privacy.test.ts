import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { pseudonymOf } from '../../src/queue/member-traces.js';
import { expectGoodConduct } from './checks.js';
import { createModel } from './model.js';
import { startRig } from './rig.js';

const model = createModel();
let rig;
let discord;

beforeAll(async () => {
  const host = { PRIVACY_POLICY_URL: 'https://example.org/privacy', HOST_CONTACT: 'keeper@example.org' };
  rig = await startRig({ script: model.script, env: { ...host, WORKER_CONCURRENCY: '1' } });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

const where = (member) => ({ member, channel: discord.addChannel() });
const forget = (member) => rig.told(discord.command('forget', {}, { member }));
const cacheKeys = () => rig.redis.call('KEYS', 'promptheon:cache:answer*');

describe('forget', () => {
  it('deletes the member’s saved and cached answers and cards, and nobody else’s', async () => {
    const [member, other] = [discord.addMember(), discord.addMember()];
    const [question, othersQuestion] = [model.question(), model.question()];
    const others = await rig.ask(othersQuestion, where(other));
    const cachedForOther = await cacheKeys();
    const reply = await rig.ask(question, where(member));
    const card = await rig.finish('deity', { name: 'Thor', private: true }, where(member));
    expect(await rig.stored()).toContain(question);
    expect((await cacheKeys()).length).toBeGreaterThan(cachedForOther.length);

    expect(await forget(member)).toMatchObject({ ephemeral: true, text: expect.stringMatching(/^I have deleted/) });
    const stored = await rig.stored();
    for (const trace of [question, 'Thor', member.id, pseudonymOf(member.id)]) expect(stored).not.toContain(trace);
    expect((await cacheKeys()).sort()).toEqual(cachedForOther.sort());
    for (const gone of [reply, card])
      expect((await rig.told(discord.click(gone, 'Sources'))).text).toContain('expired');
    expect((await rig.told(discord.click(others, 'Sources'))).text).toContain('Zeus');
  });

  it('takes their question out of a conversation that somebody else went on with', async () => {
    const [member, other] = [discord.addMember(), discord.addMember()];
    const [first, second, third] = [1, 2, 3].map(() => model.question());
    const channel = discord.threadOf(await rig.ask(first, where(member)));
    await rig.ask(second, { member: other, channel });
    await forget(member);
    expect(await rig.stored()).not.toContain(first);
    await rig.ask(third, { member: other, channel });
    expect(model.callsFor(third)[0].said).toEqual([second, third]);
  });

  it('stops their running and waiting questions, and deletes the journal', async () => {
    const member = discord.addMember();
    const [held, waiting] = [model.heldQuestion(), model.question()];
    const running = await discord.command('ask', { question: held.question }, where(member));
    await rig.until(() => held.timesHeld > 0);
    const queued = await discord.command('ask', { question: waiting }, where(member));
    await rig.products[0].waitFor(new RegExp(`${queued.id}.*Queued`));
    expect(await rig.stored()).toContain('journal:');

    expect((await forget(member)).text).toMatch(/^I have deleted/);
    for (const { reply } of [running, queued]) expect(reply.text).toMatch(/Stopped\.$/);
    // The worker drops its job just after the job says that it has ended.
    await rig.until(async () => !(await rig.stored()).includes(member.id));
    const stored = await rig.stored();
    for (const trace of [held.question, waiting, 'journal:']) expect(stored).not.toContain(trace);
    expect(model.callsFor(waiting)).toEqual([]);
  });
});

describe('help', () => {
  it('names forget, links the host’s policy and gives the contact', async () => {
    const { text } = (await discord.command('help')).reply;
    expect(text).toMatch(/\/promptheon forget.*\[Privacy policy\]\(<https:\/\/example\.org\/privacy>\)/s);
    expect(text).toContain('Contact: keeper@example.org');
  });
});
