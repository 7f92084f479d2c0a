import type { ExplorerData } from '../explorer-data.js';
import { button, byId, element, tinted } from './elements.js';
import type { View } from './stage.js';

/** A switch for each culture and each kind of relation in the graph; they double as its legend. */
export function addFilters({ nodes, edges }: ExplorerData, view: View, onChange: () => void): void {
  const toggle = (hidden: Set<string>, value: string, ...label: (Node | string)[]): HTMLElement => {
    const made = button(
      () => {
        if (!hidden.delete(value)) hidden.add(value);
        made.ariaPressed = String(!hidden.has(value));
        onChange();
      },
      ...label,
    );
    made.ariaPressed = 'true';
    return made;
  };
  for (const pantheon of new Set(nodes.map((node) => node.pantheon))) {
    const colours = new Set(nodes.filter((node) => node.pantheon === pantheon).map(({ color }) => color));
    const dots = [...colours].map((colour) => tinted(element('span', 'dot'), colour));
    byId('cultures').append(toggle(view.hiddenCultures, pantheon, ...dots, pantheon || 'Others'));
  }
  for (const [type, colour] of new Map(edges.map(({ type, color }) => [type, color]))) {
    const label = type === 'role' ? 'shared role' : type;
    byId('relations').append(toggle(view.hiddenRelations, type, tinted(element('span', 'dash'), colour), label));
  }
}
