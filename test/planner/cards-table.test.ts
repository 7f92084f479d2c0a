import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createModelHealth } from '../../src/models/chat/model-health.js';
import { groupKin } from '../../src/planner/cards/group-kin.js';
import { cardRequest } from '../../src/research/card-table.js';
import { permanentLink, referenceOf } from '../../src/research/grounding/reference.js';
import { closeKin } from '../../src/search/graph/relatives.js';
import { createResearcher } from '../../src/setup/create-researcher.js';
import { openEmbeddedStore } from '../../src/store/embedded/embedded-store.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { namesIn } from '../research/researching.js';
import { mapCache } from '../support/agent-kit.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { scratchFolder } from '../support/scratch.js';
import { attribute, birth, entry, tie } from './cards-lore.js';

const CONTRAST = 'Unlike Arvos, who loved a quarrel, Quintor fought only to keep the peace.';
const BROOD = [...'BDGKLMN'].map((letter) => `~${letter}alovar`);
const entries = [
  entry('Arvos', {
    gender: 'male',
    roles: ['war', 'sky'],
    aliases: ['Tonitor'],
    revision: 77,
    prominence: 1,
    attributes: [attribute('symbol', 'Spears'), attribute('animal', 'dog')],
  }),
  entry('Quintor', { cultures: ['roman'], roles: ['agriculture', 'war'], attributes: [attribute('weapon', 'spear')] }),
  ...['Brennos', 'Melia', 'Nerissa', 'Oriel', 'Pavona', 'Selika'].map((name) => entry(name)),
  entry('Dorimon', { sameAs: ['dives'] }),
  entry('Dives', { cultures: ['roman'], sameAs: ['dorimon'], prominence: 0.9 }),
  entry('Skarn', { cultures: ['norse'], type: 'creature' }),
  entry('Norse mythology', { cultures: ['norse'], type: 'story', isOverview: true }),
];
const relations = [
  birth('brennos', 'arvos', [0]),
  birth('melia', 'arvos', [0]),
  birth('selika', 'arvos', [1], { tradition: 'some accounts' }),
  birth('~Ulmo', 'arvos', [2], { tradition: 'Hesiod' }),
  tie('arvos', 'married', 'nerissa'),
  tie('arvos', 'lover', 'oriel', { support: 9 }),
  tie('arvos', 'sibling', 'dives', { support: 9 }),
  tie('arvos', 'sibling', 'dorimon'),
  tie('dives', 'married', 'pavona', { support: 9 }),
  tie('dorimon', 'married', 'pavona'),
  tie('arvos', 'equivalent', 'quintor'),
  tie('~Selina', 'married', 'brennos', { said: { page: 'Brennos', quote: 'Brennos wed Selina.' } }),
  ...BROOD.map((child) => birth('oriel', child, [0])),
  birth('oriel', 'pavona', [1], { tradition: 'Ovid' }),
];
const page = (entryId, ...parts) =>
  parts.map(([section, text, attributions], position) => {
    const url = `https://wiki.example/wiki/${entryId}#${section}`;
    return { id: `${entryId}#${position}`, entryId, position, section, text, url, attributions };
  });
const passages = [
  ...page(
    'arvos',
    ['', 'Arvos is known from a few old songs. He was feared.'],
    ['Birth', 'He was born in a storm.', [{ start: 0, end: 23, sources: [{ author: 'Hesiod', work: 'Theogony' }] }]],
    ['Deeds', 'He once hid from Pavina in a jar.'],
    ...['Cult', 'Art'].map((section) => [section, 'Little is known.']),
  ),
  ...page(
    'quintor',
    ['', `Quintor and Arvos have a feast. ${CONTRAST} Poets have compared Quintor with Arvos.`],
    ['Cult', `Yet, ${CONTRAST}`],
  ),
];

const folder = scratchFolder();
const store = openEmbeddedStore(folder.path);
const [embedder, cache] = [hashEmbedder(), mapCache()];
const researcher = createResearcher({ store, embedder, cache, models: [], health: createModelHealth(cache) });
const card = (name) => researcher.card({ kind: 'deity', name });
const compare = (first, second) => researcher.card({ kind: 'compare', first, second });
const plain = ({ text }) => text.replace(/\*\*| ?\[\d+\]/g, '');
beforeAll(() => publishKnowledge(store, { entries, relations, passages }, { source: 'wikipedia', embedder }));
afterAll(() => store.close().then(folder.remove));

it('makes a request from what was typed for a row', () => {
  const typed = { culture: 'Norse', seed: '7', name: 'unused' };
  expect(cardRequest('random', (field) => typed[field])).toEqual({ kind: 'random', culture: 'Norse', seed: 7 });
});

