import { expect, it } from 'vitest';
import { infobox, relationsOf, told, toldBy } from './pantheon.js';

it("looks for kin in the page's own culture", () => {
  expect(toldBy('Skarn', 'Skarn is the son of Oriel.')).toEqual(['oriel-norse-goddess mother of skarn']);
  expect(toldBy('Arvos', 'Arvos is the son of Oriel.')).toEqual(['oriel mother of arvos']);
});

it("takes a foreign deity's name in a family for a namesake's", () => {
  expect(toldBy('Arvos', 'Arvos is the father of Skarn.')).toEqual(['arvos father of ~Skarn']);
});

it("does not give a deity the foreign family that a writer's equation implies", () => {
  expect(toldBy('Skarn', 'Skarn is the father of [[Melia]].')).toEqual([]);
  expect(toldBy('Skarn', 'Skarn is the father of Melia.')).toEqual([]);
});

it("leaves a Roman family with the deity's Roman name", () => {
  expect(toldBy('Quintor', infobox({ mother: '[[Melia|Dulcia]]' }))).toEqual(['~Dulcia mother of quintor']);
});

it('follows a link over the spelling', () => {
  expect(toldBy('Arvos', 'Arvos is the son of [[Melia (daughter of Thrax)|Melia]].')).toEqual([
    '~Melia mother of arvos',
  ]);
});

it('does not follow a link that only says on whose page somebody is told of', () => {
  expect(toldBy('Arvos', 'Arvos married [[Brennos|Ismara]].')).toEqual(['arvos husband of ~Ismara']);
});

it('knows a deity in another transliteration', () => {
  expect(toldBy('Arvos', 'Arvos is the son of Corvus.')).toEqual(['korvos father of arvos']);
});

it('keeps a name with a particle whole', () => {
  expect(toldBy('Melia', infobox({ siblings: '[[Arvos]] the Elder, Ama no Ishi' }))).toEqual([
    'melia sister of ~Ama no Ishi',
    'melia sister of ~Arvos the Elder',
  ]);
});

it('makes no second person of a deity whom a foreign page names with a dead link', () => {
  expect(toldBy('Skarn', '[[Arvos]] is the brother of [[Korvos (deity)|Korvos]].')).toEqual([]);
});

it('passes over a retelling in which a god is a king', () => {
  expect(toldBy('Melia', 'Melia is the daughter of Korvos, a king of the coast.')).toEqual([]);
});

it('takes a mortal king for a namesake', () => {
  expect(toldBy('Melia', 'Melia married King Korvos.')).toEqual(['melia wife of ~Korvos']);
});

it('makes one relative of two spellings, with the accents and the gender that either gives', () => {
  const text = 'Arvos is the son of Fárbal and Lauma. Arvos is the son of the male giant Farbal.';
  expect(toldBy('Arvos', text)).toEqual(['~Fárbal father of arvos', '~Lauma mother of arvos']);
});

it('keeps apart two relatives of one name in different cultures', () => {
  const texts = { Arvos: 'Arvos married Inga.', Skarn: 'Skarn is the father of Inga. His daughter is Inga.' };
  expect(told(relationsOf(texts))).toEqual(['arvos husband of ~Inga (Greek)', 'skarn father of ~Inga']);
});

it.each([
  'Arvos bore the epithet Tonaios.',
  'Arvos called his sons Strainers.',
  'Arvos was born from a Sacrifice.',
  'Arvos was identified with [[Cape Arvo]].',
  'Meanwhile, the mourners met their son.',
  'A god.\n== Children ==\nName: Ida; Father: unknown; Explanation: She was a daughter of Arvos.',
])('finds no relative in "%s"', (text) => {
  expect(toldBy('Arvos', text)).toEqual([]);
});
