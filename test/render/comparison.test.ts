import { expect, it } from 'vitest';
import { colouringFor, pantheonColour } from '../../src/render/colouring.js';
import { composeComparison } from '../../src/render/svg/comparison.js';
import { THEMES } from '../../src/render/theme.js';
import { svg } from '../../src/render/worker.js';

const node = (name, culture) => ({ id: name, type: 'deity', name, cultures: [culture], roles: [], hasPage: true });
const cell = (...texts) => ({ items: texts.map((text, at) => ({ text, isShared: at === 0 })), unshown: texts.length });
function figureOf(first, second, words) {
  const nodes = [node(first, 'greek'), node(second, 'aztec')];
  const rows = [
    { heading: 'Roles', cells: [cell(...words), cell(words[0])] },
    { heading: 'Consorts', cells: [cell(), cell(...words)] },
  ];
  const table = { subjects: nodes, rows, links: [`${first} is equated with ${second}`] };
  return { title: '', graph: { nodes, edges: [] }, shape: 'comparison', table, focus: [], credit: 'A credit' };
}
const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height - 0.5 && b.y < a.y + a.height - 0.5;

it.each([
  ['short', figureOf('Arvos', 'Quintor', ['War', 'Sky', 'Spear'])],
  [
    'long',
    figureOf('Tlahuizcalpantecuhtli of the Dawn', 'W'.repeat(300), ['A chariot '.repeat(20), 'M'.repeat(90), '天照']),
  ],
])('keeps %s words of a comparison apart and inside the picture', (_, figure) => {
  const { labels, height } = composeComparison(figure, figure.table, {});
  const boxes = labels.map(({ label }) => label.box);
  expect(boxes.length).toBeGreaterThan(12);
  expect(boxes.filter((box) => boxes.some((other) => other !== box && meet(box, other)))).toEqual([]);
  expect(boxes.filter((box) => box.x < 0 || box.x + box.width > 1400 || box.y + box.height > height)).toEqual([]);
});

it('describes a comparison in its alt text, and keeps a page’s words text', () => {
  const markup = svg({ figure: figureOf('Arvos', 'Quintor', ['<b>War']), options: {} });
  expect(markup).toContain('Roles: Arvos, &lt;b&gt;War; Quintor, &lt;b&gt;War. Consorts: Arvos, none given;');
  expect(markup).not.toContain('<b>');
});

it('gives a pantheon the same colour whoever else is drawn', () => {
  const nodes = ['norse', 'greek', 'aztec'].map((culture) => node(culture, culture));
  const colours = (drawn) => nodes.map(colouringFor({ nodes: drawn, edges: [] }, THEMES.dark, 'pantheon').of);
  expect(colours(nodes.toReversed())).toEqual(colours(nodes));
  expect(new Set([...colours(nodes), pantheonColour('', THEMES.dark)]).size).toBe(4);
});
