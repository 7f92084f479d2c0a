import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { declared, sayIn } from '../../src/discord/locale/catalogue.js';
import { expectGoodConduct, expectOneAnswer, expectPicture } from './checks.js';
import { createModel, talesOfZeus } from './model.js';
import { startRig } from './rig.js';

const MINUTE = 60_000;
const model = createModel();
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ script: model.script });
  discord = rig.discord;
});
afterEach(() => expectGoodConduct(rig));
afterAll(() => rig?.stop());

const foreignChannel = () => discord.addChannel({ guild: discord.addGuild({ hasBot: false }) });
const labelsOf = (message) => discord.buttonsOf(message).map(({ label }) => label);

async function askAndHold(where) {
  const held = model.heldQuestion();
  const run = await discord.command('ask', { question: held.question }, where);
  await rig.until(() => held.timesHeld > 0);
  return { run, finish: () => Promise.all([held.letGo(), rig.ended(run)]) };
}

describe('the app on a member’s account', () => {
  const botRequestsTo = ({ id }) => discord.requests.filter(({ path }) => path.startsWith(`/channels/${id}`));

  it.for([
    ['a server without the bot', foreignChannel],
    ['a group chat', () => discord.addChannel({ kind: 'group-dm' })],
  ])('shows its steps and answers in %s, by the token alone, and its controls work', async ([, addChannel]) => {
    const channel = addChannel();
    const { run, finish } = await askAndHold({ channel });
    await rig.until(() => run.reply.text.includes('🔎'));
    await finish();
    expect(discord.messagesIn(channel)).toEqual([run.reply]);
    expectPicture(run.reply);
    expect(run.reply.text).not.toContain('permission');
    expect((await rig.told(discord.click(run.reply, 'Sources'))).text).toContain('Zeus');
    expectPicture(await rig.ended(await discord.submit(await discord.click(run.reply, 'Follow up'), model.question())));
    expect(await discord.autocomplete('deity', { name: 'zeu' }, { channel })).not.toEqual([]);
    expect(botRequestsTo(channel)).toEqual([]);
  });

  it('sends five follow-ups of a very long answer, and the rest as direct messages', async () => {
    const question = model.answeredWith((_, cite) =>
      talesOfZeus(250)
        .map((sentence) => `${sentence} ${cite('Zeus')}.`)
        .join(' '),
    );
    const member = discord.addMember();
    const run = await discord.command('ask', { question }, { channel: foreignChannel(), member });
    await rig.ended(run);
    expect(run.followUps).toHaveLength(5);
    expect(discord.messagesIn(discord.directChannelOf(member)).at(-1).text).toContain('Answered by');
  });

  it('sends the answer as a direct message once the token has expired', async () => {
    const { run, finish } = await askAndHold({ channel: foreignChannel(), member: discord.addMember() });
    discord.advanceClock(20 * MINUTE);
    await finish();
    expectPicture(discord.messagesIn(discord.directChannelOf(run.member))[0]);
    expect(botRequestsTo(run.channel)).toEqual([]);
  });

  it('keeps an answer as private as Discord made it', async () => {
    const member = discord.addMember({ mayUseExternalApps: false });
    const reply = await rig.ask(model.question(), { channel: foreignChannel(), member });
    const key = discord.buttonsOf(reply)[0].custom_id.split(':')[1];
    expect(reply.ephemeral).toBe(true);
    expect((await rig.stored()).match(new RegExp(`^promptheon:answer:${key} .*`, 'm'))[0]).toContain(
      '"isPublic":false',
    );
  });

  it.for(['status', 'recrawl'])('gives no %s to the manager of a server without the bot', async (subcommand) => {
    const where = { channel: foreignChannel(), member: discord.addMember({ permissions: ['ManageGuild'] }) };
    const { reply } = await discord.command(subcommand, {}, where);
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('for moderators') });
  });

  it('has its link printed at start', () => {
    expect(rig.products[0].output).toMatch(/Add it to your account.*scope=applications\.commands&integration_type=1/);
  });
});

