import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { expectGoodConduct, expectOneAnswer, expectPicture } from './checks.js';
import { createModel } from './model.js';
import { gate, startRig } from './rig.js';

const ALWAYS = Number.POSITIVE_INFINITY;
const model = createModel();
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ script: model.script, env: { WORKER_CONCURRENCY: '4' } });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

const ask = (question = model.question(), channel = discord.addChannel()) =>
  discord.command('ask', { question }, { channel, member: discord.addMember() });

async function askAndHold(channel = undefined) {
  const held = model.heldQuestion();
  const run = await ask(held.question, channel);
  await rig.until(() => held.timesHeld > 0);
  return { ...held, run, finish: () => Promise.all([held.letGo(), rig.ended(run)]) };
}

function stage(description) {
  const fault = discord.fault({ times: ALWAYS, ...description });
  onTestFinished(fault.remove);
  return fault;
}

const warnings = () => rig.logs().filter(({ level }) => level === 'warn');
const isAnswer = ({ body }) => body?.attachments?.length > 0;

describe('a reply that a moderator deletes while the job runs', () => {
  /** What was sent with success from here on. */
  function sentFromNow() {
    const from = discord.requests.length;
    return () => discord.requests.slice(from).filter(({ method, status }) => method !== 'GET' && status < 300);
  }

  it('is not posted again, nor is anything else', async () => {
    const { run, finish } = await askAndHold();
    // Until the model's own search is shown, a post may be under way.
    await rig.until(() => /Olympus.*\n> .*Zeus/.test(rig.threadText(run.reply)));
    discord.deleteMessage(run.reply);
    const sent = sentFromNow();
    await finish();
    expect(discord.messagesIn(run.channel)).toEqual([]);
    expect(sent().filter(({ method }) => method === 'POST')).toEqual([]);
  });

  it('costs no model call if its job had not begun', async () => {
    const { opened, open: letGo } = gate();
    const held = stage({ path: /threads$/, times: 1, hold: opened });
    const question = model.question();
    const run = await ask(question);
    await rig.until(() => held.hits > 0);
    discord.deleteMessage(run.reply);
    letGo();
    await rig.ended(run);
    expect(discord.messagesIn(run.channel)).toEqual([]);
    expect(model.callsFor(question)).toEqual([]);
  });

  it('is not posted in the channel above, if the whole thread that held it was deleted', async () => {
    const { run, finish } = await askAndHold(discord.addChannel({ kind: 'thread' }));
    discord.deleteChannel(run.channel);
    await finish();
    expect(discord.messagesIn(run.channel.parent)).toEqual([]);
  });
});

describe('a part of an answer that Discord refuses', () => {
  const at = (part, code, message) => ({ [part]: { 0: { _errors: [{ code, message }] } } });

  it('leaves the picture and the sources when it is a button, and the log has Discord’s words', async () => {
    const when = (request) => isAnswer(request) && request.body.components.length > 0;
    stage({ when, errors: at('components', 'URL_TYPE_INVALID_URL', 'Not a well formed URL.') });
    const run = await ask();
    const reply = await rig.ended(run);
    expectPicture(reply);
    expect(reply.text).toMatch(/Zeus.*Answered by/s);
    expect(reply.text).not.toMatch(/AutoMod|Attach Files/);
    expect(warnings().at(-1)).toMatchObject({
      err: { code: 50035, message: expect.stringContaining('Not a well formed URL.') },
    });
    expect(JSON.stringify(warnings())).not.toContain(run.token);
  });

  it('leaves the picture and the buttons when it is the embed, whose sources move into the text', async () => {
    stage({ when: ({ body }) => body?.embeds?.length > 0, errors: at('embeds', 'BASE_TYPE_INVALID', 'Invalid embed') });
    const reply = await rig.ended(await ask());
    expectPicture(reply);
    expect(reply.content).toContain('wiki/Zeus');
    expect(discord.buttonsOf(reply)).not.toEqual([]);
  });

  it('is not blamed on AutoMod when it is the text', async () => {
    const when = ({ method, body }) => method === 'PATCH' && body.content?.includes('Zeus');
    stage({ when, errors: at('content', 'BASE_TYPE_INVALID', 'Invalid content') });
    expect((await rig.ended(await ask())).text).toMatch(/^❌ Discord would not take my reply \(error 50035\)/);
  });
});

describe('a 429 of 280 s', () => {
  const limit = (description) => stage({ retryAfter: 280, ...description });
  const toAThread = ({ path }) => Boolean(discord.threadOf({ id: path.split('/')[2] })?.parent);

  it.for(['shared', 'user'])('on making threads (%s) holds up neither its channel nor another', async (scope) => {
    const channel = discord.addChannel();
    const fault = limit({ path: new RegExp(`${channel.id}/messages/\\d+/threads$`), scope });
    const runs = await Promise.all(Array.from({ length: 8 }, () => ask(undefined, channel)));
    const elsewhere = await ask(undefined, discord.addChannel({ guild: discord.addGuild() }));
    await rig.ended(elsewhere);
    expectOneAnswer(rig, elsewhere);
    for (const run of runs) expectPicture(await rig.ended(run));
    // Only the jobs that were under way when the first was refused may have asked.
    expect(fault.hits).toBeLessThanOrEqual(4);
    expect(warnings()).toContainEqual(expect.objectContaining({ msg: expect.stringMatching(/wait 28\d s/) }));
  });

  it.for([
    ['making the thread', { path: /threads$/ }],
    ['posting in it', { method: 'POST', path: /messages$/, when: toAThread }],
  ])('on %s moves the steps to the reply, where Stop works', async ([, fault]) => {
    limit(fault);
    const { run } = await askAndHold();
    await rig.until(() => run.reply.text.includes('🔎'));
    await discord.click(run.reply, 'Stop', { member: run.member });
    expect((await rig.ended(run)).text).toMatch(/Stopped\.$/);
  });

  it('on the interaction’s token has the answer sent with the bot’s', async () => {
    const { run, finish } = await askAndHold();
    limit({ path: new RegExp(run.token) });
    await finish();
    expectOneAnswer(rig, run);
  });
});

describe('a wait that only Discord can end', () => {
  it('frees the worker, and the answer comes when the limit is over', async () => {
    const { run, letGo } = await askAndHold();
    stage({ path: new RegExp(`${run.token}|${run.reply.id}$`), when: isAnswer, retryAfter: 7, times: 2 });
    letGo();
    await rig.until(() => warnings().some(({ jobId, msg }) => jobId === `i-${run.id}` && /attempt failed/.test(msg)));
    await rig.ended(run);
    expectOneAnswer(rig, run);
  });

  it('is cut short by Stop', async () => {
    const held = stage({ path: /threads$/, hold: new Promise(() => {}) });
    const run = await ask();
    await rig.until(() => held.hits > 0);
    await discord.click(run.reply, 'Stop', { member: run.member });
    expect((await rig.ended(run)).text).toMatch(/Stopped\.$/);
    // A request that had run out of time would have been sent again.
    expect(held.hits).toBe(1);
  });
});
