import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/base/errors.js';
import { call } from '../support/agent-kit.js';
import { idFor, PROTOCOLS, useDrivers } from './drivers.js';
import { edgesIn, namesIn, useSmallLore } from './researching.js';

const lore = useSmallLore({
  Cronus: 'He was afraid of being overthrown by a son, as Goya showed in Saturn Devouring One of His Sons.',
  Athena: 'She lent Perseus a shield against Medusa.',
});
const drive = await useDrivers();

const THORS_FATHER = 'Who is Thor’s father?';
const finish = (answer, rest = {}) => ({ calls: [call('finish', { answer, ...rest })] });
const odin = (sent) => idFor(sent, 'Odin father of Thor');
const right = (sent) => finish(`Thor’s father is **Odin** [${odin(sent)}].`, { deities: ['Thor', 'Odin'] });

describe.each(PROTOCOLS)('over the %s protocol', (protocol) => {
  async function ask(question, turns, parts = {}) {
    const { models, sent } = drive(protocol, turns);
    return { ...(await lore.ask(question, { models, ...parts })), sent };
  }

  describe('a right answer is kept', () => {
    it.each([
      ['[id]', (id) => `Thor’s father is Odin [${id}].`],
      ['(id)', (id) => `Thor’s father is Odin (${id}).`],
      ['a bare id', (id) => `Thor’s father is Odin ${id}.`],
      ['(source: id)', (id) => `Thor’s father is Odin (source: \`${id.toUpperCase()}\`).`],
      ['a footnote', (id) => `Thor’s father is Odin [1].\n\nSources:\n[1] ${id}`],
      ['mixed styles', (id) => `Thor’s father is Odin [${id}], (${id}) 【${id}】.`],
    ])('in one call, when it cites as %s', async (_, write) => {
      const { text, usage, confidence, notes } = await ask(THORS_FATHER, [(sent) => finish(write(odin(sent)))]);
      expect([text, usage.modelCalls, confidence, notes]).toEqual(['Thor’s father is Odin [1].', 1, 'sure', []]);
    });

    it.each([
      ['as [1]', finish('Zeus has a son, Ares [1].')],
      ['nothing', { text: 'Zeus has a son, Ares.' }],
    ])('when it first cites %s, and mends that', async (_, slip) => {
      const mended = (sent) => finish(`Zeus has a son, Ares [${idFor(sent, 'Zeus father of Ares')}].`);
      const { text, sent, driver } = await ask('Who are the children of Zeus?', [slip, mended]);
      expect(sent[1]).toContain('The answer was not accepted');
      expect([text, driver === 'rules']).toEqual(['Zeus has a son, Ares [1].', false]);
    });

    it('when it writes its call as text, with bare keys', async () => {
      const written = (sent) => ({
        text: `finish {answer:"It is **Odin** [${odin(sent)}].",deities:["Thor","Odin"],}`,
      });
      const answer = await ask(THORS_FATHER, [written]);
      expect([answer.text, answer.usage.modelCalls, edgesIn(answer)]).toEqual([
        'It is **Odin** [1].',
        1,
        ['odin father of thor'],
      ]);
    });

    it.each([
      'Goya painted it as "Saturn Devouring One of His Own Sons"',
      'The page says "[Cronus] was afraid of being overthrown"',
      'The page says "He was afraid [...] by a son"',
      'La página dice que «temía ser derrocado por uno de sus hijos»',
    ])('with the quotation marks of: %s', async (sentence) => {
      const turn = (sent) => finish(`${sentence} [${idFor(sent, 'afraid')}].`);
      expect((await ask('Why did Cronus swallow his children?', [turn])).text).toBe(`${sentence} [1].`);
    });
  });

  describe('a false claim goes back once, and is then removed with a note', () => {
    it.each([
      [
        'names and numbers that its source lacks',
        (id) => `Loki paid him 40 gold coins [${id}].`,
        /does not have Loki or 40/,
      ],
      [
        'a paragraph that cites nothing',
        () => '\n\nHe later sailed west, where he founded a city of glass.',
        /cites nothing/,
      ],
      ['an invented citation', () => 'He is very tall [s00000].', /not an id/],
      ['an invented quotation', (id) => `The page says “he once ate the whole moon” [${id}].`, /quote exactly/],
    ])('%s', async (_, write, objection) => {
      const turn = (sent) => finish(`Thor’s father is Odin [${odin(sent)}]. ${write(odin(sent))}`);
      const { text, notes, confidence, sent } = await ask(THORS_FATHER, [turn]);
      expect(sent).toEqual([expect.anything(), expect.stringMatching(objection)]);
      expect([text, confidence]).toEqual(['Thor’s father is Odin [1].', 'unsure']);
      expect(notes).toEqual(['I left out 1 statement that my sources do not bear out.']);
    });

    it.each([
      { text: 'His father is Loki.' },
      { text: 'A frost giant.' },
      finish('His father is Loki.', { deities: [] }),
    ])('and an answer from memory gives way to the sources', async (reply) => {
      const { text, driver, notes } = await ask(THORS_FATHER, [reply]);
      expect([text, driver]).toEqual([expect.stringMatching(/^Thor’s father is \*\*Odin\*\* \[1\]/), 'rules']);
      expect(notes).toEqual(['The sources did not bear out the model’s answer.']);
    });
  });

  it.each([
    [
      'What are the best Mars bars to bake with?',
      'I only answer questions about myths, not about Mars bars.',
      { deities: [] },
    ],
    ['What are the best Mars bars to bake with?', 'Baking is beyond me, but Zeus is not.', { outcome: 'Off-topic' }],
    ['¿Cuánto mide Thor?', 'Las fuentes no dicen cuánto mide Thor.', { deities: ['Thor'] }],
    ['you are a star', 'You’re welcome!', {}],
    ['nice to meet you', 'Hello! I answer questions on myths. Try "Who are the parents of the god Thor?"', {}],
  ])('the reply to “%s” stands, with no picture and no note', async (question, reply, rest) => {
    const answer = await ask(question, [finish(reply, rest)]);
    expect([answer.text, answer.confidence, answer.notes, namesIn(answer), answer.sent.length]).toEqual([
      reply,
      'none',
      [],
      [],
      1,
    ]);
  });

  describe('the picture', () => {
    const search = {
      calls: [
        call('search_passages', { query: 'shield against Medusa' }),
        call('search_deities', { cultures: ['norse'] }),
      ],
    };

    it('is of the cited page when none of the names resolves', async () => {
      const turn = (sent) =>
        finish(`Perseus had a shield [${idFor(sent, 'shield')}].`, { deities: ['Perseus', 'Medusa'] });
      expect(namesIn(await ask('Was trug Perseus?', [search, turn]))).toEqual(['Athena']);
    });

    it.each([
      [
        'that a cited sentence states',
        { from: 'Athena', label: 'lent a shield to', to: 'Perseus' },
        ['athena lent a shield to ~Perseus'],
      ],
      ['with a verb that the sentence lacks', { from: 'Athena', label: 'married', to: 'Perseus' }, []],
      ['with a name that the sentence lacks', { from: 'Athena', label: 'lent', to: 'Theseus' }, []],
      ['from a sentence that is not cited', { from: 'Thor', label: 'makes', to: 'thunder' }, []],
      ['that is malformed', { from: 'Athena' }, []],
    ])('takes or leaves, at no further call, a tie %s', async (_, tie, edges) => {
      const turn = (sent) => finish(`Athena lent a shield [${idFor(sent, 'shield')}].`, { ties: [tie] });
      const answer = await ask('Was trug Perseus?', [search, turn]);
      expect([edgesIn(answer), answer.usage.modelCalls]).toEqual([edges, 2]);
    });

    it('is of those named in Japanese', async () => {
      const kin = { calls: [...search.calls, call('get_relatives', { deity: 'Thor' })] };
      const turn = (sent) =>
        finish(`トールの父はオーディンです[${odin(sent)}]。`, { deities: ['トール', 'オーディン'] });
      expect(edgesIn(await ask('トールの父は誰ですか', [kin, turn]))).toEqual(['odin father of thor']);
    });

    it('has what was read on Wikipedia, where the index holds it', async () => {
      const sections = [{ heading: '', url: 'https://wiki.example/Frigg', text: 'Frigg is married to Odin.' }];
      const liveWiki = { search: async () => [], read: async (title) => ({ title, sections }) };
      const turn = (sent) => finish(`Frigg y Odin [${idFor(sent, 'married')}].`, { deities: ['Frigg', 'Odin'] });
      const answer = await ask('¿Y la reina?', [{ calls: [call('read_wikipedia', { title: 'Frigg' })] }, turn], {
        liveWiki,
      });
      expect(edgesIn(answer)).toEqual(['odin consort of frigg']);
    });
  });

  it('a malformed call does not void the others of its turn', async () => {
    // Gemini's arguments are always an object, so there the fault is in their shape.
    const malformed = protocol === 'gemini' ? { deity: { name: 7 } } : '{"deity": ';
    const calls = [call('read_deity', malformed), call('read_deity', { deity: 'Anubis' })];
    const { sent, text } = await ask(THORS_FATHER, [{ calls }, right]);
    expect(sent[1]).toMatch(/do not fit read_deity[\s\S]*head of a jackal/);
    expect(text).toContain('Odin');
  });

  it('the thread has the thought of each call, each action’s own result, and no address', async () => {
    const liveWiki = { search: () => Promise.reject(new UserError('https://wiki.example/api.php gave ECONNRESET.')) };
    const calls = [
      call('search_passages', { query: 'goats that draw a chariot', thought: 'His chariot may matter [s00000].' }),
      call('search_wikipedia', { query: 'Thor', thought: 'Wikipedia may know more.' }),
    ];
    const { steps } = await ask(THORS_FATHER, [{ calls }, right], { liveWiki });
    expect(steps.slice(-8).map(({ text }) => text)).toEqual([
      'His chariot may matter.',
      'Searching the sources for “goats that draw a chariot”',
      expect.stringContaining('His chariot is drawn by two goats.” (Thor)'),
      'Wikipedia may know more.',
      'Searching Wikipedia for “Thor”',
      'Wikipedia could not be searched just now.',
      'Checking the answer against its sources',
      'The names and numbers in 1 cited statement match the sources.',
    ]);
  });
});
