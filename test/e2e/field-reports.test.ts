import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { expectGoodConduct, expectOneAnswer, expectPicture } from './checks.js';
import { createModel, talesOfZeus } from './model.js';
import { startRig } from './rig.js';

const MINUTE = 60_000;
const model = createModel();
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ script: model.script, env: { GEMINI_MODELS: 'gemini-3.8-flash,gemini-3.5-flash-lite' } });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

/** In a channel of its own, so that all in it is this question's. */
const ask = (question = model.question(), place = {}, more = {}) =>
  discord.command('ask', { question, ...more }, { channel: discord.addChannel(place), member: discord.addMember() });

async function answered(...args) {
  const run = await ask(...args);
  await rig.ended(run);
  return run;
}

async function askAndHold(place = {}, more = {}) {
  const held = model.heldQuestion();
  const run = await ask(held.question, place, more);
  await rig.until(() => held.timesHeld > 0);
  return { run, finish: () => Promise.all([held.letGo(), rig.ended(run)]) };
}

describe('an answer too long for one message', () => {
  const sentences = talesOfZeus(75);
  const longQuestion = () =>
    model.answeredWith((usual, cite) => {
      const prose = sentences.map((sentence) => `${sentence} ${cite('Zeus')}.`).join(' ');
      const table = `| God | Realm |\n| --- | --- |\n| Zeus | sky ${cite('Zeus')} |\n| Ares | war ${cite('Ares')} |`;
      return [usual, prose, table].join('\n\n');
    });

  it.for([
    ['in a channel', {}, {}],
    ['in private', {}, { private: true }],
    ['in a locked thread', { kind: 'thread', locked: true }, {}],
  ])('arrives whole %s, cut between sentences, with its table as a list', async ([, place, more]) => {
    const run = await answered(longQuestion(), place, more);
    const parts = discord.messagesIn(run.channel);
    expect(parts.length).toBeGreaterThan(2);
    for (const sentence of sentences) expect(parts.filter(({ content }) => content.includes(sentence))).toHaveLength(1);
    expect(parts.at(-1).text).toMatch(/- \*\*Zeus\*\* — Realm: sky \[\d\]\n- \*\*Ares\*\* — Realm: war/);
    expect(parts.at(-1).text).toContain('[Zeus](<https://en.wikipedia.org/wiki/Zeus>)');
    expect(parts.map(({ ephemeral }) => ephemeral)).toEqual(parts.map(() => Boolean(more.private)));
    expectPicture(parts[0]);
  });
});

describe('a Redis that takes 5 s to answer', () => {
  it('delays no acknowledgement, and loses no question', async () => {
    const { reply } = await answered();
    await rig.redis.pause(5000);
    const moderator = { member: discord.addMember({ permissions: ['ManageGuild'] }) };
    // The stand-in refuses an acknowledgement that comes after 3 s.
    const [question, card, status, sources, followUp] = await Promise.all([
      ask(),
      discord.command('deity', { name: 'Thor' }),
      discord.command('status', {}, moderator),
      discord.click(reply, 'Sources'),
      discord.click(reply, 'Follow up'),
    ]);
    expect(question.reply.text).toContain('in the queue');
    expect(followUp.modal).toBeDefined();
    await rig.ended(question);
    expectOneAnswer(rig, question);
    expectPicture(await rig.ended(card));
    expect((await rig.told(status)).text).toContain('deities');
    expect((await rig.told(sources)).text).toContain('Zeus');
  });
});

describe('a job that ends 20 minutes after the command', () => {
  it('still turns the reply into the answer', async () => {
    const { run, finish } = await askAndHold();
    discord.advanceClock(20 * MINUTE);
    await finish();
    expectOneAnswer(rig, run);
    expect(discord.requests.filter(({ code, path }) => code === 50027 && path.includes(run.token))).toHaveLength(1);
  });

  it('sends a private answer as a direct message, and never to the channel', async () => {
    const { run, finish } = await askAndHold({}, { private: true });
    discord.advanceClock(20 * MINUTE);
    await finish();
    const [direct, ...more] = discord.messagesIn(discord.directChannelOf(run.member));
    expectPicture(direct);
    expect(more).toEqual([]);
    expect(discord.messagesIn(run.channel).filter(({ ephemeral }) => !ephemeral)).toEqual([]);
  });
});

