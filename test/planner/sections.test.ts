import { beforeAll, describe, expect, it } from 'vitest';
import { toExchange } from '../../src/research/answer.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { firstLine, namesIn, useSmallLore } from '../research/researching.js';
import { smallLore } from '../research/small-lore.js';
import { passage } from '../store/sample.js';
import { hashEmbedder } from '../support/hash-embedder.js';

const { ask, converse, store, researcher } = useSmallLore();

const events = (from) =>
  Array.from(
    { length: 9 },
    (_, at) => `Then Loki tricked Thor and walked off with a goat, for the ${ORDINALS[from + at]} time.`,
  ).join(' ');
const ORDINALS = Array.from({ length: 36 }, (_, at) => `${'abcdefghijklmnopqrstuvwxyzABCDEFGHIJ'[at]}th`);
const TASKS = Array.from(
  { length: 12 },
  (_, at) =>
    `Fetch the ${ORDINALS[at]} stone from the far side of the hills, and carry it home before the night falls on the fields.`,
);
const told = (text, ...sources) => ({ text, attributions: [{ start: 0, end: text.length, sources }] });
const SECTIONS = {
  thor: [
    ['Scholarship', 'Thor is discussed by scholars of the 19th century, and is compared with others.'],
    ['Iconography', 'He has a red beard and fierce eyes.'],
    ['Etymology', 'The word is an old one for a loud noise.'],
    ...[0, 9, 18, 27].map((from) => ['Myths', events(from)]),
    ['Tasks', 'Thor was set some work. One poem gives this order:'],
    ['Tasks', TASKS.join('\n')],
  ],
  aphrodite: [
    ['Birth', told('Hesiod has Aphrodite born from the foam.', { author: 'Hesiod', work: 'Theogony', place: '188' })],
    ['Birth', told('In Homer, her birth is to Zeus and Dione.', { author: 'Homer' })],
  ],
  mars: [['Youth', 'Mars tamed a woodpecker when he was a boy.']],
};

beforeAll(async () => {
  const lore = smallLore();
  const more = Object.entries(SECTIONS).flatMap(([name, sections]) => {
    const { id } = lore.entries.find((entry) => entry.name.toLowerCase() === name);
    return sections.map(([section, text], at) => ({ ...passage(id, at + 1, text, section), ...(text.text && text) }));
  });
  const [ares, mars] = ['Ares', 'Mars'].map((name) => lore.entries.find((entry) => entry.name === name));
  [ares.sameAs, mars.sameAs] = [[mars.id], [ares.id]];
  const passages = [...lore.passages, ...more].sort(
    (a, b) => a.entryId.localeCompare(b.entryId) || a.position - b.position,
  );
  await publishKnowledge(store, { ...lore, passages }, { source: 'wikipedia', embedder: hashEmbedder() });
});

describe('a section is told from its start', () => {
  it.each([
    ['What does Thor look like?', 'Iconography', 'He has a red beard'],
    ['What does the name Thor mean?', 'Etymology', 'The word is an old one'],
    ['Tell me the story of Thor and Loki', 'Myths', events(0)],
  ])('%s', async (question, heading, opening) => {
    const answer = await ask(question);
    expect([firstLine(answer), answer.confidence]).toEqual([`*Thor › ${heading}*`, 'sure']);
    expect(answer.text).toContain(`\n> ${opening}`);
  });

  it('and a list whole, from the sentence that announces it', async () => {
    const { text } = await ask('List the twelve tasks of Thor in order');
    expect(
      text
        .replace(/ (\[\d\])+$/, '')
        .split('\n> ')
        .slice(1),
    ).toEqual(['One poem gives this order:', ...TASKS]);
  });

  it('and its people are drawn', async () => {
    expect(namesIn(await ask('Tell me the story of Thor'))).toEqual(['Thor', 'Loki']);
  });
});

describe('reading on', () => {
  it.each(['go on', 'Tell me more', 'what happens next?'])('“%s” skips no sentence and repeats none', async (words) => {
    const first = await ask('Tell me the story of Thor');
    const next = await converse(['Tell me the story of Thor', words]);
    const ordinals = [first, next].flatMap(({ text }) => text.match(/\w+th(?= time)/g));
    expect(ordinals).toEqual(ORDINALS);
  });

  it('opens the page of whoever was the answer', async () => {
    expect((await converse(['Who is Thor’s father?', 'tell me more'])).text).toContain('Two ravens bring him news.');
  });

  it('says when the page has ended', async () => {
    expect(firstLine(await converse(['Who is Thor’s father?', 'go on', 'go on']))).toContain('That is all');
  });

  it('finds the section again after a crawl has moved it, or a button has cut its heading short', async () => {
    const bookmark = { entryId: 'thor', section: 'Icono…', position: 40, sentence: 3 };
    expect((await researcher().card({ kind: 'read', bookmark })).text).toContain('He has a red beard');
  });

  it('takes a turn as an earlier release stored it', async () => {
    const { question, answer, deityIds } = toExchange('Who is Odin?', await ask('Who is Odin?'));
    const next = await researcher().answerQuestion('go on', { history: [{ question, answer, deityIds }] });
    expect(next.text).toContain('Two ravens');
  });
});

it('searches under the other name of the same figure', async () => {
  expect((await ask('How did Ares tame a woodpecker?')).text).toMatch(/^\*Mars › Youth\*\n> Mars \*\*tamed\*\*/);
});

it('offers the nearest sections when it finds nothing', async () => {
  const answer = await ask('Why did Thor sell his telescope to a dentist in the suburbs?');
  expect([firstLine(answer), answer.confidence]).toEqual(['My sources on **Thor** do not say.', 'none']);
  expect(answer.sections).toContainEqual(expect.objectContaining({ page: 'Thor', sentence: 0 }));
});

describe('who says so', () => {
  it('lists each version under its author', async () => {
    const { text } = await ask('What are the different versions of Aphrodite’s birth?');
    expect(text).toMatch(/\*\*Hesiod\*\*\n> Hesiod has .*\n\n\*\*Homer\*\*\n> In Homer/);
  });

  it('leads with the ancient text', async () => {
    const answer = await ask('Which ancient text says that Aphrodite was born from the foam?');
    expect(firstLine(answer)).toContain('**Hesiod, Theogony 188**');
  });
});

describe('a conversation', () => {
  it.each([
    [['Who is Thor?', 'qwzzrt', 'who is his father?'], /^Thor’s father is \*\*Odin/],
    [['Who is Thor?', 'who fathered hin?'], /^Thor’s father is \*\*Odin/],
    [['Who is Ares’s father?', 'and who is his father?'], /^Ares’s father/],
    [['Who is Zeus’s father?', 'what did Cronus swallow?', 'why?'], /Cronus.*swallowed/s],
  ])('keeps its subject through %j', async (turns, reply) => {
    expect((await converse(turns)).text).toMatch(reply);
  });

  it('gives one list for one new culture', async () => {
    const answer = await converse(['2 Greek and 2 Norse gods', 'what about Egyptian ones?']);
    expect(namesIn(answer)).toEqual(['Ra', 'Isis']);
  });
});
