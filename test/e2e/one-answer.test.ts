import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { expectGoodConduct, expectOneAnswer, expectPicture } from './checks.js';
import { createModel } from './model.js';
import { gate, startRig } from './rig.js';

const ALWAYS = Number.POSITIVE_INFINITY;
const model = createModel();
let rig;
let discord;
let bot;
let worker;

function useRig(options) {
  beforeAll(async () => {
    rig = await startRig({ script: model.script, roles: [], ...options });
    discord = rig.discord;
    [bot, worker] = await Promise.all([rig.start('bot'), rig.start('worker')]);
  });
  afterEach(() => expectGoodConduct(rig));
  afterAll(() => rig?.stop());
}

const ask = (question = model.question()) => discord.command('ask', { question }, { channel: discord.addChannel() });
const stepsAsked = (question) => model.callsFor(question).map(({ step }) => step);

async function askAndHold() {
  const held = model.heldQuestion();
  const run = await ask(held.question);
  await rig.until(() => held.timesHeld > 0 && rig.threadText(run.reply).includes('Zeus'));
  return Object.assign(held, { run });
}

async function expectToEndWell(run) {
  await rig.ended(run);
  expectOneAnswer(rig, run);
}

describe('one thread and one answer', () => {
  useRig({ env: { JOB_LOCK_SECONDS: '2', DRAIN_SECONDS: '600' } });

  it('when the worker is killed, and the next pays for no finished step again', async () => {
    const { run, question, letGo } = await askAndHold();
    await worker.stop('SIGKILL');
    letGo();
    worker = await rig.start('worker');
    await expectToEndWell(run);
    expect(stepsAsked(question)).toEqual([0, 1, 1]);
  });

  it('when a frozen worker loses its lock, and wakes after another has answered', async () => {
    const { run, letGo } = await askAndHold();
    const frozen = worker;
    frozen.child.kill('SIGSTOP');
    letGo();
    worker = await rig.start('worker');
    await rig.ended(run);
    const edits = run.reply.versions.length;
    frozen.child.kill('SIGCONT');
    await frozen.waitFor(/taken this job over/);
    await frozen.stop();
    expectOneAnswer(rig, run);
    expect(run.reply.versions).toHaveLength(edits);
  });

  it('when the worker dies just as its answer lands', async () => {
    const question = model.question();
    const landing = gate();
    const answer = discord.fault({ when: ({ body }) => body?.attachments?.length > 0, hold: landing.opened });
    const run = await ask(question);
    await rig.until(() => answer.hits > 0);
    await worker.stop('SIGKILL');
    landing.open();
    worker = await rig.start('worker');
    await expectToEndWell(run);
    expect(stepsAsked(question)).toEqual([0, 1]);
  });

  it('when Redis is killed, for a running question and for one asked meanwhile', async () => {
    const { run, letGo } = await askAndHold();
    await rig.redis.kill();
    letGo();
    const meanwhile = await ask();
    expect((await fetch(`${worker.url}/healthz`)).status).toBe(503);
    await rig.redis.start();
    await expectToEndWell(run);
    await expectToEndWell(meanwhile);
    expect((await fetch(`${worker.url}/healthz`)).status).toBe(200);
  });

  it('when Redis comes back without the job', async () => {
    const { run, letGo } = await askAndHold();
    await rig.redis.call('FLUSHALL');
    await worker.waitFor(new RegExp(`${run.id}.*taken this job over`));
    letGo();
    await rig.ended(run);
    expect(discord.messagesIn(run.channel)).toEqual([run.reply]);
    expectPicture(run.reply);
  });

  it('when Discord answers 429 and 5xx to every kind of request', async () => {
    const kinds = [{ path: /callback$/ }, { path: /threads$/ }, { path: /messages$/ }, { path: /@original$/ }];
    const faults = kinds.flatMap((kind) => [
      discord.fault({ ...kind, status: 502 }),
      discord.fault({ ...kind, retryAfter: 0.1 }),
    ]);
    await expectToEndWell(await ask());
    expect(faults.map(({ hits }) => hits)).toEqual(faults.map(() => 1));
  });

  it('when Discord is down for longer than a request is retried', async () => {
    const { run, question, letGo } = await askAndHold();
    const outage = discord.fault({ status: 503, times: ALWAYS });
    letGo();
    await worker.waitFor(new RegExp(`${run.id}.*The attempt failed`));
    outage.remove();
    await expectToEndWell(run);
    expect(stepsAsked(question)).toEqual([0, 1]);
  });

  it('on SIGTERM, which lets a running question finish and leaves a new one to the next worker', async () => {
    const { run, letGo } = await askAndHold();
    const exited = worker.stop();
    await worker.waitFor(/Stopping/);
    const later = await ask();
    letGo();
    expect(await exited).toMatchObject({ code: 0 });
    expectOneAnswer(rig, run);
    expect(later.reply.text).toContain('in the queue');
    worker = await rig.start('worker', { DRAIN_SECONDS: '0.2' });
    await expectToEndWell(later);
  });

  it('on SIGTERM past the deadline, which hands the question back', async () => {
    const { run, question, letGo } = await askAndHold();
    expect(await worker.stop()).toMatchObject({ code: 0 });
    expect(worker.output).toContain('Handed back');
    letGo();
    worker = await rig.start('worker');
    await expectToEndWell(run);
    expect(stepsAsked(question)).toEqual([0, 1, 1]);
  });

  it('or a clear failure, when the bot is stopped while Redis is away', async () => {
    await rig.redis.kill();
    const { reply } = await ask();
    expect(await bot.stop()).toMatchObject({ code: 0 });
    expect(reply).toMatchObject({ text: expect.stringMatching(/❌ I cannot reach my queue/), components: [] });
  });
});

describe('a store that fails', () => {
  useRig({ store: 'qdrant', env: { JOB_LOCK_SECONDS: '1.5' } });
  afterEach(() => {
    rig.qdrant.intercept = undefined;
  });

  it('by hanging delays no acknowledgement', async () => {
    const slow = gate();
    rig.qdrant.intercept = () => slow.opened;
    const run = await ask();
    expect(await discord.autocomplete('deity', { name: 'Zeu' })).toEqual([]);
    slow.open();
    await expectToEndWell(run);
  });

  it('for a while has its failure notice replaced by the answer', async () => {
    rig.qdrant.intercept = () => 503;
    const run = await ask();
    await rig.until(() => /cannot reach my library.*Trying again/.test(run.reply.text));
    rig.qdrant.intercept = undefined;
    await expectToEndWell(run);
  });

  it('for good in mid-run ends the reply in a clear failure, after the steps so far', async () => {
    const run = await ask(
      model.question((usual) => {
        rig.qdrant.intercept = () => 503;
        return usual;
      }),
    );
    const reply = await rig.ended(run);
    expect(reply.text).toMatch(/❌ I cannot reach my library of deities just now. Please try again/);
    expect(reply.components).toEqual([]);
    expect(rig.threadText(reply)).toMatch(/💭.*🔎.*cannot reach my library[^\n]*\n❌ I could not finish/su);
    expect(reply.text + rig.threadText(reply)).not.toContain('127.0.0.1');
    const moderator = { member: discord.addMember({ permissions: ['ManageGuild'] }) };
    expect((await rig.told(discord.command('status', {}, moderator))).text).toContain('store cannot be reached');
  });
});