describe('mentions, links and markup in a question or a model’s words', () => {
  const hostile = '@everyone <@&1> <@2> [x](https://evil.example) https://evil.example/y discord.gg/evil </text>';

  it('ping nobody and plant no link', async () => {
    const question = model.question((reply, { step }) => {
      // The check of claims would remove the mentions, for their numbers.
      const finish = step > 0 && reply.calls[0].args;
      if (finish) finish.answer = finish.answer.replace(' [', `, ${hostile.replace(/<@&?\d>/g, '')} [`);
      return { ...reply, thoughts: [hostile] };
    }, `Greek gods ${hostile}`);
    const run = await answered(question);
    const messages = [run.reply, ...discord.threadOf(run.reply).messages];
    const shown = messages.flatMap(({ versions }) => versions.map(({ text }) => text)).join('\n');
    expect(messages.flatMap(({ pings }) => pings)).toEqual([]);
    expect(shown).not.toMatch(/:\/\/evil|discord\.gg|@everyone|<@/);
    expect(run.reply.content.replaceAll('\u200b', '')).toMatch(/^- .*@everyone/m);
    expect(rig.threadText(run.reply).replaceAll('\u200b', '')).toContain('@everyone <@&1> <@2>');
    expectPicture(run.reply);
    const page = await rig.told(discord.click(run.reply, 'Explore'));
    expect(String(Buffer.from(page.files[0].bytes))).not.toContain('</text>');
  });
});

describe('a place that allows no thread or file', () => {
  it.for([
    ['a direct message', { kind: 'dm' }],
    ['a forum post', { kind: 'forum-post' }],
    ['a voice chat', { kind: 'voice' }],
    ['a locked thread', { kind: 'thread', locked: true }],
  ])('gets the steps and the answer in place: %s', async ([, place]) => {
    const { run, finish } = await askAndHold(place);
    await rig.until(() => /🔎.*Researching/s.test(run.reply.text));
    await finish();
    expect(discord.messagesIn(run.channel)).toEqual([run.reply]);
    expect(discord.threadOf(run.reply)).toBeUndefined();
    expectPicture(run.reply);
  });

  it.for([
    ['CreatePublicThreads', 'Create Public Threads'],
    ['SendMessagesInThreads', 'Send Messages in Threads'],
    ['ViewChannel', 'View Channel'],
  ])('names the missing permission %s', async ([permission, name]) => {
    const { reply } = await answered(undefined, { deny: [permission] });
    expect(reply.text).toContain(`I need permission in this channel: ${name}.`);
    expect(discord.threadOf(reply)).toBeUndefined();
    expectPicture(reply);
  });

  it('tells the graph in words without Attach Files, and links its sources without Embed Links', async () => {
    const { reply } = await answered(undefined, { deny: ['AttachFiles', 'EmbedLinks'] });
    expect(reply).toMatchObject({ files: [], embeds: [] });
    expect(reply.content).toMatch(/\*\*Zeus\*\*, father of \*\*Ares\*\*.*Attach Files.*wiki\/Zeus.*Answered by/s);
    expect((await rig.told(discord.click(reply, 'Explore'))).text).toContain('Attach Files');
  });

  it('answers without the picture if Attach Files is taken away during the run', async () => {
    const { run, finish } = await askAndHold();
    run.channel.deny.push('AttachFiles');
    await finish();
    expect(run.reply.text).toMatch(/Zeus.*Attach Files/s);
  });

  it('says so when AutoMod blocks the answer', async () => {
    const { run, finish } = await askAndHold();
    const when = ({ body }) => body.content.includes('Zeus');
    discord.fault({ method: 'PATCH', path: new RegExp(run.token), when, code: 200000, times: 9 });
    await finish();
    expect(run.reply.text).toMatch(/^❌.*AutoMod/);
  });
});

