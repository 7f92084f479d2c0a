import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { freePort } from '../support/scratch.js';
import { expectGoodConduct, expectPicture } from './checks.js';
import { createModel } from './model.js';
import { startRig } from './rig.js';

const model = createModel();
let rig;
let discord;
let bot;
let moderator;

beforeAll(async () => {
  rig = await startRig({ script: model.script, roles: [], env: { WORKER_CONCURRENCY: '1' } });
  [bot] = await Promise.all([rig.start('bot'), rig.start('worker')]);
  discord = rig.discord;
  moderator = discord.addMember({ permissions: ['ManageGuild'] });
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

const labelsOf = (message) => discord.buttonsOf(message).map(({ label }) => label);
const ask = (question = model.question()) => rig.ask(question, { channel: discord.addChannel() });

describe('commands that cost no model call', () => {
  beforeAll(() => rig.gemini.reset());
  afterEach(() => expect(rig.gemini.requests).toEqual([]));

  it('shows a deity’s card', async () => {
    const card = await rig.finish('deity', { name: 'zeus' });
    for (const part of [/god of the sky/, /Roles: .*thunder/, /Hera/, /Ares/, /Equivalent.*Jupiter/, /similar/]) {
      expect(card.text).toMatch(part);
    }
    expect(labelsOf(card)).toEqual(['Read on', 'Follow up', 'Sources', 'Explore', 'Report']);
    expect(discord.threadOf(card)).toBeUndefined();
    expectPicture(card);
  });

  it('draws a family to the depth asked for', async () => {
    const near = await rig.finish('family', { name: 'Hebe' });
    const deep = await rig.finish('family', { name: 'Athena', depth: 3 });
    expectPicture(near);
    expect(near.files[0].description).toMatch(/Family tree.*Hera, mother of Hebe/);
    expect(deep.files[0].description).toMatch(/Zeus, father of Athena/);
  });

  it('connects two deities in words and in a picture', async () => {
    const chain = await rig.finish('connect', { from: 'Mars', to: 'Hebe' });
    expect(chain.text).toMatch(/Mars.*Ares.*Hera.*Hebe/s);
    expectPicture(chain);
  });

  it('compares two in words and in a picture', async () => {
    const card = await rig.finish('compare', { first: 'Mars', second: 'Ares' });
    expect(card.text).toMatch(/In common:\*\* war/);
    expectPicture(card);
    expect(card.files[0].description).toMatch(/^Comparison of Mars and Ares/);
  });

  it('draws a card of the culture that was picked, and names a culture that it does not hold', async () => {
    const [{ value: culture }] = await discord.autocomplete('random', { culture: 'nor' });
    expect((await rig.finish('random', { culture, type: 'deity' })).text).toMatch(/^\*\*.+\*\* is a Norse /);
    expect((await rig.finish('random', { culture: 'Martian' })).text).toContain('no culture called “Martian”');
  });

  it('suggests names for one that it does not know', async () => {
    expect((await rig.finish('deity', { name: 'Ath' })).text).toMatch(/“Ath”.*Did you mean Athena/);
  });

  it.for([
    ['deity', { name: 'ZEU' }, 'Zeus'],
    ['family', { name: 'athnea' }, 'Athena'],
    ['connect', { from: 'Zeus', to: 'sol' }, 'Sól (Norse mythology)'],
  ])('completes a name in %s, forgiving case, typos and accents', async ([command, typed, value]) => {
    expect(await discord.autocomplete(command, typed)).toContainEqual({ name: expect.stringContaining(' — '), value });
  });

  it('opens the namesake that was picked', async () => {
    const choice = (await discord.autocomplete('deity', { name: 'sol' })).find(({ name }) => name.includes('Norse'));
    expect((await rig.finish('deity', { name: choice.value })).text).toMatch(/^\*\*Sól\*\* is a Norse goddess/);
  });

  it('gives help in private, and tells only moderators of theirs', async () => {
    const { reply } = await discord.command('help');
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringMatching(/^- Who .*\?$/m) });
    expect(reply.text).not.toContain('recrawl');
    expect((await discord.command('help', {}, { member: moderator })).reply.text).toContain('recrawl');
  });
});

