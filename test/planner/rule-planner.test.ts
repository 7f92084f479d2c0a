import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unsoundness } from '../../bench/judge-answer.js';
import { UsageError } from '../../src/base/errors.js';
import { EmbeddingUnavailableError } from '../../src/models/embeddings/errors.js';
import { LEXICON } from '../../src/search/terms/lexicon.js';
import { edgesIn, firstLine, namesIn, useSmallLore } from '../research/researching.js';
import { smallLore } from '../research/small-lore.js';
import { hashEmbedder } from '../support/hash-embedder.js';

const { ask, converse } = useSmallLore();

describe('lists', () => {
  it.each([
    ['2 Greek gods and three Egyptian ones', ['Zeus', 'Athena', 'Ra', 'Isis', 'Anubis']],
    ['greek: 1, norse: 2', ['Zeus', 'Odin', 'Thor']],
    ['Norse and Egyptian deities, one each', ['Odin', 'Ra']],
    ['Egyptian gods but no sun ones', ['Isis', 'Anubis']],
    ['goddesses of Scandinavia', ['Freyja', 'Frigg', 'Sól']],
    ['solar deities that aren’t Greek or Roman', ['Ra', 'Sól']],
    ['non-greek war goddesses', ['Freyja']],
    ['egyptain gods except Ra', ['Isis', 'Anubis']],
    ['gods of both war and wisdom', ['Odin', 'Athena']],
    ['3 greek gods who are not children of Zeus', ['Poseidon', 'Hera', 'Cronus']],
    ['3 gods: 1 greek, 2 norse', ['Zeus', 'Odin', 'Thor']],
  ])('%s', async (question, names) => {
    expect(namesIn(await ask(question))).toEqual(names);
  });

  it('says when it found fewer than asked', async () => {
    const { notes } = await ask('Give me 2 Greek gods and seven from Egypt');
    expect(notes).toEqual(['Found 3 of the 7 Egyptian deities asked for.']);
  });

  it('takes no culture from the relatives that are also asked for, and says that it left them out', async () => {
    const answer = await ask('2 Greek goddesses and their Roman equivalents');
    expect([namesIn(answer), answer.notes]).toEqual([['Athena', 'Hera'], [expect.stringContaining('their Roman')]]);
  });

  it('links pantheons by a shared role, with evidence from both pages', async () => {
    const { figure } = await ask('love goddesses');
    expect(figure.graph.edges).toMatchObject([{ type: 'role', label: 'love', evidence: [{}, {}] }]);
  });
});

describe('relatives', () => {
  it.each([
    ['who’s loki’s mum', 'Loki’s mother is **Laufey** [1].'],
    ['thors dad?', 'Thor’s father is **Odin** [1].'],
    ['who was Wotan married to', 'Odin’s consort is **Frigg** [1].'],
    ['whose son is Cronus', 'Cronus’s parent is **Uranus** [1].'],
    ['the wife of Thor’s father', 'Thor’s father’s wife is **Frigg** (through Odin) [1][2].'],
    ['Athena’s grandpa', 'Athena’s grandfather is **Cronus** (through Zeus) [1][2].'],
    ['children of Zeus and Hera', 'Zeus and Hera’s child is **Ares** [1].'],
    ['what did the romans call Ares', 'Ares’s Roman equivalent is **Mars** [1].'],
    ['Ares’s grandfather on his mother’s side', 'Ares’s mother’s father is **Cronus** (through Hera) [1][2].'],
    ['which titan fathered zeus', 'Zeus’s father is **Cronus** [1].'],
    ['does baldr have a twin', 'Baldr’s twin is **Höðr** [1].'],
    ['who tf is laufey’s son', 'Laufey’s son is **Loki** [1].'],
    ['how many kids does Frigg have', 'My sources name 1. Frigg’s child is **Baldr** [1].'],
    ['who did Odin love', 'Odin’s consort is **Frigg** [1].'],
    ['who is the father of Poseidon and who is his brother', 'Poseidon’s father is **Cronus** [1].'],
    ['who are Ra’s attendants', 'Ra’s attendant is **Anubis** [1].'],
    ['is Baldr a son of Frigg?', 'Yes: **Baldr** is Frigg’s son [1].'],
  ])('%s', async (question, lead) => {
    const answer = await ask(question);
    expect(firstLine(answer)).toBe(lead);
    expect(answer.text).toContain(`> ${answer.sources[0].quote} [1]`);
  });

  it('gives each of two traditions with its source, and marks the weaker in the graph', async () => {
    const answer = await ask('Who is the father of Aphrodite?');
    expect(firstLine(answer)).toBe('Aphrodite’s father is **Uranus** (in Hesiod) [1].');
    expect(answer.text).toContain('In other accounts: **Zeus** (in Homer)');
    const disputed = answer.figure.graph.edges.filter((edge) => edge.disputed);
    expect(disputed).toMatchObject([{ source: 'zeus', target: 'aphrodite' }]);
  });

  it('does not go along with a false premise', async () => {
    const answer = await ask('Why did Odin marry Hera?');
    expect(firstLine(answer)).toContain('do not support');
    expect(edgesIn(answer)).toEqual(['odin consort of frigg']);
  });

  it.each(['Why did Thor kill Isis?', 'Is Thor Greek?', 'is Ra a sea god'])('does not bear out “%s”', async (claim) => {
    expect(firstLine(await ask(claim))).toMatch(/not support|do not say/);
  });

  it('names a connection and draws it as a chain', async () => {
    const answer = await ask('how is athena related to kronos');
    expect(firstLine(answer)).toBe('**Athena** is a granddaughter of **Cronus**:');
    expect(answer.figure.shape).toBe('chain');
    expect(namesIn(answer)).toEqual(['Athena', 'Zeus', 'Cronus']);
  });
});

