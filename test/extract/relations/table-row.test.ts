import { expect, it } from 'vitest';
import { toldBy } from './pantheon.js';

const table = (heading, columns, row) =>
  `A god.\n== ${heading} ==\n{| class="wikitable"\n! ${columns.join(' !! ')}\n|-\n| ${row.join(' || ')}\n|}`;

it('reads children with their other parent, trusting only links', () => {
  expect(toldBy('Arvos', table('Offspring', ['Mother', 'Children'], ['[[Melia]]', '[[Korvos]], First Brood']))).toEqual(
    ['arvos father of korvos', 'arvos had a child with melia', 'melia mother of korvos'],
  );
});

it("leaves a table that is not of the deity's own children", () => {
  const row = ['[[Brennos]]', '[[Korvos]]'];
  expect(toldBy('Arvos', table('Offspring', ['Father', 'Children'], row))).toEqual([]);
  expect(toldBy('Arvos', table('Kings of the coast', ['Consort', 'Children'], row))).toEqual([]);
});
