import { button, byId, element } from './elements.js';
import { lineSign } from './signs.js';
import { tinted } from './theme.js';
import { shapeOf, type View } from './view.js';

const SHAPE_NAMES = { diamond: 'hero or creature', square: 'group, place or thing' };

/** A switch for each culture and each kind of relation in the graph; they double as its legend. */
export function showFilters(view: View, onChange: () => void): void {
  const toggle = (hidden: Set<string>, value: string, ...label: (Node | string)[]): HTMLElement => {
    const made = button(
      () => {
        if (!hidden.delete(value)) hidden.add(value);
        made.ariaPressed = String(!hidden.has(value));
        onChange();
      },
      ...label,
    );
    made.ariaPressed = String(!hidden.has(value));
    return made;
  };
  const key = (sign: HTMLElement, meaning: string): HTMLElement => element('span', 'key', sign, meaning);
  const [nodes, edges] = [[...view.nodes.values()], [...view.edges.values()]];
  const { steps, lines } = view.data;
  const entries = nodes.filter(({ hasPage }) => hasPage);
  const cultures = [...new Map(entries.map((node) => [node.pantheon, node.colour]))].map(([pantheon, colour]) => {
    const isColouredByLinks = steps.some((step) => step.colour.dark === colour.dark);
    const dots = isColouredByLinks ? [] : [tinted(element('span', 'dot'), colour)];
    return toggle(view.hiddenCultures, pantheon, ...dots, pantheon || 'Others');
  });
  const relations = Object.entries(lines)
    .filter(([type]) => edges.some((edge) => edge.type === type))
    .map(([type, line]) => toggle(view.hiddenRelations, type, lineSign(line), line.name || 'other ties'));
  const keys = [
    ...steps.map(({ colour, meaning }) => key(tinted(element('span', 'dot'), colour), meaning)),
    ...Object.entries(SHAPE_NAMES)
      .filter(([shape]) => entries.some((node) => shapeOf(node) === shape))
      .map(([shape, meaning]) => key(element('span', `dot ${shape}`), meaning)),
    ...(entries.length < nodes.length ? [key(element('span', 'dot hollow'), 'no page')] : []),
    ...(edges.some(({ disputed }) => disputed) ? [key(element('span', 'line dashed'), 'rarer account')] : []),
  ];
  byId('filters').replaceChildren(...(cultures.length > 1 ? cultures : []), ...relations, ...keys);
}
