import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { countingCalls } from '../../bench/support/reader-verdicts.js';
import { createLocalReader } from '../../src/models/reader/local-reader.js';
import { ReaderUnavailableError } from '../../src/models/reader/reader.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { edgesIn, firstLine, useSmallLore } from '../research/researching.js';
import { smallLore } from '../research/small-lore.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { modelCacheDir } from '../support/product.js';

const { ask } = useSmallLore({
  Loki: 'He is the mother of Odin’s horse Swiftfoot.',
  Cronus: 'He overthrew his father. Cronus lay in wait and cut Uranus down with a sickle.',
  Poseidon: 'Poseidon murdered Prometheus on the shore.',
  Thor: 'The goddess Verna, Thor’s mother, raised him in her hall.',
  Prometheus: 'Zeus then seized him and chained him to a rock. An eagle came and ate his liver until a hero freed him.',
});

const owned = useSmallLore();

describe('with the real reader', () => {
  const reader = countingCalls(createLocalReader({ cacheDir: modelCacheDir, endpoint: process.env.HF_ENDPOINT }));
  beforeAll(() => reader.rank('ready?', ['ready']), 600_000);
  afterAll(() => reader.close());

  it('gives the fact first, then its quote, and draws it', async () => {
    const answer = await ask('What does Poseidon carry?', { reader });
    expect(answer.text).toMatch(
      /^\*\*(?:A )?trident\*\*\.\n\n\*Poseidon\*\n> Poseidon rules the sea\. He carries (?:a )?\*\*(?:a )?trident\*\*\. \[1\]$/i,
    );
    expect([answer.confidence, edgesIn(answer)]).toEqual([
      'sure',
      [expect.stringMatching(/^poseidon carry .*trident/)],
    ]);
  });

  it('credits whoever the sentence names, and not the owner of the page', async () => {
    expect((await ask('Which god has a horse named Swiftfoot?', { reader })).text).toContain('**Odin**');
  });

  it('does not take the victim for the killer', async () => {
    expect(firstLine(await ask('Who killed Poseidon?', { reader }))).not.toContain('Prometheus');
  });

  it('does not take a mother for a foster mother', async () => {
    expect(firstLine(await ask('Who is Thor’s foster mother?', { reader }))).toContain('no foster mother');
  });

  it('answers how with the sentence that tells it, and not only the one that echoes the question', async () => {
    expect((await ask('How did Cronus overthrow his father?', { reader })).text).toMatch(/with \W*a \W*sickle/);
  });

  it.each([
    'What is the name of Thor’s submarine?',
    'Why did Isis marry a lighthouse?',
    'Which Tuvaluan god stole fire?',
  ])('is not sure of “%s”', async (question) => {
    const { text, confidence } = await ask(question, { reader });
    expect(confidence).not.toBe('sure');
    expect(text.match(/not sure|do not say|found no/g)).toHaveLength(1);
  });

  it.each(['Who is Thor’s father?', 'two Norse goddesses', 'Who is the Greek god of the sea?', 'Who is Isis?'])(
    'does not read for “%s”',
    async (question) => {
      const before = reader.calls;
      expect((await ask(question, { reader })).confidence).toBe('sure');
      expect(reader.calls).toBe(before);
    },
  );
});

describe('without the reader', () => {
  it('answers, is never sure, and says that it is switched off', async () => {
    const answer = await ask('Who stole fire from the gods?');
    expect(answer.text).toMatch(/^\*Prometheus\*\n> .*fire.*\n\nI’m not sure/s);
    expect(answer.confidence).toBe('unsure');
    expect(answer.notes).toEqual([expect.stringContaining('switched off')]);
  });

  it('shows how far a download came, and answers when it fails', async () => {
    const rank = async (_question, _texts, { onProgress }) => {
      onProgress('Downloading a reading model: 3 of 91 MB.');
      throw new ReaderUnavailableError('The reading model could not be downloaded.');
    };
    const answer = await ask('Who stole fire from the gods?', { reader: { rank } });
    expect(firstLine(answer)).toContain('Prometheus');
    expect(answer.notes).toEqual([expect.stringContaining('could not be downloaded')]);
    expect(answer.steps).toContainEqual({ type: 'notice', text: 'Downloading a reading model: 3 of 91 MB.' });
  });
});

describe('questions as they arrive', () => {
  it.each([
    ['Ares is the Greek god of war. Who is the Roman god of war?', /^\*\*Mars\*\*/],
    ['Athena, the goddess of wisdom, was the daughter of which god?', /\*\*Zeus\*\*/],
    ['Who are the parents of https://en.wikipedia.org/wiki/Ares', /\*\*Zeus\*\*.* \*\*Hera\*\*/],
    ['<@123456789012345678> who is ||Thor||’s father <:wave:123456789012345679>', /\*\*Odin\*\*/],
    ['Tell me the story of Prometheus', /stole fire.*chained.*eagle/s],
  ])('%s', async (question, reply) => {
    const { text, figure } = await ask(question);
    expect(text).toMatch(reply);
    expect(figure.title).not.toMatch(/\d{18}|https|Thor/);
  });

  it('names the owner of a mount from the attributes, unless the question says more', async () => {
    const { store, ask: askOwned } = owned;
    const evidence = [{ quote: 'Odin rides Swiftfoot.', url: 'https://example.org/Odin', page: 'Odin' }];
    const lore = smallLore({ Odin: evidence[0].quote });
    lore.entries.find(({ name }) => name === 'Odin').attributes.push({ kind: 'mount', value: 'Swiftfoot', evidence });
    await publishKnowledge(store, lore, { source: 'wikipedia', embedder: hashEmbedder() });
    expect((await askOwned('Who owns Swiftfoot?')).text).toBe('**Odin**.\n> Odin rides Swiftfoot. [1]');
    expect((await askOwned('Who has stolen Swiftfoot?')).confidence).not.toBe('sure');
  });

  it('draws the roles when they are what was asked', async () => {
    expect(edgesIn(await ask('Hera is the goddess of what?'))).toEqual([
      expect.stringMatching(/^hera goddess of .*marriage/),
    ]);
  });

  it('takes no question about another thing for a request for a list of gods', async () => {
    expect(firstLine(await ask('On what mountain did the Greek gods live?'))).not.toMatch(/deities/);
  });
});
