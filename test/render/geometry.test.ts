import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ENTRY_TYPES } from '../../src/lore/entry.js';
import { compose } from '../../src/render/svg/compose.js';
import { wellFormed } from '../../src/render/well-formed.js';
import { faultsOf, storyFaultsOf } from './faults.js';
import { edge, figure, node } from './figures.js';

const NAMES = [
  'El',
  'Njörðr',
  'Ištaran',
  'Tlāloc',
  'Baʿal',
  'Ḫepat',
  'Ἥφαιστος',
  'Huitzilopochtli',
  'Ame-no-Minakanushi',
];
const LONG_NAMES = ['Tlahuizcalpantecuhtli', 'Queen Mother of the Western Mountains', 'W'.repeat(60), '天照大神'];
const WHOLE_NAMES = [...NAMES, ...LONG_NAMES.slice(0, 2)];
const CULTURES = [
  'greek',
  'norse',
  'mesopotamian',
  'canaanite',
  'egyptian',
  'hindu',
  'aztec',
  'a-very-long-name-for-a-culture',
  '',
];
const KINDS = [
  'parent',
  'parent',
  'parent',
  'consort',
  'consort',
  'sibling',
  'equivalent',
  'war',
  'underworld',
  'slew',
  'step',
  'member',
];

const entries = (cultures) =>
  fc.record({
    name: fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...NAMES) },
      fc.constantFrom(...LONG_NAMES),
      fc.string({ unit: 'grapheme', maxLength: 30 }),
    ),
    type: fc.constantFrom('deity', 'deity', ...ENTRY_TYPES),
    culture: fc.constantFrom(...CULTURES.slice(0, cultures)),
    roles: fc.subarray(['sky', 'agriculture', 'underworld']),
    prominence: fc.double({ min: 0, max: 1, noNaN: true }),
    hasPage: fc.constantFrom(true, true, true, false),
  });

const relations = (count) =>
  fc.record({
    from: fc.nat(count - 1),
    to: fc.noBias(fc.nat(count - 1)),
    kind: fc.constantFrom(...KINDS),
    distance: fc.option(fc.double({ min: 0, max: 1, noNaN: true })),
    disputed: fc.constantFrom(false, false, true),
  });

const figures = (least, most, shape) =>
  fc
    .noBias(fc.tuple(fc.integer({ min: least, max: most }), fc.integer({ min: 1, max: CULTURES.length })))
    .chain(([count, cultures]) =>
      fc
        .tuple(
          fc.array(entries(cultures), { minLength: count, maxLength: count }),
          fc.array(relations(count), { maxLength: count * 3, size: 'max' }),
          fc.string({ unit: 'grapheme-ascii', maxLength: 300, size: 'max' }),
        )
        .map(([members, facts, title]) => {
          const nodes = members.map(({ name, culture, ...more }, index) =>
            node(name, culture, { id: `n${index}`, ...more }),
          );
          const edges = (shape === 'chain' ? facts.slice(0, count - 1) : facts).map(
            ({ from, to, kind, ...more }, index) => {
              // Few groups, so that each has several members.
              const ends = [from, kind === 'member' ? to % 3 : to];
              const [source, target] = shape === 'chain' ? [index + (from % 2), index + 1 - (from % 2)] : ends;
              const evidence = [{ quote: 'So it is told.', url: '', page: '', tradition: 'A Poet' }];
              return edge(`n${source}`, kind, `n${target}`, {
                ...more,
                evidence,
              });
            },
          );
          return figure(nodes, edges, { title, shape, focus: ['n0'], answerIds: count % 2 ? ['n1'] : undefined });
        }),
    );

function check(given) {
  const picture = compose(given);
  const { cards, lines } = picture.diagram;
  expect(faultsOf(picture)).toEqual([]);
  expect(storyFaultsOf(picture, wellFormed(given.graph))).toEqual([]);
  const { nodes, edges } = wellFormed(given.graph);
  const hasEdge = ({ id }) => edges.some(({ source, target }) => source === id || target === id);
  if (given.shape !== 'family') {
    expect(cards.map(({ node }) => node)).toEqual(
      expect.arrayContaining(given.answerIds ? nodes.filter(hasEdge) : nodes),
    );
  }
  if (given.shape === 'chain') expect(lines).toHaveLength(given.graph.edges.length);
  const letters = (text) => text.replace(/[ -]/g, '');
  for (const { node, name } of cards.filter(({ node }) => WHOLE_NAMES.includes(node.name))) {
    expect(letters(name.map(({ text }) => text).join(''))).toBe(letters(node.name));
  }
  if (cards.length > 20) return picture;
  const smallestName = Math.min(...cards.flatMap(({ name }) => name.map(({ size }) => size)));
  expect((smallestName * picture.scale * 500) / picture.width).toBeGreaterThanOrEqual(9);
  return picture;
}

describe('random graphs with long and accented names', () => {
  it.each([
    ['network', 1, 6, 40],
    ['network', 7, 20, 50],
    ['network', 21, 40, 15],
    ['family', 1, 40, 40],
    ['chain', 2, 9, 30],
  ])(
    'a %s of %i to %i has parents above children, no overlap, no cut text, no line through a card, and legible names',
    (shape, least, most, numRuns) => {
      fc.assert(
        fc.property(figures(least, most, shape), (given) => void check(given)),
        { seed: 77, numRuns, endOnFailure: true },
      );
    },
  );

  it('a card with many like arrows keeps them all, whatever else is drawn', () => {
    const stars = fc.tuple(figures(3, 20, 'network'), fc.constantFrom('parent', 'slew'), fc.boolean(), fc.nat(3));
    const checkStar = ([given, kind, isInward, others]) => {
      const { nodes, edges } = given.graph;
      const arrows = nodes.slice(1).map(({ id }) => (isInward ? edge(id, kind, 'n0') : edge('n0', kind, id)));
      const answerIds = nodes.slice(1).map(({ id }) => id);
      const star = { ...given, answerIds, graph: { nodes, edges: [...edges.slice(0, others), ...arrows] } };
      const drawn = check(star).diagram.lines.flatMap((line) => line.edges);
      if (others === 0) expect(drawn).toHaveLength(arrows.length);
    };
    fc.assert(fc.property(stars, checkStar), { seed: 5, numRuns: 25, endOnFailure: true });
  });

  it('would notice a parent moved below its child, and a usual parent’s line dropped', () => {
    const given = figure([node('A'), node('B')], [edge('A', 'parent', 'B')]);
    const picture = compose(given);
    expect(storyFaultsOf(picture, given.graph)).toEqual([]);
    picture.diagram.cards[0].box.y += 1000;
    picture.diagram.lines.pop();
    expect(storyFaultsOf(picture, given.graph)).toEqual(['A is not above its child B', 'A has no line to its child B']);
  });

  it('would notice a card moved onto a line', () => {
    const picture = compose(figure([node('A'), node('B'), node('C')], [edge('A', 'parent', 'B')]));
    const [start] = picture.diagram.lines[0].points;
    Object.assign(picture.diagram.cards[2].box, { x: start.x - 20, y: start.y - 5 });
    expect(faultsOf(picture)).toEqual(
      expect.arrayContaining(['A parent B runs through card C', 'card A overlaps card C', 'C spills']),
    );
  });
});