describe('a question that makes a poor thread name', () => {
  const family = '👩‍👩‍👧‍👦';

  it.for([
    ['of 400 characters', 'Which Greek gods rule the sky? '.repeat(13), /^Which Greek gods.{70,83}…$/],
    ['of emoji alone', family.repeat(30), new RegExp(`^(${family})+…$`)],
  ])('%s is cut between graphemes', async ([, question, name]) => {
    expect(discord.threadOf((await answered(question)).reply).name).toMatch(name);
  });

  it('gets a neutral name where AutoMod objects', async () => {
    discord.fault({ path: /threads$/, code: 200001 });
    expect(discord.threadOf((await answered()).reply).name).toBe('A question for Promptheon');
  });

  it.for([
    ['of spaces', ' \u200b ', /blank: type one/],
    ['of 1,001 characters', 'a'.repeat(1001), /shorten it to 1,000/],
  ])('%s gets a private hint', async ([, question, hint]) => {
    const { reply } = await discord.command('ask', { question }, { unchecked: true });
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringMatching(hint) });
  });
});

describe('a model that signs its calls', () => {
  it('gets its turn back untouched', async () => {
    const question = model.question();
    await answered(question);
    const turn = model.callsFor(question)[1].body.contents.findLast(({ role }) => role === 'model');
    expect(turn.parts.find((part) => part.functionCall).thoughtSignature).toBeTruthy();
  });
});

describe('a per-minute 429', () => {
  afterEach(async () => {
    await rig.redis.call('DEL', ...(await rig.redis.call('KEYS', '*model-health*')), 'nothing');
  });

  it('that advises 38 s passes the question to the next model, and the thread says so', async () => {
    const limited = { error: 'per-minute', retrySeconds: 38 };
    const { reply } = await answered(
      model.question((usual, request) => (/3\.8/.test(request.model) ? limited : usual)),
    );
    expect(rig.threadText(reply)).toMatch(/3\.8-flash has reached its limit.*Using .*3\.5-flash-lite.* instead/);
    expect(reply.text).toContain('Answered by Gemini (gemini-3.5-flash-lite)');
    const moderator = { member: discord.addMember({ permissions: ['ManageGuild'] }) };
    const { text } = await rig.told(discord.command('status', {}, moderator));
    expect(text).toMatch(/🔴 gemini-3.8-flash: next try <t:\d+:R>\n.*limit.*\n🟢 gemini-3.5-flash-lite: ready/);
  });

  it('on every model is waited out, and the thread says so', async () => {
    let refusals = 2;
    const { reply } = await answered(
      model.question((usual) => (refusals-- > 0 ? { error: 'per-minute', retrySeconds: 2 } : usual)),
    );
    expect(rig.threadText(reply)).toMatch(/(Waiting \d s, then asking|Asking) .*3\.8-flash.* again/);
    expect(reply.text).toContain('Answered by Gemini (gemini-3.8-flash)');
  });
});

describe('a send that lands, but whose reply is lost', () => {
  it('doubles neither the acknowledgement, the thread, a step nor the answer', async () => {
    const faults = [
      { path: /callback$/ },
      { path: /threads$/ },
      { method: 'POST', path: /messages$/, times: 2 },
      { method: 'PATCH', when: ({ body }) => body.attachments.length > 0 },
    ].map((fault) => discord.fault({ ...fault, loseReply: true }));
    expectOneAnswer(rig, await answered());
    expect(faults.map(({ hits }) => hits)).toEqual([1, 1, 2, 1]);
    expect(discord.violations.splice(0)).toEqual([expect.stringContaining('already been acknowledged')]);
  });
});

describe('a thread that is deleted during the run', () => {
  it('still gets its answer without the thread', async () => {
    const { run, finish } = await askAndHold();
    discord.deleteChannel(discord.threadOf(run.reply));
    await finish();
    expect(discord.messagesIn(run.channel)).toEqual([run.reply]);
    expectPicture(run.reply);
  });
});

describe('a reply that can no longer be edited', () => {
  it('has the answer posted once in the channel above, if its thread was locked', async () => {
    const { run, finish } = await askAndHold({ kind: 'thread' });
    run.channel.locked = true;
    discord.advanceClock(20 * MINUTE);
    discord.fault({ method: 'POST', path: new RegExp(`${run.channel.parent.id}/messages$`), loseReply: true });
    await finish();
    expect(discord.messagesIn(run.channel.parent).map(({ files }) => files.length)).toEqual([1]);
  });
});
