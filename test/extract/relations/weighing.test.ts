import { expect, it } from 'vitest';
import { joinSameFigures } from '../../../src/extract/relations/same-figures.js';
import { doublesAmong } from '../../../src/lore/same-figure.js';
import { DEITIES, entry, infobox, relationsOf, told } from './pantheon.js';

const body = (text) => `\n== Myths ==\n${text}`;
const toldOf = (texts, entries = DEITIES) => told(relationsOf(texts, entries));
const ranked = (texts, type) =>
  relationsOf(texts)
    .filter((relation) => relation.type === type)
    .sort((a, b) => b.support - a.support)
    .map(({ source, label, target }) => `${source} ${label} ${target}`);

it.each([
  ['a spelling', 'Arvos had twin sons, Tuv and Marish.', ['~Marisha', '~Tava']],
  ['a stated other name', 'Tava, also known as Rufus, left. Rufus was the son of Arvos.', ['~Marisha', '~Tava']],
  ['two like names in one sentence', 'Arvos had twin sons, Tava and Tavi.', ['~Marisha', '~Tava', '~Tavi']],
])('makes one node of one child, and two of two: %s', (_, text, children) => {
  expect(toldOf({ Arvos: infobox({ children: 'Tava, Marisha' }) + body(text) })).toEqual(
    children.map((child) => `arvos father of ${child}`),
  );
});

it('parts the like-named children of two fathers, unless one page gives both as versions', () => {
  const arvos = infobox({ children: 'Lykon' });
  expect(toldOf({ Arvos: arvos, Korvos: body('Lykon was the son of Korvos.') })).toEqual([
    'arvos father of ~Lykon',
    'korvos father of ~Lykon (child of Korvos)',
  ]);
  expect(toldOf({ Arvos: arvos + body('Some say that Lykon was the son of [[Korvos]].') })).toContain(
    'korvos father of ~Lykon',
  );
});

it('takes a name in a roll for a namesake of an entry who has other parents', () => {
  const entries = [...DEITIES, entry('Weavers', 'unknown', 'greek', [], 'group')];
  const texts = {
    Melia: `${infobox({ parents: 'Arvos and Oriel' })}Melia is not one of the Weavers.`,
    Weavers: `${infobox({ parents: 'Korvos and Nerissa' })}Their names were Spina, Melia and Tora.`,
  };
  expect(toldOf(texts, entries).filter((line) => line.includes('member'))).toEqual(
    ['~Melia (Weavers)', '~Spina', '~Tora'].map((name) => `${name} member of weavers`),
  );
});

it('does not take a dictionary word for a short name misspelt, or a daughter for a father', () => {
  expect(toldOf({ Arvos: 'Arvos is the son of Belle.' }, [...DEITIES, entry('Bele', 'male')])).toEqual([
    '~Belle parent of arvos',
  ]);
  expect(toldOf({ Arvos: "[[Palla (daughter of Korvos)|Palla]] is Arvos's father." })).toEqual([]);
});

it.each([
  [
    'a parent whom the child’s page never names',
    { Melia: infobox({ parents: 'Arvos and Oriel' }), Korvos: body('He met [[Melia]], daughter of Minor.') },
    '~Minor parent of melia',
  ],
  [
    'one of a couple as the other’s parent',
    { Korvos: `Korvos is the son of Arvos and Anta.${body('[[Arvos]] was the son of Anta.')}`, Arvos: 'Anta.' },
    '~Anta mother of arvos',
  ],
  [
    'a slayer as the father',
    { Korvos: 'Korvos was slain by [[Arvos]].', Melia: body('[[Arvos]] wept for his son [[Korvos]].') },
    'arvos father of korvos',
  ],
  [
    'a well-known god as a form of another, on that other’s page',
    { Korvos: body('[[Arvos]] is a form of Korvos.') },
    'arvos form of korvos',
  ],
  [
    'what somebody was led to believe',
    { Melia: '[[Arvos]] persuaded Melia that he was her husband.' },
    'arvos husband of melia',
  ],
])('drops a stray sentence that gives %s', (_, texts, stray) => {
  expect(toldOf(texts)).not.toContain(stray);
});