describe('Stop', () => {
  async function askAndHold() {
    const held = model.heldQuestion();
    const run = await discord.command('ask', { question: held.question }, { channel: discord.addChannel() });
    await rig.until(() => held.timesHeld > 0);
    return { ...held, run };
  }

  it.for(['the asker', 'a moderator'])('by %s reaches a worker in another process', async (who) => {
    const { run } = await askAndHold();
    await discord.click(run.reply, 'Stop', who === 'a moderator' ? { member: moderator } : {});
    expect(await rig.ended(run)).toMatchObject({ text: expect.stringMatching(/Stopped\.$/), components: [] });
    expect(rig.threadText(run.reply)).toMatch(/Stopped\.$/);
  });

  it('by anyone else is refused in private', async () => {
    const { run, letGo } = await askAndHold();
    const { reply } = await discord.click(run.reply, 'Stop', { member: discord.addMember() });
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('Only the member who asked') });
    letGo();
    expectPicture(await rig.ended(run));
  });

  it('takes a waiting question out of the queue', async () => {
    const ahead = await askAndHold();
    const question = model.question();
    const { reply, id } = await discord.command('ask', { question });
    await bot.waitFor(new RegExp(`${id}.*Queued`));
    await discord.click(reply, 'Stop');
    await rig.until(() => reply.text.endsWith('Stopped.'));
    ahead.letGo();
    await ask();
    expect(reply.text).toBe(`> **${question}**\n⏹️ Stopped.`);
    expect(model.callsFor(question)).toEqual([]);
  });
});

describe('going on from an answer', () => {
  const earlierQuestions = (question) => model.callsFor(question)[0].said.slice(0, -1);

  it('Follow up opens a form, and the model gets the conversation', async () => {
    const [first, second] = [model.question(), model.question()];
    const form = await discord.click(await ask(first), 'Follow up');
    const reply = await rig.ended(await discord.submit(form, second));
    expect(earlierQuestions(second)).toEqual([first]);
    expect(reply.ephemeral).toBe(false);
    expectPicture(reply);
  });

  it('a blank follow-up gets a private hint', async () => {
    const { reply } = await discord.submit(await discord.click(await ask(), 'Follow up'), '  ');
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('blank') });
  });

  it('asking in the thread continues the conversation, and a private aside stays out of it', async () => {
    const [first, second, aside, third] = [1, 2, 3, 4].map(() => model.question());
    const channel = discord.threadOf(await ask(first));
    expectPicture(await rig.ask(second, { channel }));
    await rig.finish('ask', { question: aside, private: true }, { channel });
    await rig.ask(third, { channel });
    expect(earlierQuestions(aside)).toEqual([first, second]);
    expect(earlierQuestions(third)).toEqual([first, second]);
  });

  it('the rules, too, know whom a follow-up of a card is about', async () => {
    const question = model.question(() => ({ finishReason: 'SAFETY' }), 'who are his parents?');
    const form = await discord.click(await rig.finish('deity', { name: 'Ares' }), 'Follow up');
    expect((await rig.ended(await discord.submit(form, question))).text).toMatch(/Zeus.*without a language model/s);
  });

  it('a private answer has no thread, and its follow-up is private too', async () => {
    const channel = discord.addChannel();
    const reply = await rig.finish('ask', { question: model.question(), private: true }, { channel });
    await rig.ended(await discord.submit(await discord.click(reply, 'Follow up'), model.question()));
    expect(discord.threadOf(reply)).toBeUndefined();
    expect(discord.messagesIn(channel).map(({ ephemeral }) => ephemeral)).toEqual([true, true]);
    discord.messagesIn(channel).forEach(expectPicture);
  });

  it('the menu opens any deity in the picture, in private', async () => {
    const card = await rig.ended(await discord.choose(await ask(), 'Hebe'));
    expect(card).toMatchObject({ ephemeral: true, text: expect.stringMatching(/^\*\*Hebe\*\* is/) });
  });

  it('Sources gives the quote and link of every edge, in private and in pages', async () => {
    const everyone = ['Greek', 'Roman', 'Norse', 'Canaanite'].map((culture) => ({ cultures: [culture] }));
    const calls = everyone.map((args) => ({ name: 'search_deities', args }));
    const reply = await ask(model.question((usual, { step }) => (step === 0 ? { calls } : usual)));
    const sources = await rig.told(discord.click(reply, 'Sources'));
    const pages = [sources.text];
    while (!discord.buttonsOf(sources).find(({ label }) => label === 'Next').disabled) {
      await discord.click(sources, 'Next');
      pages.push(await rig.until(() => sources.text !== pages.at(-1) && sources.text));
    }
    expect(sources.ephemeral).toBe(true);
    expect(pages.at(-1)).toContain(`Page ${pages.length} of ${pages.length}`);
    for (const edge of ['**Zeus**, father of **Ares**', '**El**, father of **Anat**', '**Odin**, father of **Thor**']) {
      expect(pages.join('\n').split(`${edge}\n`)[1]).toMatch(/^> .+ — \[.+\]\(<https:\/\/en\.wikipedia\.org/);
    }
    await discord.click(sources, 'Previous');
    await rig.until(() => sources.text === pages.at(-2));
  });

  it('Explore sends a page that stands alone', async () => {
    const { ephemeral, files } = await rig.told(discord.click(await ask(), 'Explore'));
    expect([ephemeral, files[0].name]).toEqual([true, 'explorer.html']);
    expect(String(Buffer.from(files[0].bytes))).toMatch(/^<!doctype html>.*Zeus/is);
  });
});

