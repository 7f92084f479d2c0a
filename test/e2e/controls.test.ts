import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { smallPages } from '../support/wiki/small-pages.js';
import { expectGoodConduct, expectOneAnswer } from './checks.js';
import { startRig } from './rig.js';

const QUESTION = 'Who are the parents of Ares?';
const tale = Array.from({ length: 40 }, (_, day) => `On day ${day} of the voyage the god rowed on through the mist.`);
const chapters = Array.from(
  { length: 30 },
  (_, at) => `== Chapter ${at} ==\nThe poets tell tale number ${at} at length.`,
);
const pages = smallPages();
pages.Zeus = pages.Zeus.replace(
  '== Myths ==',
  `== Voyage: there and back ==\n${tale.join(' ')}\n\n${chapters.join('\n\n')}\n\n$&`,
);
let rig;
let discord;

beforeAll(async () => {
  rig = await startRig({ pages, discord: { rateLimits: false } });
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

describe('under a card', () => {
  let card;
  beforeAll(async () => {
    card = await rig.finish('deity', { name: 'Zeus' }, { channel: discord.addChannel() });
  });
  const daysIn = ({ text }) => [...text.matchAll(/day (\d+)/g)].map(([, day]) => Number(day));

  it('a section opens in private, and Read on goes on from its last sentence', async () => {
    const first = await rig.ended(await discord.choose(card, 'Voyage: there and back'));
    const second = await rig.ended(await discord.click(first, 'Read on'));
    const days = [...daysIn(first), ...daysIn(second)];
    expect([first.ephemeral, second.ephemeral, days.length > daysIn(first).length]).toEqual([true, true, true]);
    expect(days).toEqual([...days.keys()]);
  });

  it('every section can be reached, though a menu holds 25', async () => {
    const rest = await rig.told(discord.choose(card, /more sections/));
    expect((await rig.ended(await discord.choose(rest, 'Chapter 29'))).text).toContain('tale number 29');
  });

  it('Sources narrows to one line, gives a reference to the revision, and goes back', async () => {
    const sources = await rig.told(discord.click(card, 'Sources'));
    const all = sources.text;
    await discord.choose(sources, /^Athena — Zeus/);
    await rig.until(() => sources.text !== all);
    expect(sources.text).toMatch(/^\*\*Zeus\*\*, \w+ of \*\*Athena\*\*\n> /);
    await discord.choose(sources, 'MLA');
    await rig.until(() => /`“Zeus\.” Wikipedia.*oldid=\d+/.test(sources.text));
    await discord.click(sources, 'All sources');
    await rig.until(() => sources.text === all);
  });

  it('Read on outlives the saved answer', async () => {
    await rig.redis.call('DEL', ...(await rig.redis.call('KEYS', 'promptheon:answer:*')));
    expect((await rig.ended(await discord.click(card, 'Read on'))).text).toMatch(/^\*Zeus › .*\n> /);
  });
});