describe('finding one deity, with no reader', () => {
  it.each([
    ['which god drives a chariot pulled by goats', 'Thor'],
    ['jackal headed god', 'Anubis'],
    ['which goddess rose from the foam of the god of the sea', 'Aphrodite'],
    ['who stole fire from the gods', 'Prometheus'],
    ['who killed baldr', 'Höðr'],
    ['greek god of the ocean', 'Poseidon'],
    ['who is Posiedon', 'Poseidon'],
    ['tell me about hodr', 'Höðr'],
    ['Ζεύς', 'Zeus'],
  ])('%s', async (question, name) => {
    const answer = await ask(question);
    expect(answer.text.slice(0, 100)).toContain(name);
  });

  it('says that a name is ambiguous, unless a culture settles it', async () => {
    expect((await ask('who is Sol')).notes).toEqual([expect.stringMatching(/ambiguous.*Roman.*Norse/)]);
    const settled = await ask('who is the norse Sol');
    expect([namesIn(settled), settled.notes]).toEqual([['Sól'], []]);
  });

  it('compares two by their roles', async () => {
    const { text, figure } = await ask('odin vs athena');
    expect([text, figure.shape]).toEqual([expect.stringMatching(/In common:.* wisdom and war/), 'comparison']);
  });

  it('searches by keyword when the embedding model cannot be had, and says so', async () => {
    const embedQuery = () => Promise.reject(new EmbeddingUnavailableError('The model could not be downloaded.'));
    const answer = await ask('who carries a trident', { embedder: { ...hashEmbedder(), embedQuery } });
    expect(firstLine(answer)).toContain('Poseidon');
    expect(answer.notes).toContain('Searched by name and keyword only: The model could not be downloaded.');
  });
});

describe('questions that have no answer here', () => {
  it.each([
    ['¿Quién es el padre de Zeus?', true],
    ['Кто был отцом Зевса?', true],
    ['Who is Ζεύς?', false],
  ])('says that it reads only English to “%s”: %s', async (question, isTold) => {
    expect((await ask(question)).notes.some((note) => note.includes('only English'))).toBe(isTold);
  });

  it.each([
    ['How do I boil an egg?', /found nothing on that/],
    ['who is the president of egypt', /found nothing on that/],
    ['🎉🎉🎉', /found nothing on that/],
    ['Tell me about the goddess Vreenaxa', /no one called “Vreenaxa”/],
    ['Aztec goddesses', /no Aztec goddesses/],
  ])('%s', async (question, reply) => {
    const answer = await ask(question);
    expect(answer.text).toMatch(reply);
    expect(namesIn(answer)).toEqual([]);
  });

  describe('though their words stand on a page by chance', () => {
    const chatty = useSmallLore({
      Loki: 'Capital letters, worn by rain, cover a stone in Ruritania.',
      Thor: 'Dr Robin Marsh and Miss Quill wrote of him.',
    });

    it.each(['What is the capital of Ruritania?', 'Who is Robin Quill?', 'who painted the bella loky'])(
      '%s',
      async (question) => {
        const answer = await chatty.ask(question);
        expect([namesIn(answer), answer.sources]).toEqual([[], []]);
      },
    );
  });

  it.each([' \u200b\n', 'a'.repeat(1001)])('refuses a blank or overlong question', async (question) => {
    await expect(ask(question)).rejects.toThrow(UsageError);
  });
});

describe('follow-ups', () => {
  it.each([
    [
      ['who is Thor', 'who is his father?'],
      ['Thor', 'Odin'],
    ],
    [
      ['Baldr’s father', 'and his mum?'],
      ['Baldr', 'Frigg'],
    ],
    [
      ['2 greek goddesses', 'what about norse ones?'],
      ['Freyja', 'Frigg'],
    ],
    [['2 egyptian gods', 'more'], ['Anubis']],
    [['who is Thor', 'who is Isis'], ['Isis']],
  ])('%j', async (questions, names) => {
    expect(namesIn(await converse(questions))).toEqual(names);
  });
});

it('gives a sound answer to any jumble of words, in which every quote is from the sources', async () => {
  const { entries: deities, passages, relations } = smallLore();
  const texts = [...passages.map(({ text }) => text), ...relations.map(({ evidence }) => evidence[0].quote)];
  const word = fc.oneof(
    fc.constantFrom(...LEXICON.keys()),
    fc.constantFrom(...deities.flatMap(({ name, cultures, roles }) => [name, `${name}'s`, ...cultures, ...roles])),
    fc.constantFrom('and', 'not', 'of', 'who', 'gods', ',', '?', '3', '999', 'Laufey', 'constructor', '__proto__'),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }),
  );
  const question = fc.array(word, { minLength: 1, maxLength: 12 }).map((words) => `${words.join(' ')}?`);
  const isSound = fc.asyncProperty(fc.array(question, { minLength: 1, maxLength: 2 }), async (questions) => {
    const { text, sources, figure, steps } = await converse(questions);
    expect(unsoundness({ text, graph: figure.graph })).toEqual([]);
    expect(sources.filter(({ quote }) => !texts.some((source) => source.includes(quote)))).toEqual([]);
    expect(steps.filter((step) => /\bfailed\b|undefined/.test(step.text))).toEqual([]);
  });
  await fc.assert(isSound, { seed: 20, numRuns: 120 });
});