describe('after a restart with PUBLIC_URL', () => {
  let old;
  beforeAll(async () => {
    old = await ask();
    await Promise.all(rig.products.map((product) => product.stop()));
    await rig.redis.restart();
    await rig.start('all', { PUBLIC_URL: `http://127.0.0.1:${await freePort()}` });
  });
  const linkOf = (reply) => discord.buttonsOf(reply).find(({ label }) => label === 'Explore').url;

  it('every control under an earlier answer still works', async () => {
    expect((await rig.told(discord.click(old, 'Sources'))).text).toContain('father of');
    expect((await rig.told(discord.click(old, 'Explore'))).files).toHaveLength(1);
    expectPicture(await rig.ended(await discord.choose(old, 'Zeus')));
    const question = model.question();
    await rig.ended(await discord.submit(await discord.click(old, 'Follow up'), question));
    expect(model.callsFor(question)[0].said).toHaveLength(2);
  });

  it('Explore is a link that cannot be guessed', async () => {
    const link = linkOf(await ask());
    expect(link).toMatch(/\/explore\/[\w-]{22}$/);
    expect(await (await fetch(link)).text()).toMatch(/^<!doctype html>.*Zeus/is);
    expect((await fetch(link.replace(/.{22}$/, 'a'.repeat(22)))).status).toBe(404);
  });

  it('expired data is owned up to kindly, and the menu goes on working', async () => {
    const fresh = await ask();
    const form = await discord.click(fresh, 'Follow up');
    for (const key of await rig.redis.call('KEYS', 'promptheon:answer:*')) await rig.redis.call('PEXPIRE', key, 0);

    for (const label of ['Sources', 'Explore', 'Follow up']) {
      const reply = await rig.told(discord.click(old, label));
      expect(reply).toMatchObject({ ephemeral: true, text: expect.stringMatching(/^Sorry, this answer has expired/) });
    }
    expect(await (await fetch(linkOf(fresh))).text()).toContain('expired');
    expect((await rig.ended(await discord.submit(form, model.question()))).text).toContain('no longer remember');
    expectPicture(await rig.ended(await discord.choose(old, 'Zeus')));
  });
});
