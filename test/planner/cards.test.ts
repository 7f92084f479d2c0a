import { expect, it } from 'vitest';
import { UnknownDeityError } from '../../src/search/library/resolve-entry.js';
import { edgesIn, namesIn, useSmallLore } from '../research/researching.js';
import { scriptedModel } from '../support/agent-kit.js';

const model = scriptedModel([]);
const researcher = useSmallLore().researcher({ models: [model] });

it('makes a deity’s card without a model', async () => {
  const card = await researcher.card({ kind: 'deity', name: 'ARES' });
  expect(card.text.split('\n').filter((line) => line.startsWith('- '))).toEqual([
    '- Roles: war',
    expect.stringMatching(/^- Parents: \*\*Zeus\*\* and \*\*Hera\*\* \[1\]/),
    expect.stringMatching(/^- Equivalent: \*\*Mars\*\*/),
    expect.stringMatching(/^- Most similar elsewhere: .*Odin/),
  ]);
  expect(model.requests).toEqual([]);
});

it('grows a family by a generation for each step of depth', async () => {
  expect(namesIn(await researcher.card({ kind: 'family', name: 'Ares' }))).toEqual(['Ares', 'Zeus', 'Hera']);
  expect(namesIn(await researcher.card({ kind: 'family', name: 'Ares', depth: 3 }))).toEqual([
    'Ares',
    'Zeus',
    'Hera',
    'Cronus',
    'Uranus',
  ]);
  await expect(researcher.card({ kind: 'family', name: 'Ares', depth: 0 })).rejects.toThrow(/from 1 to 4/);
});

it('keeps a relative with no page in the tree', async () => {
  const { figure } = await researcher.card({ kind: 'family', name: 'Loki' });
  expect(figure.graph.nodes).toMatchObject([{ name: 'Loki' }, { name: 'Laufey', hasPage: false }]);
});

it('tells the shortest chain, or that there is none', async () => {
  const chain = await researcher.card({ kind: 'connect', from: 'mars', to: 'athena' });
  expect(edgesIn(chain).sort()).toEqual([
    'ares equivalent of mars-mythology',
    'zeus father of ares',
    'zeus father of athena',
  ]);
  expect(chain.sources).toHaveLength(3);
  expect((await researcher.card({ kind: 'connect', from: 'Thor', to: 'Isis' })).text).toContain(
    'no chain of relations',
  );
});

it('suggests names for one that it does not know', async () => {
  const failure = await researcher.card({ kind: 'deity', name: 'Prom' }).catch((error) => error);
  expect(failure).toBeInstanceOf(UnknownDeityError);
  expect(failure.message).toContain('Did you mean Prometheus?');
});

it.each([
  ['HO', 'Höðr'],
  ['afrod', 'Aphrodite'],
  ['frejya', 'Freyja'],
  ['wot', 'Odin'],
  ['', 'Zeus'],
])('completes “%s”', async (text, name) => {
  expect((await researcher.suggest(text, 5))[0]?.name).toBe(name);
});
