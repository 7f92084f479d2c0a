import type { ExplorerData } from '../explorer-data.js';
import { button, byId, element, tinted } from './elements.js';
import type { View } from './view.js';

/** A switch for each culture and each kind of relation in the graph; they double as its legend. */
export function addFilters({ nodes, edges, steps }: ExplorerData, view: View, onChange: () => void): void {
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
  for (const pantheon of new Set(nodes.map((node) => node.pantheon))) {
    const colour = nodes.find((node) => node.pantheon === pantheon)?.color;
    const dots = colour && (steps.length === 0 || !pantheon) ? [tinted(element('span', 'dot'), colour)] : [];
    byId('cultures').append(toggle(view.hiddenCultures, pantheon, ...dots, pantheon || 'Others'));
  }
  for (const { colour, meaning } of steps) {
    byId('cultures').append(element('span', 'key muted', tinted(element('span', 'dot'), colour), meaning));
  }
  for (const [type, colour] of new Map(edges.map(({ type, color }) => [type, color]))) {
    const label = type === 'role' ? 'shared role' : type;
    byId('relations').append(
      toggle(view.hiddenRelations, type, tinted(element('span', `dash ${type}`), colour), label),
    );
  }
}
