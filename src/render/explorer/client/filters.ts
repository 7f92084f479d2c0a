import { RELATION_TYPES } from '../../../lore/relation.js';
import { LINE_STYLES } from '../../line-styles.js';
import { button, byId, element } from './elements.js';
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
  const nodes = [...view.nodes.values()];
  const { steps, colours } = view.data;
  const cultures = [...new Map(nodes.map(({ pantheon, colour }) => [pantheon, colour]))].map(([pantheon, colour]) => {
    const isColouredByLinks = steps.some((step) => step.colour.dark === colour.dark);
    const dots = isColouredByLinks ? [] : [tinted(element('span', 'dot'), colour)];
    return toggle(view.hiddenCultures, pantheon, ...dots, pantheon || 'Others');
  });
  const types = new Set([...view.edges.values()].map(({ type }) => type));
  const relations = RELATION_TYPES.filter((type) => types.has(type)).map((type) => {
    const dash = tinted(element('span', `dash ${type}`), colours.lines[type]);
    return toggle(view.hiddenRelations, type, dash, LINE_STYLES[type].name || 'other ties');
  });
  const keys = [
    ...steps.map(({ colour, meaning }) => element('span', 'key', tinted(element('span', 'dot'), colour), meaning)),
    ...Object.entries(SHAPE_NAMES)
      .filter(([shape]) => nodes.some((node) => shapeOf(node) === shape))
      .map(([shape, meaning]) => element('span', 'key', element('span', `dot ${shape}`), meaning)),
  ];
  byId('filters').replaceChildren(...(cultures.length > 1 ? cultures : []), ...relations, ...keys);
}
