import { expect, it } from 'vitest';
import { infobox, relationsOf } from './pantheon.js';

/** The parents of Arvos in each account, the usual one first. */
function accountsOf(texts) {
  const births = relationsOf(texts).filter(({ type, target }) => type === 'parent' && target === 'arvos');
  const ranks = [...new Set(births.flatMap(({ accounts }) => accounts))].sort();
  return ranks.map((rank) => births.flatMap(({ source, accounts }) => (accounts.includes(rank) ? source : [])).join());
}

const body = (text) => `A god.\n== Myths ==\n${text}`;

it.each([
  [
    'does not pair across an “or”',
    { Arvos: infobox({ parents: '[[Korvos]], or [[Brennos]] and [[Melia]]' }) },
    ['korvos', 'brennos,melia'],
  ],
  [
    'puts the child’s own page before a stray phrase',
    { Arvos: body('Arvos was the son of Brennos and Melia.'), Korvos: 'Korvos was the father of Arvos.' },
    ['brennos,melia', 'korvos'],
  ],
  [
    'keeps a couple whole though one parent is named more often',
    {
      Arvos: `${infobox({ parents: '[[Brennos]] and [[Melia]]' })}Arvos was the son of Melia. His mother Melia hid him.`,
      Melia: 'Melia was the mother of Arvos.',
    },
    ['brennos,melia'],
  ],
  [
    'joins two who were named apart, if they are a couple',
    { Arvos: 'Arvos was the son of Brennos.', Melia: 'Melia was the wife of Brennos. She was the mother of Arvos.' },
    ['brennos,melia'],
  ],
  [
    'does not make a couple of two who never were one',
    { Arvos: 'Arvos was the son of Brennos.', Melia: 'Melia was the mother of Arvos.' },
    ['brennos', 'melia'],
  ],
  [
    'takes another culture’s version for a rival',
    { Arvos: body('In Roman myth, Arvos was the son of Korvos and Oriel. Arvos was the son of Melia and Brennos.') },
    ['brennos,melia', 'korvos,oriel'],
  ],
])('%s', (_, texts, expected) => expect(accountsOf(texts)).toEqual(expected));

it('quotes the sentence that names both parents', () => {
  const both = 'Arvos was the son of Brennos and Melia, who kept bees.';
  const births = relationsOf({ Arvos: body(`${both} Melia bore Arvos.`) }).filter(({ type }) => type === 'parent');
  expect(births.map(({ evidence }) => evidence[0].quote)).toEqual([both, both]);
});
