import { describe, expect, it } from 'vitest';
import { centreOf } from '../../src/render/layout/geometry.js';
import { compose } from '../../src/render/svg/compose.js';
import { toSvg } from '../../src/render/svg/to-svg.js';
import { THEMES } from '../../src/render/theme.js';
import { faultsOf } from './faults.js';
import { edge, figure, node } from './figures.js';
import { readXml } from './read-xml.js';

const nodesOf = (letters, culture = 'greek') => [...letters].map((name) => node(name, culture));
const legendOf = ({ legend }) => legend.map(({ label }) => label.text);
const cardOf = ({ diagram }, id) => diagram.cards.find((card) => card.node.id === id);
const colourOf = (picture, id) => picture.colouring.of(cardOf(picture, id).node);
const drawnEdges = ({ diagram }) => diagram.lines.flatMap(({ edges }) => edges);
const STAR = [...'BCD'].map((child) => edge('A', 'parent', child));

describe('colours and groups', () => {
  const mixed = figure([...nodesOf('ABC'), ...nodesOf('DEF', 'norse')], [edge('A', 'equivalent', 'D')]);

  it('gives each pantheon a panel and a colour', () => {
    const picture = compose(mixed);
    const panelOf = (id) => {
      const { x, y } = centreOf(cardOf(picture, id).box);
      const holds = ({ box }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
      return picture.diagram.panels.find(holds).caption.text;
    };
    expect([...'ABCDEF'].map(panelOf)).toEqual(['GREEK', 'GREEK', 'GREEK', 'NORSE', 'NORSE', 'NORSE']);
    expect([...'ACDF'].map((id) => THEMES.dark.pantheons.indexOf(colourOf(picture, id)))).toEqual([0, 0, 1, 1]);
  });

  it('colours by connections on request, or when there is one pantheon', () => {
    const asked = compose(mixed, { colourBy: 'connections' });
    expect(colourOf(asked, 'A')).toBe(colourOf(asked, 'D'));
    expect(colourOf(asked, 'A')).not.toBe(colourOf(asked, 'B'));
    expect(legendOf(compose(figure(nodesOf('ABCD'), STAR)))).toEqual(['parent of', '1 link', '3 links']);
  });

  it('makes the best connected larger, and sets a parent above the children', () => {
    const picture = compose(figure(nodesOf('BCDA'), STAR));
    for (const child of 'BCD') {
      expect(cardOf(picture, 'A').box.width).toBeGreaterThan(cardOf(picture, child).box.width);
      expect(cardOf(picture, 'A').box.y).toBeLessThan(cardOf(picture, child).box.y - 100);
    }
  });

  it('packs unconnected deities in even rows', () => {
    const centres = compose(figure(nodesOf('ABCDEFGHIJKL'))).diagram.cards.map(({ box }) => centreOf(box));
    const [columns, rows] = ['x', 'y'].map((axis) => new Set(centres.map((centre) => centre[axis])).size);
    expect(columns * rows).toBe(12);
    expect(Math.min(columns, rows)).toBeGreaterThan(1);
  });
});

describe('lines and their legend', () => {
  it('lists only what is drawn', () => {
    const edges = [...STAR, edge('B', 'sibling', 'C'), edge('A', 'equivalent', 'Absent')];
    const legend = legendOf(compose(figure(nodesOf('ABCD'), edges), { colourBy: 'pantheon' }));
    expect(legend).toEqual(['parent of', 'Greek']);
  });

  it('explains doubt, a missing page and width when they are drawn', () => {
    const nodes = [...nodesOf('AB'), node('C', '', { hasPage: false })];
    const edges = [edge('A', 'consort', 'B', { distance: 0.2 }), edge('A', 'parent', 'C', { disputed: true })];
    expect(legendOf(compose(figure(nodes, edges)))).toEqual(
      expect.arrayContaining(['consort', 'traditions differ', 'no page', 'thicker: more alike']),
    );
  });

  it('puts words on a line wherever the legend does not say it all', () => {
    const wordsOn = (edges) =>
      compose(figure(nodesOf('ABCD'), edges)).diagram.lines.flatMap(({ words }) => words?.text ?? []);
    const slaying = edge('A', 'slew', 'B', { type: 'other' });
    expect(wordsOn([slaying, edge('B', 'war', 'C'), edge('C', 'sea', 'D')]).sort()).toEqual(['sea', 'slew', 'war']);
    expect(wordsOn([edge('A', 'sibling', 'B', { disputed: true })])).toEqual(['?']);
    const oneRole = [edge('A', 'war', 'B'), edge('B', 'consort', 'C')];
    expect(wordsOn(oneRole)).toEqual([]);
    expect(legendOf(compose(figure(nodesOf('ABCD'), oneRole)))).toContain('shared role: war');
  });

  it('makes the closer pair’s line plainly thicker, however narrow the range', () => {
    const edges = [edge('A', 'equivalent', 'B', { distance: 0.41 }), edge('C', 'equivalent', 'D', { distance: 0.5 })];
    const picture = compose(figure(nodesOf('ABCD'), edges));
    const widths = readXml(toSvg(picture))
      .filter(({ attributes }) => attributes.stroke === THEMES.dark.lines.equivalent)
      .map(({ attributes }) => Number(attributes['stroke-width']));
    const [close, far] = edges.map((each) => widths[drawnEdges(picture).indexOf(each)]);
    expect(close).toBeGreaterThan(2 * far);
  });
});

describe('a dense graph', () => {
  const pairsOf = (letters) => [...letters].flatMap((a, at) => [...letters.slice(at + 1)].map((b) => [a, b]));

  it('first loses the siblings that a drawn parent implies, and says so', () => {
    const siblings = pairsOf('BCD').map(([a, b]) => edge(a, 'sibling', b));
    const picture = compose(figure(nodesOf('ABCDE'), [...STAR, ...siblings, edge('D', 'sibling', 'E')]));
    expect(drawnEdges(picture)).toHaveLength(4);
    expect(picture.notes.map(({ text }) => text)).toEqual(['Not drawn: 3 implied sibling links.', 'Source: a test']);
  });

  it('then loses lesser relations, counts them, and leaves nobody alone', () => {
    const edges = pairsOf('ABCDEFGHIJ').map(([a, b]) => edge(a, 'equivalent', b));
    const picture = compose(figure(nodesOf('ABCDEFGHIJ'), edges));
    const drawn = drawnEdges(picture);
    expect(drawn.length).toBeLessThan(20);
    expect(picture.leftOut).toBe(`Not drawn: ${45 - drawn.length} lesser relations.`);
    expect(new Set(drawn.flatMap(({ source, target }) => [source, target])).size).toBe(10);
  });

  it('keeps the deity asked about among hundreds, and names the best known of the rest', () => {
    const nodes = Array.from({ length: 300 }, (_, index) =>
      node(`D${index}`, 'greek', { prominence: 1 - index / 300 }),
    );
    const picture = compose(figure(nodes, [], { focus: ['D299'] }));
    expect(cardOf(picture, 'D299')).toBeDefined();
    expect(picture.leftOut).toBe('Not drawn: 240 more deities (D59, D60, D61…).');
    expect(picture.altText.length).toBeLessThanOrEqual(1024);
    expect(faultsOf(picture)).toEqual([]);
  });

  it('says nothing when all is drawn', () => {
    expect(compose(figure(nodesOf('ABCD'), STAR)).leftOut).toBeUndefined();
  });
});
