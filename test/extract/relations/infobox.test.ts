import { expect, it } from 'vitest';
import { infobox, relationsOf, toldBy } from './pantheon.js';

it.each([
  [{ children: '{{hlist|[[Korvos]]|[[Oriel]]}}' }, 'arvos father of korvos', 'arvos father of oriel'],
  [{ children: '{{plainlist|\n* [[Korvos]]\n* Thrax\n}}' }, 'arvos father of korvos', 'arvos father of ~Thrax'],
  [{ siblings: '[[Korvos]]<br>[[Oriel]] (twin)' }, 'arvos brother of korvos', 'arvos twin brother of oriel'],
  [{ father: '[[Brennos]]<ref>[[Korvos]], Hymns</ref>' }, 'brennos father of arvos'],
  [{ parents: '[[Melia]] (mother), [[Oriel]] (step-mother)' }, 'melia mother of arvos', 'oriel stepmother of arvos'],
  [{ children: '[[Korvos]] by [[Melia]]' }, 'arvos father of korvos', 'arvos had a child with melia'],
  [{ consort: 'A daughter of [[Brennos]], [[Melia]]' }, 'arvos consort of melia'],
  [{ consort: '[[Melia]], 900 Lesser queens' }, 'arvos consort of melia'],
  [
    { siblings: '\n* [[Korvos]]\n* Half-siblings\n** [[Oriel]]' },
    'arvos brother of korvos',
    'arvos half-brother of oriel',
  ],
  [{ Roman_equivalent: '[[Quintor]]' }, 'arvos counterpart of quintor'],
  [{ equivalent3: 'Skarn', equivalent3_type: 'Norse' }, 'arvos counterpart of skarn'],
  [{ affiliation: 'Avatar of [[Brennos]], [[Melia]]' }, 'arvos avatar of brennos'],
  [{ parents: 'None', abode: '[[Melia]]', symbol: '[[Korvos]]' }],
])('reads %j', (fields, ...expected) => {
  expect(toldBy('Arvos', infobox(fields))).toEqual(expected.sort());
});

it('gives each version of the parents its own source', () => {
  const parents = '[[Brennos]] and [[Melia]] (Hesiod) or [[Korvos]] (according to Philon)';
  const found = relationsOf({ Arvos: infobox({ parents }) }).filter(({ type }) => type === 'parent');
  expect(found.map(({ source, evidence }) => [source, evidence[0].tradition])).toEqual([
    ['brennos', 'Hesiod'],
    ['korvos', 'Philon'],
    ['melia', 'Hesiod'],
  ]);
});

it('quotes the whole field, with its label', () => {
  const [{ evidence }] = relationsOf({ Arvos: infobox({ consort: '[[Melia]]' }) });
  expect(evidence).toEqual([{ quote: 'Consort: Melia', page: 'Arvos', url: 'https://wiki.example/Arvos' }]);
});
