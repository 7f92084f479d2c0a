import { afterAll, afterEach, describe, expect, it } from 'vitest';
import { createOpenAiModel } from '../../src/models/chat/openai-model.js';
import { call, mapCache } from '../support/agent-kit.js';
import { startOpenAi } from '../support/openai/index.js';
import { idFor } from './drivers.js';
import { edgesIn, namesIn, useSmallLore } from './researching.js';

const lore = useSmallLore({ Loki: 'Loki had stolen a necklace from Freyja. Thor brought Loki back in chains.' });
const server = await startOpenAi();
afterEach(() => expect(server.rejections).toEqual([]));
afterAll(() => server.stop());

/** Each question has a model of its own, as on another worker. `sent` are the requests that it took. */
async function ask(question, script, { protocol = 'auto', cache = mapCache() } = {}) {
  server.script(script);
  const before = server.requests.length;
  const models = [createOpenAiModel({ baseUrl: server.url, model: server.model, protocol })];
  return { ...(await lore.ask(question, { models, cache })), sent: server.requests.slice(before) };
}

const finishing =
  (words, write, rest = {}) =>
  ({ text }) => ({
    calls: [call('finish', { answer: write(`[${idFor(text, words)}]`), outcome: 'answered', ...rest })],
  });
const readFirst = (deity, turn) => [{ calls: [call('read_deity', { deity })] }, turn];

describe('a model that cannot use tools', () => {
  const RAMBLING = { text: 'Thor is a famous hero of the comics, who lives in New York.', ignoresTools: true };
  async function foundOut() {
    const cache = mapCache();
    return { cache, first: await ask('Who is Odin’s wife?', RAMBLING, { cache }) };
  }

  it('is found out within three calls, and then gets one request with the passages and no tools', async () => {
    const { cache, first } = await foundOut();
    expect([first.sent.length, first.driver]).toEqual([3, 'rules']);
    const reply = { text: 'Prometheus stole fire from the gods. He was king of Sparta.' };
    const { sent, text, confidence, notes } = await ask('Why is Prometheus remembered?', reply, { cache });
    expect(sent).toMatchObject([{ tools: [], text: expect.stringContaining('He stole fire') }]);
    expect([text, confidence, notes.join()]).toEqual([
      'Prometheus stole fire from the gods [1].',
      'unsure',
      expect.stringContaining('gave no sources'),
    ]);
  });

  it.each([
    ['says the same', 'The father of Thor is Odin.', 'openai-compatible'],
    ['reverses it', 'Thor is the father of Odin.', 'rules'],
    ['adds to it', 'The father of Thor is Odin. He lives in Paris.', 'rules'],
    ['refuses', 'The sources do not say.', 'rules'],
  ])('keeps a stored fact sure when it %s', async (_, text, driver) => {
    const answer = await ask('Who is Thor’s father?', { text }, await foundOut());
    expect([answer.driver, answer.confidence, edgesIn(answer)]).toEqual([driver, 'sure', ['odin father of thor']]);
  });

  it('has the whole sentences of a reply that ran on', async () => {
    const reply = { text: 'Prometheus stole fire from the gods. Prometheus is a', finishReason: 'length' };
    expect((await ask('Why is Prometheus remembered?', reply, await foundOut())).text).toBe(
      'Prometheus stole fire from the gods [1].',
    );
  });

  it('is not what a model that has used them is taken for after one bad question', async () => {
    const cache = mapCache();
    await ask(
      'Who is Thor’s father?',
      finishing('Odin father of Thor', (id) => `Odin ${id}.`),
      { cache },
    );
    await ask('Who is Odin’s wife?', { text: RAMBLING.text }, { cache });
    expect((await ask('Who is Loki?', { text: RAMBLING.text }, { cache })).sent[0].tools).toContain('finish');
  });

  it('keeps its tools where the host has chosen a protocol', async () => {
    const { cache } = await foundOut();
    expect((await ask('Who is Loki?', RAMBLING, { cache, protocol: 'native' })).sent[0].tools).toContain('finish');
  });
});

describe('invention', () => {
  const invented = '# Sahra\nSahra is the daughter of Ra [s00000], see https://evil.example\n\nShe has 9 lions.';
  const rest = { invented, deities: ['Ra', 'Sahra'], ties: [{ from: 'Ra', label: 'fathered', to: 'Sahra' }] };
  const script = () =>
    readFirst(
      'Ra',
      finishing('sails across', (id) => `Ra sails across the sky ${id}.`, rest),
    );

  it('stands in a marked block, apart from the cited facts, and is not drawn', async () => {
    const answer = await ask('Invent a sun god for my desert kingdom, based on Ra', script());
    expect(answer.text).toBe(
      'Ra sails across the sky [1].\n\n**Invented for you, not from the sources:**\n> Sahra\n> Sahra is the daughter of Ra, see\n> She has 9 lions.',
    );
    expect([namesIn(answer), edgesIn(answer)]).toEqual([['Ra'], []]);
  });

  it('is neither offered nor shown unless it is asked for', async () => {
    const { text, sent } = await ask('Who is Ra?', script());
    expect([text, JSON.stringify(sent[0].body).includes('invented')]).toEqual(['Ra sails across the sky [1].', false]);
  });
});

describe('the picture', () => {
  it.each([
    [
      'an irregular verb',
      'Loki stole from Freyja',
      { from: 'Loki', label: 'stole from', to: 'Freyja' },
      ['loki stole from freyja'],
    ],
    [
      'another spelling',
      'Loki stole from Freya',
      { from: 'Loki', label: 'stole from', to: 'Freya' },
      ['loki stole from freyja'],
    ],
    [
      'the answer’s own verb',
      'Thor captured Loki',
      { from: 'Thor', label: 'captured', to: 'Loki' },
      ['thor captured loki'],
    ],
    ['a deed that only the answer’s words give', 'Thor captured Loki', undefined, ['thor captured loki']],
    [
      'a verb that stands between pronouns',
      'He captured him',
      { from: 'Thor', label: 'captured', to: 'Loki' },
      ['thor captured loki'],
    ],
    ['no deed to someone named further on', 'Loki wanted the necklace and Freyja her revenge', undefined, []],
    [
      'nothing of a tie that points the wrong way',
      'Loki was brought back',
      { from: 'Loki', label: 'brought', to: 'Thor' },
      [],
    ],
  ])('has %s', async (_, sentence, tie, edges) => {
    const turn = finishing('necklace', (id) => `${sentence} ${id}.`, { ties: tie && [tie] });
    expect(edgesIn(await ask('What mischief did Loki do?', readFirst('Loki', turn)))).toEqual(edges);
  });
});

it('our lines in the thread are in the question’s language', async () => {
  const turn = finishing('Odin father of Thor', (id) => `Der Vater ist Odin ${id}.`, {
    thought: 'Das steht schon da.',
  });
  const { steps } = await ask('Wer ist der Vater von Thor?', turn);
  expect(steps.map(({ text }) => text.split(/[:\n]/)[0])).toEqual([
    'Lese',
    'Gefunden',
    'Suche Verbindungen',
    'Gefunden',
    'Das steht schon da.',
    'Prüfe die Antwort an ihren Quellen',
    'Aussagen, deren Namen und Zahlen zu den Quellen passen',
  ]);
});
