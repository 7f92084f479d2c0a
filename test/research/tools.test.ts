import { beforeAll, describe, expect, it } from 'vitest';
import { natureOf } from '../../src/lore/relation-kinds.js';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { deity, passage } from '../store/sample.js';
import { call } from '../support/agent-kit.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { idFor, PROTOCOLS, useDrivers } from './drivers.js';
import { useSmallLore } from './researching.js';
import { smallLore } from './small-lore.js';

const lore = useSmallLore();
const drive = await useDrivers();

beforeAll(async () => {
  const knowledge = smallLore();
  const evidence = [{ quote: 'Mount: Goats', url: 'https://wiki.example/Thor', page: 'Thor' }];
  const entry = (id) => knowledge.entries.find((one) => one.id === id);
  entry('thor').attributes = [{ kind: 'mount', value: 'Goats', evidence }];
  Object.assign(entry('prometheus'), { type: 'figure' });
  const voyages = Array.from({ length: 8 }, (_, at) => ({
    ...passage('ra', at + 1, `Voyage ${at + 1}.`),
    section: 'Voyages',
  }));
  knowledge.passages.push(...voyages);
  knowledge.entries.push(deity('maidens', 'Maidens', { type: 'group', gender: 'unknown' }));
  knowledge.relations.push(
    { ...natureOf('parent', 'male'), source: 'zeus', target: 'maidens', evidence },
    { ...natureOf('member'), source: 'frigg', target: 'maidens', evidence },
  );
  await publishKnowledge(lore.store, knowledge, { source: 'wikipedia', embedder: hashEmbedder() });
});

describe.each(PROTOCOLS)('over the %s protocol', (protocol) => {
  async function resultOf(name, args) {
    const { models, latest } = drive(protocol, [{ calls: [call(name, args)] }, { text: 'I cannot say.' }]);
    await lore.ask('Well?', { models });
    return latest[1];
  }

  it.each([
    ['a singular name for a list', { culture: 'Egyptian', limit: 1 }, /^Ra: /],
    [
      'null, and a gender in capitals',
      { query: null, roles: null, cultures: ['greek'], gender: 'Female', limit: '1' },
      /^Athena: /,
    ],
    ['two cultures in one text', { cultures: 'canaanite, roman' }, /Mars[\s\S]*Baal|Baal[\s\S]*Mars/],
    ['two cultures in one item', { cultures: ['canaanite and roman'] }, /Mars[\s\S]*Baal|Baal[\s\S]*Mars/],
    ['another type of entry', { type: 'Heroes' }, /^Prometheus: /],
    [
      'an unknown role, with the valid ones',
      { cultures: ['norse'], not_roles: ['podcasts'] },
      /^I know no role “podcasts”\.\nUse.*thunder/,
    ],
    [
      'an unknown argument, with the valid ones',
      { cultures: ['norse'], era: 'old' },
      /^Ignored era: .*not_roles.*\nOdin/,
    ],
  ])('a search takes %s', async (_, args, expected) => {
    expect(await resultOf('search_deities', args)).toMatch(expected);
  });

  it.each([
    ['a name that is only close to one', 'Hero', /no page on “Hero”.*probably about others: Hera/],
    ['an alias', 'Wotan', /^No page is called “Wotan”; I took it as another name of Odin/],
    ['a shared name', 'Sol', /^“Sol” is Sol \(Roman.*can also be Sól \(Norse/],
  ])('no one is swapped in unsaid for %s', async (_, deity, expected) => {
    expect(await resultOf('read_deity', { deity })).toMatch(expected);
  });

  it('one unknown name does not fail a search', async () => {
    const text = await resultOf('search_passages', {
      query: 'What draws the chariot?',
      deities: ['Thor', 'Tanngrisnir'],
    });
    expect(text).toMatch(/^No page is called “Tanngrisnir”, so I searched every page[\s\S]*two goats/);
    expect(await resultOf('relate_deities', { deities: 'Odin, Thor, Tanngrisnir' })).toMatch(
      /left it out[\s\S]*Odin father of Thor/,
    );
  });

  it('a long section says where it stops, and goes on from there', async () => {
    expect(await resultOf('read_deity', { name: 'Ra', section: 'voyages' })).toMatch(
      /Voyage 6\.»\nThis is part 1 of 2/,
    );
    expect(await resultOf('read_deity', { deity: 'Ra', section: 'voyages', part: 2 })).toMatch(
      /Voyage 7.*\n.*Voyage 8\.»$/,
    );
  });

  it('a page’s opening comes with its attributes', async () => {
    expect(await resultOf('read_deity', { deity: 'Thor' })).toMatch(/^mount of Thor: «Goats» \[s\w{5}\]$/m);
  });

  it.each([
    [['Grandfather'], 'Uranus father of Cronus'],
    ['father’s father', 'Uranus father of Cronus'],
    [['godparent'], 'Use words such as mother'],
    [['cousin', 'cousin'], 'at most 4 steps'],
  ])('the path %j is followed, or the model is told why not', async (path, expected) => {
    expect(await resultOf('get_relatives', { deity: 'Zeus', path })).toContain(expected);
  });
});

describe('a tool', () => {
  async function resultOf(name, argsFrom, question = 'Well?') {
    const turn = (sent) => ({ calls: [call(name, typeof argsFrom === 'function' ? argsFrom(sent) : argsFrom)] });
    const { models, latest } = drive('native', [turn, { text: 'I cannot say.' }]);
    await lore.ask(question, { models });
    return latest[1];
  }

  it('reads on from a passage', async () => {
    const result = await resultOf('read_on', (sent) => ({ id: `[${idFor(sent, 'sails across')}]` }), 'Who is Ra?');
    expect(result.match(/Voyage \d/g)).toEqual([1, 2, 3, 4, 5].map((number) => `Voyage ${number}`));
    expect(await resultOf('read_on', { source: 's00000' })).toContain('no passage to read on from');
  });

  it('gives a count that can be cited, each child’s other parent, and no group of daughters as sons', async () => {
    const sons = await resultOf('get_relatives', { deity: 'Zeus', path: ['son'] });
    expect(sons).toMatch(/^sons \(1\): \[s\w{5}\]\nZeus father of Ares.*; Hera mother of Ares \[s\w{5}\]$/);
    expect(await resultOf('get_relatives', { deity: 'Zeus', path: ['daughter'] })).toContain('Maidens');
  });

  it('takes a group for its members', async () => {
    expect(await resultOf('get_relatives', { deity: 'Maidens', path: ['consort'] })).toContain('Odin consort of Frigg');
    expect(await resultOf('relate_deities', { deities: ['Maidens', 'Odin'] })).toContain('Odin consort of Frigg');
  });
});

it.each([
  ['a stored fact has passages beside it', 'Who is Thor’s father?', ['Odin father of Thor', 'two goats']],
  ['a story has its section', 'Why does Ra go on voyages?', [1, 2, 3, 4, 5, 6].map((number) => `Voyage ${number}`)],
  ['a comparison has both pages', 'What is the difference between Isis and Anubis?', ['Isis works magic', 'jackal']],
])('in the first request %s', async (_, question, words) => {
  const { models, sent } = drive('native', [{ text: 'I cannot say.' }]);
  await lore.ask(question, { models });
  expect(words.filter((one) => !sent[0].includes(one))).toEqual([]);
});
