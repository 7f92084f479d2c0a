import { button, byId, element } from './elements.js';
import { type LegendItem, legendOf } from './legend.js';
import { signElement } from './signs.js';
import type { View } from './view.js';

/** The legend, in which each culture and each kind of relation is a switch. */
export function showFilters(view: View, onChange: () => void): void {
  function itemElement({ words, sign, toggle }: LegendItem): HTMLElement {
    const label = [...(sign ? [signElement(sign)] : []), words];
    if (!toggle) return element('span', 'key', ...label);
    const { hidden, value } = toggle;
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
  }
  byId('filters').replaceChildren(...legendOf(view).map(itemElement));
}
