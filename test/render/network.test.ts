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
    expect([...'ACDF'].map((id) => THEMES.dark.pantheons.indexOf(colourOf(picture, id)))).toEqual([0, 0, 2, 2]);
  });

  it('colours by connections on request', () => {
    const asked = compose(mixed, { colourBy: 'connections' });
    expect(colourOf(asked, 'A')).toBe(colourOf(asked, 'D'));
    expect(colourOf(asked, 'A')).not.toBe(colourOf(asked, 'B'));
    expect(legendOf(asked)).toEqual(['no link', '1 link']);
  });

  it('puts a parent’s panel no lower than the child’s', () => {
    const nodes = [...nodesOf('ABCDEFG'), ...nodesOf('HIJKLMN', 'norse')];
    const picture = compose(figure(nodes, [edge('N', 'parent', 'A')]));
    expect(picture.diagram.panels).toHaveLength(2);
    expect(cardOf(picture, 'N').box.y).toBeLessThan(cardOf(picture, 'A').box.y);
  });

  it('sets uncles and grandparents above, though no line says so', () => {
    const nodes = [...nodesOf('AB'), node('Child', 'greek', { grandparentIds: ['Gran'] }), node('Gran'), node('Uncle')];
    const edges = [edge('A', 'parent', 'Child'), edge('A', 'sibling', 'Uncle'), edge('Child', 'consort', 'Uncle')];
    const picture = compose(figure(nodes, [...edges, edge('Child', 'consort', 'Gran')]));
    for (const id of ['Gran', 'Uncle'])
      expect(cardOf(picture, id).box.y).toBeLessThan(cardOf(picture, 'Child').box.y - 100);
  });

  it('keeps each generation of a crowd in rows of its own', () => {
    const broods = { A: 'BCDE', B: 'FGHIJK', F: 'LM' };
    const edges = Object.entries(broods).flatMap(([parent, brood]) =>
      [...brood].map((id) => edge(parent, 'parent', id)),
    );
    const picture = compose(figure(nodesOf('MLKJIHGFEDCBA'), edges));
    const heights = (ids) => [...ids].map((id) => centreOf(cardOf(picture, id).box).y);
    expect(Math.max(...heights(broods.A))).toBeLessThan(Math.min(...heights(broods.B)));
    expect(Math.max(...heights(broods.B))).toBeLessThan(Math.min(...heights(broods.F)));
  });

  it('keeps siblings out of the parents’ row', () => {
    const siblings = [...'DEF'].map((id) => edge('C', 'sibling', id));
    const picture = compose(
      figure(nodesOf('ABCDEF'), [edge('A', 'parent', 'C'), edge('B', 'parent', 'C'), ...siblings]),
    );
    for (const id of 'DEF') expect(cardOf(picture, 'A').box.y).toBeLessThan(cardOf(picture, id).box.y - 100);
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
  const BROOD = [...'BCDEF'].map((child) => edge('A', 'parent', child));
  const wordsOn = ({ diagram }) => diagram.lines.flatMap(({ words }) => words?.text ?? []).sort();

  it('lists only what is drawn', () => {
    const edges = [...BROOD, edge('G', 'parent', 'A'), edge('B', 'sibling', 'C'), edge('A', 'equivalent', 'Absent')];
    expect(legendOf(compose(figure(nodesOf('ABCDEFG'), edges)))).toEqual(['parent of']);
  });

  it('names each of a few lines, from either end where it has no arrow, and needs no legend', () => {
    const edges = [edge('A', 'parent', 'B'), edge('B', 'twin', 'C'), edge('C', 'consort', 'D')];
    const picture = compose(figure(nodesOf('ABCD'), edges));
    expect([wordsOn(picture), legendOf(picture)]).toEqual([['parent of', 'partners', 'twins'], []]);
  });

  it('puts words on deeds and on unlike roles among many lines', () => {
    const among = (...edges) => compose(figure(nodesOf('ABCDEFGH'), [...BROOD, ...edges]));
    const mixed = among(edge('B', 'slew', 'C'), edge('B', 'war', 'G'), edge('C', 'sea', 'H'));
    expect(wordsOn(mixed)).toEqual(['sea', 'slew', 'war']);
    const oneRole = among(edge('B', 'war', 'G'));
    expect([wordsOn(oneRole), legendOf(oneRole)]).toEqual([[], ['parent of', 'same role: war']]);
  });

  it('names the tie between two subjects among many lines', () => {
    const edges = [...BROOD, edge('B', 'twin', 'C')];
    expect(wordsOn(compose(figure(nodesOf('ABCDEF'), edges, { focus: ['B', 'C'] })))).toContain('twins');
  });

  it('says once what many arrows share', () => {
    const picture = compose(
      figure(
        nodesOf('ABCDEFG'),
        [...'BCDEFG'].map((id) => edge(id, 'avatar', 'A')),
      ),
    );
    expect([wordsOn(picture), legendOf(picture), faultsOf(picture)]).toEqual([['avatar of'], [], []]);
  });

  it('dashes a rarer account and nothing else', () => {
    const usual = [
      edge('A', 'parent', 'C'),
      edge('A', 'consort', 'B'),
      edge('C', 'sibling', 'D'),
      edge('D', 'equivalent', 'E'),
    ];
    const picture = compose(figure(nodesOf('ABCDEF'), [...usual, edge('B', 'parent', 'C', { disputed: true })]));
    const dashed = readXml(toSvg({ ...picture, legend: [] })).filter(
      ({ attributes }) => attributes['stroke-dasharray'],
    );
    expect([drawnEdges(picture).length, picture.diagram.lines.length, dashed.length]).toEqual([5, 5, 1]);
    expect(legendOf(picture)).toContain('in some accounts');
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

  it('first loses the siblings that a drawn parent implies, which needs no note', () => {
    const siblings = pairsOf('BCD').map(([a, b]) => edge(a, 'sibling', b));
    const picture = compose(figure(nodesOf('ABCDE'), [...STAR, ...siblings, edge('D', 'sibling', 'E')]));
    expect(drawnEdges(picture)).toHaveLength(4);
    expect(picture.notes.map(({ text }) => text)).toEqual(['Source: a test']);
  });

  it('then loses the weakest relations, counts them, and leaves nobody alone', () => {
    const edges = pairsOf('ABCDEFGHIJ').map(([a, b]) => edge(a, 'equivalent', b));
    const picture = compose(figure(nodesOf('ABCDEFGHIJ'), edges));
    const drawn = drawnEdges(picture);
    expect(drawn.length).toBeLessThan(20);
    expect(picture.leftOut).toBe(`Not shown: ${45 - drawn.length} other connections.`);
    expect(new Set(drawn.flatMap(({ source, target }) => [source, target])).size).toBe(10);
  });

  it('never draws a rarer account while it drops a usual one, however well attested', () => {
    const edges = pairsOf('ABCDEFGH').map(([a, b], index) =>
      index % 2 ? edge(a, 'parent', b, { disputed: true, support: 50 }) : edge(a, 'slew', b, { support: 1 }),
    );
    const drawn = drawnEdges(compose(figure(nodesOf('ABCDEFGH'), edges)));
    expect(drawn.length).toBeGreaterThan(7);
    expect(drawn.filter(({ disputed }) => disputed)).toEqual([]);
  });

  it('leaves out and counts a lesser line that would run the length of the picture', () => {
    const ids = [...'ABCDEFGHIJKL'];
    const lineage = ids.slice(1).map((id, at) => edge(ids[at], 'parent', id));
    const far = edge('A', 'consort', 'L');
    const given = figure(nodesOf(ids), [...lineage, far]);
    expect([drawnEdges(compose(given)).length, compose(given).leftOut]).toEqual([11, 'Not shown: 1 other connection.']);
    expect(drawnEdges(compose({ ...given, focus: ['L'] }))).toContain(far);
  });

  it('keeps the edge from the subject to the answer, however weak', () => {
    const asked = edge('A', 'war', 'J', { disputed: true });
    const edges = pairsOf('ABCDEFGHIJ').map(([a, b]) => edge(a, 'equivalent', b));
    const picture = compose(figure(nodesOf('ABCDEFGHIJ'), [...edges, asked], { focus: ['A'], answerIds: ['J'] }));
    expect(drawnEdges(picture)).toContain(asked);
  });

  it('keeps the deity asked about among hundreds, and names the best known of the rest', () => {
    const nodes = Array.from({ length: 300 }, (_, index) =>
      node(`D${index}`, 'greek', { prominence: 1 - index / 300 }),
    );
    const picture = compose(figure(nodes, [], { focus: ['D299'] }));
    expect(cardOf(picture, 'D299')).toBeDefined();
    expect(picture.leftOut).toBe('Not shown: 240 more (D59, D60, D61…).');
    expect(picture.altText.length).toBeLessThanOrEqual(1024);
    expect(faultsOf(picture)).toEqual([]);
  });

  it('says nothing when all is drawn', () => {
    expect(compose(figure(nodesOf('ABCD'), STAR)).leftOut).toBeUndefined();
  });
});
