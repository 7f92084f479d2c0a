import { describe, expect, it } from 'vitest';
import { centreOf } from '../../src/render/layout/geometry.js';
import { compose } from '../../src/render/svg/compose.js';
import { faultsOf } from './faults.js';
import { edge, figure, node } from './figures.js';

/** The tree of "Me", with every name that the edges hold. */
function treeOf(edges) {
  const names = new Set(['Me', ...edges.flatMap(({ source, target }) => [source, target])]);
  const picture = compose(
    figure(
      [...names].map((name) => node(name)),
      edges,
      { shape: 'family', focus: ['Me'] },
    ),
  );
  expect(faultsOf(picture)).toEqual([]);
  const { cards, panels, lines } = picture.diagram;
  const at = (id) => centreOf(cards.find((card) => card.node.id === id).box);
  const rowOf = (id) => panels.findLast(({ box }) => box.y < at(id).y).caption.text;
  return { picture, cards, lines, at, rowOf };
}

const childrenOf = (parent, count) =>
  Array.from({ length: count }, (_, index) => edge(parent, 'parent', `${parent}${index}`));
const line = (...names) => names.slice(1).map((child, index) => edge(names[index], 'parent', child));

describe('a family tree', () => {
  it('has a captioned row for each generation', () => {
    const { rowOf } = treeOf([...line('Gran', 'Mum', 'Me', 'Son', 'Baby'), edge('Me', 'sibling', 'Sis')]);
    expect(['Gran', 'Mum', 'Sis', 'Son', 'Baby'].map(rowOf)).toEqual([
      'GRANDPARENTS',
      'PARENTS',
      'SIBLINGS',
      'CHILDREN',
      'GRANDCHILDREN',
    ]);
  });

  it('sets partners side by side, and hangs their child from the line between them', () => {
    const { at, cards, lines } = treeOf([
      ...['Sis', 'Bro'].map((name) => edge('Me', 'sibling', name)),
      edge('Me', 'consort', 'Wife'),
      ...['Me', 'Wife'].map((parent) => edge(parent, 'parent', 'Son')),
    ]);
    const [left, right] = [at('Me').x, at('Wife').x].sort((a, b) => a - b);
    expect(at('Wife').y).toBe(at('Me').y);
    expect(cards.filter(({ node: { id } }) => at(id).y === at('Me').y && at(id).x > left && at(id).x < right)).toEqual(
      [],
    );
    const [knot] = lines.find(({ edges }) => edges.length === 2).points;
    expect([knot.x > left, knot.x < right, knot.y]).toEqual([true, true, at('Me').y]);
  });

  it('sets the best-attested of many partners beside the subject, and leaves out a barely attested one', () => {
    const lovers = ['Ada', 'Bea', 'Cleo', 'Dot'].map((name) => edge('Me', 'consort', name, { support: 4 }));
    const others = [edge('Me', 'consort', 'Wife', { support: 30 }), edge('Me', 'consort', 'Rumour', { support: 0.25 })];
    const { at, cards } = treeOf([...lovers, ...others, ...childrenOf('Me', 20)]);
    const row = cards.map(({ node: { id } }) => id).filter((id) => at(id).y === at('Me').y);
    const order = row.sort((a, b) => at(a).x - at(b).x);
    expect(Math.abs(order.indexOf('Wife') - order.indexOf('Me'))).toBe(1);
    expect(cards.map(({ node: { id } }) => id)).not.toContain('Rumour');
  });

  it('draws every tradition of the parents, and names whose it is', () => {
    const evidence = [{ quote: 'So it is told.', url: '', page: '', tradition: 'A Poet' }];
    const { lines, picture } = treeOf([
      ...line('Dad', 'Me'),
      ...line('Mum', 'Me'),
      edge('Sky', 'parent', 'Me', { disputed: true, evidence }),
    ]);
    expect(lines).toHaveLength(3);
    expect(lines.flatMap(({ words }) => words?.text ?? [])).toEqual(['A Poet']);
    expect(picture.legend.map(({ label }) => label.text)).toContain('in some accounts');
  });

  it('sets a child who is also a partner below the parent and above their children, with solid lines to both', () => {
    const brood = ['Tot', 'Imp', 'Kid'].flatMap((child) => [...line('Me', child), ...line('Son', child)]);
    const { at, lines, rowOf } = treeOf([...line('Me', 'Son'), edge('Me', 'consort', 'Son'), ...brood]);
    expect([at('Me').y < at('Son').y, at('Son').y < at('Tot').y, rowOf('Son')]).toEqual([true, true, 'CHILDREN']);
    expect(lines.flatMap(({ edges }) => edges)).toHaveLength(8);
  });

  it('hangs several children from both parents by one trunk, though no page calls the two partners', () => {
    const { lines } = treeOf(['Mum', 'Dad'].flatMap((parent) => [...line(parent, 'Me'), ...line(parent, 'Sis')]));
    expect(lines.map(({ edges }) => edges.length).sort()).toEqual([1, 2, 2]);
  });

  it('draws each member of a cycle once, without the arrow that would climb', () => {
    const { cards, lines } = treeOf([
      ...line('Me', 'Son', 'Baby', 'Me'),
      edge('Me', 'consort', 'Son'),
      edge('Me', 'parent', 'Me'),
    ]);
    expect(cards).toHaveLength(3);
    expect(lines.flatMap(({ edges }) => edges)).toHaveLength(3);
  });

  it('keeps a grandchild with the grandchildren when one tradition makes them a child', () => {
    const { rowOf } = treeOf([
      ...line('Me', 'Son', 'Baby'),
      ...line('Son', 'Tot'),
      edge('Me', 'parent', 'Baby', { disputed: true }),
    ]);
    expect(rowOf('Baby')).toBe('GRANDCHILDREN');
  });

  it('keeps a descendant below, though they are also a partner’s parent', () => {
    const { rowOf } = treeOf([...line('Me', 'Son', 'Baby', 'Lover'), edge('Me', 'consort', 'Lover')]);
    expect(rowOf('Baby')).toBe('GRANDCHILDREN');
  });

  it('keeps a grandmother above, though a lesser tale gives the two a child or two', () => {
    const brood = ['Tot', 'Imp'].flatMap((child) => [...line('Me', child), ...line('Gran', child)]);
    const { rowOf } = treeOf([...line('Gran', 'Dad', 'Me'), edge('Me', 'consort', 'Gran'), ...brood]);
    expect(rowOf('Gran')).toBe('GRANDPARENTS');
  });

  it('draws as many of fifty children as read, each with a line, and counts the rest', () => {
    const { picture, cards, lines } = treeOf(childrenOf('Me', 50));
    expect(cards.length).toBeGreaterThanOrEqual(19);
    expect(lines).toHaveLength(cards.length - 1);
    expect(picture.leftOut).toMatch(`Not shown: ${51 - cards.length} more relatives`);
  });

  it('finds room for the furthest generation, however crowded the nearer ones are', () => {
    const { rowOf } = treeOf([...childrenOf('Me', 50), ...childrenOf('Me0', 20), ...line('Me49', 'Baby', 'Tot')]);
    expect(rowOf('Tot')).toBe('GREAT-GRANDCHILDREN');
  });
});