it('drops the rest of a sentence about a namesake', () => {
  const texts = {
    Melia: infobox({ parents: 'Arvos and Oriel' }),
    Korvos: body('Korvos is the son of [[Melia]], daughter of Minor.'),
  };
  expect(toldOf(texts).filter((line) => /korvos|Minor/.test(line))).toEqual([]);
});

it('hedges a parent’s list where the child’s own page gives that parent only as one version', () => {
  const texts = {
    Arvos: infobox({ children: 'Melia' }),
    Melia: body('According to Hyginus, Melia was the daughter of Arvos.'),
  };
  expect(
    relationsOf(texts)[0]
      .evidence.map(({ tradition }) => tradition)
      .sort(),
  ).toEqual(['Hyginus', 'some accounts']);
});

it('keeps a stray parent whom nothing speaks against', () => {
  expect(toldOf({ Korvos: body('He met [[Melia]], daughter of Minor.') })).toEqual(['~Minor parent of melia']);
});

it('puts an infobox’s first consort ahead of a local marriage, and of any number of passing ones', () => {
  const passing = ['once', 'then', 'later', 'again'].map((when) => `Arvos ${when} married Oriel.`).join(' ');
  const text = infobox({ consort: 'Melia, Nerissa' }) + body(`In Thule, Arvos was the husband of Nerissa. ${passing}`);
  expect(ranked({ Arvos: text }, 'consort')).toEqual([
    'arvos consort of melia',
    'arvos consort of nerissa',
    'arvos husband of oriel',
  ]);
});

it('puts the counterpart that a god’s own page names ahead of one that only the other’s infobox does', () => {
  const texts = {
    Skarn: body('Tacitus refers to Skarn as [[Quintor]].'),
    Pavona: infobox({ norse_equivalent: '[[Skarn]]' }),
  };
  expect(ranked(texts, 'equivalent')).toEqual(['quintor identified with skarn', 'pavona counterpart of skarn']);
});

it('reads a list of labours as deeds, but not one done to what somebody owns', () => {
  const tasks = ['Slay the [[Marsh Lion]].', 'Capture the [[Grey Boar]].', 'Steal the cattle of [[Korvos]].'];
  expect(toldOf({ Arvos: `A hero.\n== Labours ==\n* ${tasks.join('\n* ')}` })).toEqual([
    'arvos captured ~Grey Boar',
    'arvos slew ~Marsh Lion',
  ]);
});

function joined(summaries, texts) {
  const entries = DEITIES.map((one) => ({ ...one, summary: summaries[one.title] ?? '' }));
  return Object.fromEntries(joinSameFigures(entries, relationsOf(texts)).map((one) => [one.id, one]));
}
const SONS = { Melia: infobox({ children: '[[Arvos]], [[Korvos]], [[Quintor]]' }) };

it.each([
  ['The earlier name for the god was Arvos.', SONS, ['korvos']],
  ['He is called Dark, and is sometimes confused with Arvos.', SONS, undefined],
  ['He is also called Arvos.', {}, undefined],
])('joins two pages only if one says so and they share a relative: %s', (summary, texts, sameAs) => {
  expect(joined({ Korvos: summary }, texts).arvos.sameAs).toEqual(sameAs);
});

it('shows one of two counterparts among the relatives of their own culture, yet does not call them one figure', () => {
  const { arvos, quintor, melia, skarn } = joined(
    {},
    {
      ...SONS,
      Arvos: infobox({ roman_equivalent: '[[Quintor]]' }),
      Quintor: infobox({ greek_equivalent: '[[Arvos]]' }),
    },
  );
  expect(arvos.sameAs).toBeUndefined();
  expect([...doublesAmong([quintor, arvos], melia)]).toEqual([['quintor', 'arvos']]);
  for (const subject of [skarn, arvos, undefined]) expect(doublesAmong([quintor, arvos], subject).size).toBe(0);
});