describe('an entry’s kin', () => {
  it('has spouses apart from lovers, other accounts under their authors, and one page for each figure', async () => {
    const groups = groupKin(await closeKin(await researcher.openLibrary(), 'arvos'));
    expect(groups.map(({ heading, usual }) => `${heading}: ${usual.map(({ name }) => name)}`)).toEqual([
      'Parents: Brennos,Melia',
      'Spouse: Nerissa',
      'Lover: Oriel',
      'Sibling: Dorimon',
      'Equivalent: Quintor',
    ]);
    expect(plain(await card('Arvos'))).toContain(
      'Parents: Brennos and Melia. According to Hesiod: Ulmo. In other accounts: Selika.',
    );
    expect(namesIn(await researcher.card({ kind: 'family', name: 'Arvos' }))).not.toContain('Dives');
  });

  it('is followed through the page that fits the culture, and two pages on one figure are said to be one', async () => {
    const connect = (from, to) => researcher.card({ kind: 'connect', from, to });
    const chain = await researcher
      .within([{ source: 'Oriel', kind: 'parent', target: 'Pavona' }])
      .card({ kind: 'connect', from: 'Arvos', to: 'Pavona' });
    expect(namesIn(chain)).toEqual(['Arvos', 'Dorimon', 'Pavona']);
    expect((await connect('Dives', 'Dorimon')).text).toContain('one figure under two names');
    expect(plain(await card('Dives'))).toContain('The same figure as: Dorimon');
  });

  it('loses both pages on a figure when the tie to one is hidden', async () => {
    const server = researcher.within([{ source: 'arvos', kind: 'sibling', target: 'dorimon' }]);
    expect((await server.card({ kind: 'deity', name: 'Arvos' })).text).not.toContain('Sibling');
  });

  it('infers no siblings from one parent who is weakly attested', async () => {
    expect((await card('Balovar')).text).toMatch(/Parent: \*\*Oriel\*\*[^\n]*$/);
  });

  it('never counts the rest of a long roll under an author’s name', async () => {
    const oriel = await card('Oriel');
    expect(plain(oriel)).toMatch(/Children: .* and 4 more$/m);
    expect(oriel.text).not.toContain('Ovid');
    expect(oriel.more).toContain('**Children according to Ovid**\nPavona');
  });
});

describe('someone with no page', () => {
  it('has a card, a family and chains, though an entry’s name is one letter off', async () => {
    expect(plain(await card('selina'))).toMatch(
      /^Selina has no page .* named on the page of Brennos.*Spouse: Brennos/s,
    );
    expect(namesIn(await researcher.card({ kind: 'family', name: '~Selina' }))).toEqual(['Selina', 'Brennos']);
    const chain = await researcher.card({ kind: 'connect', from: 'Selina', to: 'Arvos' });
    expect(namesIn(chain)).toEqual(['Selina', 'Brennos', 'Arvos']);
  });

  it('is not changed to a like name even if only prose has it, while a slip still is', async () => {
    expect(plain(await card('Pavina'))).toContain('named on the page of Arvos.\n> He once hid from Pavina');
    expect((await card('Pavena')).notes).toContain('Read “Pavena” as Pavona.');
  });

  it('is suggested after the entries, with where they are named', async () => {
    const [first, second] = await researcher.suggest('seli', 5);
    expect([first.name, second.name, second.namedOn]).toEqual(['Selika', 'Selina', ['Brennos']]);
  });
});

it('says which alias a suggestion matched', async () => {
  expect((await researcher.suggest('tonit', 1))[0]).toMatchObject({ name: 'Arvos', matchedAlias: 'Tonitor' });
  expect((await researcher.suggest('arv', 1))[0].matchedAlias).toBeUndefined();
});

it('compares no spellings for a text that folding makes longer than any name', async () => {
  const { names } = (await researcher.openLibrary()).catalog;
  // Its sound is that of a name, so it would match if it were compared.
  const stretched = `arvo${'s'.repeat(200)}`;
  expect(names.suggest('arvosss', 1)).toHaveLength(1);
  expect(names.suggest(`Arv${'\ufb00'.repeat(70)}`, 1).concat(names.suggest(stretched, 1))).toEqual([]);
  await expect(card('\ufdfa'.repeat(1700))).rejects.toThrow(/I found no one called/);
});

