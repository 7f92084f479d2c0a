import { beforeAll, describe, expect, it } from 'vitest';
import { publishKnowledge } from '../../src/store/knowledge.js';
import { passage } from '../store/sample.js';
import { call } from '../support/agent-kit.js';
import { hashEmbedder } from '../support/hash-embedder.js';
import { PROTOCOLS, useDrivers } from './drivers.js';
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
