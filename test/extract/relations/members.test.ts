import { describe, expect, it } from 'vitest';
import { DEITIES, entry, infobox, relationsOf, told } from './pantheon.js';

const ENTRIES = [
  ...DEITIES,
  entry('Wardens', 'unknown', 'greek', [], 'group'),
  entry('Grull', 'unknown', 'greek', ['Grulls'], 'creature'),
];

const membersIn = (texts) => relationsOf(texts, ENTRIES).filter(({ kind }) => kind === 'member');
const usualIn = (texts) => membersIn(texts).flatMap(({ source, accounts }) => (accounts.includes(0) ? source : []));

describe('a group’s own page', () => {
  it.each([
    ['a sentence', 'The Wardens were [[Arvos]], [[Melia]] and Ulmo.'],
    ['an apposition', 'The three Wardens, [[Arvos]], [[Melia]] and Ulmo, kept the gate.'],
    [
      'a table with titles',
      '== The Wardens of the gate ==\n{|\n! Name !! Side\n|-\n| [[Arvos]] The Cold || north\n|-\n| [[Melia]] Goddess of Ash || east\n|-\n| Ulmo || west\n|}',
    ],
    ['a list', 'The Wardens were:\n* [[Arvos]]\n* [[Melia]], a nymph\n* Ulmo son of nobody'],
    ['a list with glosses', 'They had no cult. They were:\n* [[Arvos]]\n* [[Melia]]\n* Ulmo (Ulm) "Deep"'],
    [
      'sections',
      'Old gods.\n== Arvos ==\n[[Arvos]] is cold.\n== Melia ==\n[[Melia]] is warm.\n== Ulmo (Ulm) ==\nUlmo was wet.',
    ],
  ])('gives members in %s', (_, text) => {
    expect(usualIn({ Wardens: text }).sort()).toEqual(['arvos', 'melia', '~Ulmo']);
  });

  it('goes on past a band among the names, and takes a member who is named like the group', () => {
    expect(usualIn({ Wardens: 'The Wardens were [[Arvos]], the [[Four Ulmos]], [[Melia]] and Tor.' })).toHaveLength(4);
    expect(usualIn({ Wardens: 'Their names were Warden, Vaja and Tor.' })).toHaveLength(3);
  });

  it('gives a pair', () => {
    expect(usualIn({ Wardens: 'They are named [[Arvos]] and Ulmo.' })).toHaveLength(2);
    expect(usualIn({ Wardens: 'The Wardens were [[Arvos]] and Ulmo.' }).sort()).toEqual(['arvos', '~Ulmo']);
  });

  it.each([
    'The parents of the Wardens were [[Arvos]], [[Melia]] and Ulmo.',
    'The Wardens fought against [[Arvos]], [[Melia]] and Ulmo.',
    'The Wardens were not [[Arvos]], [[Melia]] and Ulmo.',
  ])('finds none in “%s”', (text) => expect(membersIn({ Wardens: text })).toEqual([]));

  it('keeps a rival list, and a member’s own claim, apart from a whole one', () => {
    const texts = {
      Wardens:
        'The Wardens were [[Arvos]], [[Melia]] and Ulmo.\n== Names ==\nIn some accounts the Wardens were [[Arvos]], [[Oriel]] and Tarn.',
      Korvos: 'Korvos was one of the [[Wardens]].',
    };
    expect(membersIn(texts)).toHaveLength(6);
    expect(usualIn(texts).sort()).toEqual(['arvos', 'melia', '~Ulmo']);
  });
});

it('gives members to a kind of creature, but not to a single beast', () => {
  const roll = 'They were three: Ulmo, Tarn and Vesk.';
  expect(usualIn({ Grull: `${'Men feared the Grulls. '.repeat(5)}${roll}` })).toHaveLength(3);
  expect(membersIn({ Grull: `The Grull had heads. ${roll}` })).toEqual([]);
});

describe('a group with no page', () => {
  it('is gathered from its members’ pages, if there are several', () => {
    const Arvos = 'Arvos is presented as one of the Tellin.';
    const Melia = infobox({ member_of: 'Tellin' });
    expect(told(membersIn({ Arvos, Melia }))).toEqual(['arvos member of ~Tellin', 'melia member of ~Tellin']);
    expect(membersIn({ Arvos })).toEqual([]);
  });

  it('is read from a list on any page', () => {
    const Korvos = 'He founded the Tetrad, consisting of Arvos and Melia, Ulmo and Oriel.';
    expect(usualIn({ Korvos }).sort()).toEqual(['arvos', 'melia', 'oriel', '~Ulmo']);
  });
});