describe('reading', () => {
  it('goes on from a card’s summary, and offers the page’s sections', async () => {
    const { readOn, sections } = await card('Arvos');
    expect(sections.map(({ section }) => section)).toEqual(['Birth', 'Deeds', 'Cult', 'Art']);
    const next = await researcher.card({ kind: 'read', bookmark: readOn });
    expect(plain(next)).toBe('*Arvos*\n> He was feared.');
    expect(next.readOn).toEqual(sections[0]);
  });

  it('cites the revision and the ancient text, with a reference to paste', async () => {
    const { sources } = await researcher.card({ kind: 'read', bookmark: (await card('Arvos')).sections[0] });
    expect(sources[0].attributions[0].ancientSources).toEqual([{ author: 'Hesiod', work: 'Theogony' }]);
    expect(sources[0].accessed).toBe((await store.info()).checkedAt.slice(0, 10));
    expect(permanentLink(sources[0])).toBe('https://wiki.example/wiki/arvos?oldid=77#Birth');
    const link = 'https://wiki.example/wiki/arvos?oldid=77';
    const source = { ...sources[0], accessed: '2026-09-05' };
    expect(['MLA', 'APA', 'Chicago'].map((style) => referenceOf(source, style))).toEqual([
      `“Arvos.” Wikipedia, Wikimedia Foundation, ${link}. Accessed 5 Sept. 2026.`,
      `Arvos. (n.d.). In Wikipedia. Retrieved September 5, 2026, from ${link}`,
      `Wikipedia. “Arvos.” Wikimedia Foundation. Accessed September 5, 2026. ${link}.`,
    ]);
    const older = { title: 'Arvos', url: 'https://wiki.example/wiki/Arvos' };
    expect(referenceOf(older, 'APA')).toBe(`Arvos. (n.d.). In Wikipedia. ${older.url}`);
  });
});

it('credits and cites another wiki under its own name, and the starter set as WordNet', async () => {
  const other = { ...store, info: async () => ({ ...(await store.info()), otherWiki: 'Lorepedia' }) };
  const elsewhere = createResearcher({ store: other, embedder, cache, models: [], health: createModelHealth(cache) });
  const { figure, sources } = await elsewhere.card({ kind: 'deity', name: 'Arvos' });
  expect(figure.credit).toBe('Adapted from Lorepedia');
  expect(referenceOf(sources[0], 'MLA')).toContain('“Arvos.” Lorepedia, https://');
  expect(referenceOf({ title: 'Arvos', url: 'https://en-word.net/lemma/Arvos' }, 'APA')).toContain('In WordNet 3.1.');
});

describe('a comparison', () => {
  it('quotes the contrast, and says what the two share', async () => {
    const answer = await compare('Arvos', 'Quintor');
    expect(plain(answer)).toContain(`How their pages contrast them:\n> ${CONTRAST}\n\n- Roles`);
    expect(plain(answer)).toContain('Arvos is equated with Quintor.');
    expect(plain(answer)).toContain('In common: war (roles); Spears (symbols).');
    expect(answer.figure.table.rows.find(({ heading }) => heading === 'Roles').cells[1].items).toEqual([
      { text: 'War', isShared: true },
      { text: 'Agriculture', isShared: false },
    ]);
  });

  it('says when they share nothing, and refuses one entry under two names', async () => {
    expect((await compare('Quintor', 'Skarn')).text).toContain('nothing in common');
    await expect(compare('Arvos', 'Tonitor')).rejects.toThrow('Both names mean Arvos');
  });
});

describe('a random card', () => {
  const draw = async (request) => (await researcher.card({ kind: 'random', ...request })).figure.focus[0];
  const draws = (request) => Promise.all(Array.from({ length: 40 }, (_, seed) => draw({ ...request, seed })));

  it('follows its seed, and leans to the entry with most to tell', async () => {
    const drawn = await draws();
    expect(await draws()).toEqual(drawn);
    expect(new Set(drawn).size).toBeGreaterThan(1);
    expect(drawn.filter((id) => id === 'arvos').length).toBeGreaterThan(20);
  });

  it('keeps to a culture and a type, is no overview, and repeats only when it must', async () => {
    expect(new Set(await draws({ culture: 'vikings' }))).toEqual(new Set(['skarn']));
    expect(new Set(await draws({ culture: 'Roman', notIds: ['dives'] }))).toEqual(new Set(['quintor']));
    expect(await draw({ type: 'monster', notIds: ['skarn'] })).toBe('skarn');
  });

  it.each([
    [{ culture: 'Martian' }, 'no culture called “Martian”. Try Greek'],
    [{ type: 'constructor' }, 'is no type of entry'],
    [{ culture: 'Roman', type: 'place' }, 'no Roman mythical places'],
    [{ seed: Number.NaN }, 'whole number'],
  ])('names what is wrong with %j', (request, fault) => expect(draw(request)).rejects.toThrow(fault));
});
