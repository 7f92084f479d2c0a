import { describe, expect, it } from 'vitest';
import { readQuestion } from '../../src/planner/question/read-question.js';
import { edgesIn, firstLine, useSmallLore } from '../research/researching.js';

const { ask, researcher } = useSmallLore({
  Athena: 'Athena guided a wanderer home to his wife Penelope.',
  Helios: 'Some name Perse as the wife of Helios.',
});
const readingOf = async (question) =>
  (await readQuestion(await researcher().openLibrary(), question)).inquiries[0].kind;

describe('a reading by form is used only if it accounts for every word', () => {
  it.each([
    ['Name 3 Greek gods', 'list', 'Why were there just 3 Greek gods?'],
    ['Who are Baldr’s brothers?', 'relatives', 'What happened to Baldr’s brothers?'],
    ['Is Poseidon Zeus’s brother?', 'check', 'Is Poseidon Zeus’s elder brother?'],
    ['Is Loki a trickster god?', 'describe', 'Was Loki originally a trickster god?'],
    ['Who is Frigg?', 'describe', 'What does Frigg know?'],
    ['Greek and Norse sun gods', 'list', 'Compare the sun myths of Greece and Egypt'],
    ['Compare Ares and Mars', 'compare', 'Compare the temples of Ares and Mars'],
    ['Who is the Greek god of the sea?', 'role', 'Where is the Greek god of the sea buried?'],
  ])('“%s” is %s, but not “%s”', async (whole, kind, longer) => {
    expect(await readingOf(whole)).toBe(kind);
    expect(await readingOf(longer)).not.toBe(kind);
    expect((await ask(longer)).confidence).not.toBe('sure');
  });

  it('passes over a title, a setting and a reason for asking', async () => {
    const { text } = await ask('for my homework, in Norse myth who is the father of the god Thor?');
    expect(text).toMatch(/^Thor’s father is \*\*Odin/);
  });

  it('still gives the stored kin when only one word was left unread, and says which', async () => {
    const { text, confidence } = await ask('Who is Odin’s eldest son?');
    expect([confidence, text]).toEqual(['unsure', expect.stringMatching(/Leaving “eldest” aside: .*Thor/)]);
  });
});

describe('a relative that the graph lacks', () => {
  it('is not taken from a sentence about somebody else’s', async () => {
    const answer = await ask('Who is Athena’s wife?');
    expect([answer.confidence, answer.text.includes('Penelope')]).toEqual(['none', false]);
  });

  it('is not brought back from prose once a correction hides it', async () => {
    const corrected = researcher().within([{ source: 'Helios', kind: 'consort', target: 'Perse' }]);
    expect((await corrected.answerQuestion('Who is the wife of Helios?')).text).not.toContain('Perse');
  });

  it('is quoted where a sentence states that very tie', async () => {
    expect((await ask('Who is the wife of Helios?')).text).toContain('> Some name Perse as the **wife** of Helios.');
  });
});

describe('two steps', () => {
  it('finds who is described, then answers about them, and cites both', async () => {
    const answer = await ask('Who is the father of the Norse god of thunder?');
    expect(firstLine(answer)).toBe('Thor’s father is **Odin** [1].');
    expect(answer.text).toMatch(/The Norse god of thunder is \*\*Thor\*\*:\n> .*\[\d\]$/);
    expect(edgesIn(answer)).toEqual(['odin father of thor']);
  });

  it('reads the pages of a relative who is described', async () => {
    const answer = await ask('What does Zeus’s father swallow?');
    expect(answer.text).toMatch(/his children.*Zeus's father is \*\*Cronus\*\*:\n> Cronus is the father of Zeus/s);
  });

  it('is not sure when the first step is not', async () => {
    expect((await ask('Who is the mother of the god who stole fire?')).confidence).not.toBe('sure');
  });

  it('says that a chain is too long, and does not follow part of it', async () => {
    const answer = await ask('Who is the wife of the father of the father of the father of the father of Ares?');
    expect([answer.confidence, answer.text]).toEqual(['none', expect.stringContaining('five steps')]);
  });
});

it('gives the card of a relative who has no page', async () => {
  expect((await ask('Who is Laufey?')).text).toMatch(/^\*\*Laufey\*\*.*\*\*Loki\*\*/s);
});

it('answers both parts of “A’s sons, and their mothers”', async () => {
  const { text } = await ask('Who were the sons of Odin, and who were their mothers?');
  expect(text).toMatch(/^Odin’s sons are .*Thor.*mother is \*\*Frigg/s);
});

it('gives one god for each of several roles, and nobody twice', async () => {
  const { text } = await ask('I need 3 gods for a seaside town: war, wisdom and sun');
  const lines = [...text.matchAll(/^- (\w+): \*\*(.+?)\*\*/gm)];
  expect(lines.map(([, role]) => role)).toEqual(['War', 'Wisdom', 'Sun']);
  expect(new Set(lines.map(([, , name]) => name)).size).toBe(3);
});

it('draws by lot for a random god, each time anew and with no model', async () => {
  const models = [{ name: 'gemini:unused', respond: () => expect.unreachable() }];
  const same = researcher({ models });
  const answers = [];
  for (let draw = 0; draw < 12; draw++) answers.push(await same.answerQuestion('give me a random Norse god'));
  expect(answers.filter(({ text }) => !text.includes('Norse'))).toEqual([]);
  expect(new Set(answers.map(firstLine)).size).toBeGreaterThan(1);
});

it('answers another language with the card of whom it names, and no guess', async () => {
  const answer = await ask('Quien es Ares');
  expect([firstLine(answer), answer.confidence]).toEqual([expect.stringMatching(/^\*\*Ares\*\* is/), 'unsure']);
  expect((await ask('¿Quién robó el fuego?')).sources).toEqual([]);
});

it('says in the thread how it read the question, what it weighed and why', async () => {
  const { steps } = await ask('Why does a wolf chase the Norse Sól?');
  expect(steps.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^This is about Sól\. No stored fact covers .*“chase”/),
    expect.stringMatching(/^Searching/),
    expect.stringMatching(/^Weighed \d+ passages from Sól.*\nThe likeliest, as .*page asked about: “Sól is the sun/),
  ]);
});