describe('Ask Promptheon in a message’s Apps menu', () => {
  it('asks what the message says', async () => {
    const question = model.question();
    const run = await discord.useOnMessage(`<@123456789012345678>\n${question}`, { channel: discord.addChannel() });
    await rig.ended(run);
    expectOneAnswer(rig, run);
    expect(discord.threadOf(run.reply).name).toBe(question);
  });

  it('works in a server without the bot', async () => {
    expectPicture(await rig.ended(await discord.useOnMessage(model.question(), { channel: foreignChannel() })));
  });

  it('opens a long message in a form, to be cut down', async () => {
    const form = await discord.useOnMessage('Long ago. '.repeat(190), { channel: discord.addChannel() });
    expect(form.modal.components[0].component.value).toMatch(/^Long ago.{900,992}$/);
    const run = await discord.submit(form, model.question());
    await rig.ended(run);
    expectOneAnswer(rig, run);
    expect(run.reply.text).not.toContain('no longer remember');
  });

  it.for(['', '<:wave:123456789012345679>'])('gives a private hint for one without words: “%s”', async (content) => {
    const { reply } = await discord.useOnMessage(content);
    expect(reply).toMatchObject({ ephemeral: true, text: expect.stringContaining('no text') });
  });
});

describe('a member’s language', () => {
  const locales = ['es-ES', 'es-419', 'pt-BR', 'fr', 'de', 'ja'];

  it('is registered for every name and description', () => {
    const [slash, onMessage] = discord.commands();
    for (const declared of [...slash.options, ...slash.options.flatMap(({ options = [] }) => options)]) {
      expect(Object.keys(declared.name_localizations)).toEqual(locales);
      expect(Object.keys(declared.description_localizations)).toEqual(locales);
    }
    expect(onMessage).toMatchObject({ name: 'Ask Promptheon', name_localizations: { de: 'Promptheon fragen' } });
  });

  it.for(locales)('is on the buttons, notices, forms and help: %s', async (locale) => {
    const say = sayIn(locale);
    const nameOf = (term) => declared(term).name_localizations[locale];
    expect(say('followUp')).not.toBe('Follow up');
    const member = discord.addMember({ locale, permissions: ['ManageGuild'] });
    const reply = await rig.ask(model.question(), { member, channel: discord.addChannel() });
    expect(reply.versions[0].text).toContain(say('nextInQueue'));
    expect(labelsOf(reply)).toEqual([say('followUp'), say('sources'), say('explore'), say('report')]);
    expect(rig.threadText(reply).split('\n').at(-1)).toContain(`/promptheon ${nameOf('ask')}`);
    expect((await discord.click(reply, say('followUp'), { member })).modal.title).toBe(say('followUp'));
    expect((await discord.command('help', {}, { member })).reply.text).toContain(`/promptheon ${nameOf('forget')}`);
    expect((await discord.command('ask', { question: ' ' }, { member })).reply.text).toBe(say('blankQuestion'));
    const { modal } = await discord.useOnMessage('a '.repeat(600), { member });
    expect(modal.title).toBe(say('askAboutMessage'));
  });

  it('is that of whoever clicks, and English where there is no translation', async () => {
    const reply = await rig.ask(model.question(), { member: discord.addMember({ locale: 'pl' }) });
    const french = { member: discord.addMember({ locale: 'fr' }) };
    expect((await rig.told(discord.click(reply, 'Sources', french))).text).toContain('Cité dans la réponse');
  });
});

describe('an application that is not installable to accounts', () => {
  it('keeps its commands in servers and direct messages, and the host is told how to change that', async () => {
    await rig.products[0].stop();
    discord.application.integration_types_config = { 0: {} };
    expect((await rig.start()).output).toContain('tick User Install');
    expect(discord.commands().map(({ integration_types }) => integration_types)).toEqual([[0], [0]]);
    expectPicture(await rig.ask(model.question(), { channel: discord.addChannel({ kind: 'dm' }) }));
  });
});
