import { expect, it } from 'vitest';
import { DEITIES, infobox, relationsOf, told } from './pantheon.js';

const inBody = (text) => `A deity.\n== Old tales ==\n${text}`;
const parentsOf = (id, texts) =>
  relationsOf(texts)
    .filter(({ type, target }) => type === 'parent' && target === id)
    .sort((a, b) => b.support - a.support)
    .map(({ source }) => source);

it('makes one relation of a fact told on two pages, with the plainest quote first', () => {
  const [relation, ...others] = relationsOf({
    Arvos: inBody('Arvos is a god. After many years of wandering through the north he was met by his mother Melia.'),
    Melia: inBody('Melia is the mother of Arvos.'),
  });
  expect(others).toEqual([]);
  expect(relation.evidence.map(({ page }) => page)).toEqual(['Melia', 'Arvos']);
  expect(relation.evidence[0]).toMatchObject({
    quote: 'Melia is the mother of Arvos.',
    url: 'https://wiki.example/Melia#Old_tales',
  });
});

it('ranks the usual parent above a hedged one', () => {
  const Arvos = 'In some accounts Arvos is the son of Melia. Arvos is the son of Oriel.';
  expect(parentsOf('arvos', { Arvos })).toEqual(['oriel', 'melia']);
});

it("lets a child's infobox outrank a parent's list of children", () => {
  const texts = {
    Arvos: infobox({ parents: '[[Korvos]] or [[Brennos]]' }),
    Dorimon: infobox({ children: '[[Arvos]]' }),
  };
  const [first, ...rivals] = parentsOf('arvos', texts);
  expect([first, rivals.sort()]).toEqual(['korvos', ['brennos', 'dorimon']]);
});

it('drops a passing statement that reverses a firm one', () => {
  const texts = { Arvos: infobox({ father: '[[Brennos]]' }), Korvos: inBody('Brennos is the son of Arvos.') };
  expect(told(relationsOf(texts))).toEqual(['brennos father of arvos']);
});

it('keeps a sister who is also a wife when both are firm', () => {
  const Arvos = infobox({ siblings: '[[Melia]]', spouse: '[[Melia]]' });
  expect(told(relationsOf({ Arvos }))).toEqual(['arvos brother of melia', 'arvos husband of melia']);
});

it("drops a tie that is only retold under a counterpart's name", () => {
  const texts = {
    Arvos: infobox({ children: '[[Melia]]', Roman_equivalent: '[[Quintor]]' }),
    Pavona: inBody('Melia is the daughter of Quintor.'),
  };
  expect(parentsOf('melia', texts)).toEqual(['arvos']);
});

it('gives the same relations whatever the order of the pages', () => {
  const texts = {
    Arvos: `${infobox({ parents: '[[Brennos]] and [[Melia]]' })}Arvos married Inga.`,
    Melia: 'Melia is the wife of Brennos and the mother of Arvos and Íngá.',
  };
  expect(relationsOf(texts).length).toBeGreaterThan(3);
  expect(relationsOf(texts, DEITIES.toReversed())).toEqual(relationsOf(texts));
});
