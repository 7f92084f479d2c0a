import { expect, it } from 'vitest';
import { starterSet } from '../../src/crawl/starter/starter-set.js';
import { byProminence } from '../../src/lore/entry.js';
import { pagelessName } from '../../src/lore/relation.js';

const { entries, relations, passages } = await starterSet();
const deities = entries.filter(({ type }) => type === 'deity');
const named = (name) => deities.find((deity) => deity.name === name);
const foremost = (culture) =>
  deities
    .filter(({ cultures }) => cultures.includes(culture))
    .sort(byProminence)
    .slice(0, 5)
    .map(({ name }) => name);

it('holds single deities, each once and with a passage, and no saints, classes or epithets', () => {
  expect(deities.length).toBeGreaterThan(300);
  expect(new Set(entries.map(({ id }) => id)).size).toBe(entries.length);
  expect(passages.map(({ entryId }) => entryId)).toEqual(entries.map(({ id }) => id));
  expect(['Muse', 'Titan', 'Oread', 'Aesir', 'Jupiter Pluvius', 'patron saint', 'war god'].filter(named)).toEqual([]);
});

it.each([
  ['figure', 'Achilles Jocasta Sigurd Circe Hercules'],
  ['creature', 'Cerberus Minotaur Fenrir Pegasus Centaur'],
  ['group', 'Muses Titans Furies Valkyries Aesir'],
  ['place', 'Asgard Styx Elysium'],
  ['object', 'Ambrosia'],
])('holds mythical beings and things of the type %s', (type, names) => {
  expect(entries.filter((entry) => entry.type === type).map(({ name }) => name)).toEqual(
    expect.arrayContaining(names.split(' ')),
  );
});

it('holds no fiction, and nobody under a word that questions use for a kind', () => {
  const unwanted = ['Hobbit', 'Santa Claus', 'Lilliput', 'Hero', 'Mythical monster', 'Giant'];
  expect(entries.filter(({ name }) => unwanted.includes(name))).toEqual([]);
});

it.each([
  ['greek', 'Zeus Hera Apollo Aphrodite Athena Artemis Poseidon Hades Hermes Gaea Ares Demeter Dionysus'],
  ['mesopotamian', 'Marduk Ea Enki Enlil Ishtar Inanna Anu Ashur Shamash Tiamat'],
  ['canaanite', 'Astarte Baal Dagon Moloch'],
])('puts well-known %s deities first', (culture, known) => {
  expect(foremost(culture).length).toBeGreaterThanOrEqual(4);
  expect(known.split(' ')).toEqual(expect.arrayContaining(foremost(culture)));
});

it("reads a deity's own roles, gender and names, not those of the others in its gloss", () => {
  expect(named('Athena')).toMatchObject({ gender: 'female', roles: expect.arrayContaining(['war', 'wisdom']) });
  expect(named('Ares')).toMatchObject({ gender: 'male', cultures: ['greek'], roles: ['war'] });
  expect(named('Ningal').roles).not.toContain('moon');
  expect(named('Siva')).toMatchObject({ gender: 'male', aliases: expect.arrayContaining(['Shiva']) });
});

it("joins the famous ones, and keeps two cultures' namesakes apart", () => {
  expect(relations.map(({ source, label, target }) => `${source} ${label} ${target}`)).toEqual(
    expect.arrayContaining([
      'cronus father of zeus',
      'zeus overthrew cronus',
      'apollo twin brother of artemis',
      'athena counterpart of minerva',
      'astarte counterpart of ishtar',
      'ea father of marduk',
      'set slew osiris',
      'laertes father of odysseus',
      'krishna avatar of vishnu',
      'thor stepfather of ull',
      'balder husband of nanna-norse',
      'nanna-mesopotamian counterpart of sin',
    ]),
  );
});

it('backs every relation with the gloss of an entry, and joins only those it holds or names', () => {
  const ids = new Set(entries.map(({ id }) => id));
  const glosses = new Map(entries.map(({ title, summary }) => [title, summary]));
  for (const { source, target, evidence } of relations) {
    expect([source, target].filter((id) => !ids.has(id) && !pagelessName(id))).toEqual([]);
    expect(evidence.length).toBeGreaterThan(0);
    for (const { page, quote } of evidence) expect(glosses.get(page)).toContain(quote);
  }
});
