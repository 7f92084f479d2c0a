import { foldName } from '../../../text/names.js';
import { focusDetails, nodeButton } from './details.js';
import { byId, element } from './elements.js';
import type { Select, View } from './view.js';

const MAX_MATCHES = 8;

/** Finds names first, then roles, whatever the case and accents. Enter takes the first match. */
export function addSearch(view: View, select: Select): void {
  const input = byId<HTMLInputElement>('search');
  const list = byId('matches');
  const clear = (): void => {
    input.value = '';
    list.hidden = true;
    list.replaceChildren();
  };
  const choose: Select = (selection) => {
    clear();
    select(selection);
    focusDetails();
  };
  input.addEventListener('input', () => {
    const query = foldName(input.value);
    const shown = view.rankedNodes().filter((node) => view.showsNode(node));
    const matches = new Set([
      ...shown.filter(({ name }) => foldName(name).startsWith(query)),
      ...shown.filter(({ name }) => foldName(name).includes(query)),
      ...shown.filter(({ roles }) => roles.some((role) => foldName(role).startsWith(query))),
    ]);
    const buttons = [...matches].slice(0, MAX_MATCHES).map((node) => nodeButton(node, choose));
    list.replaceChildren(...(buttons.length > 0 ? buttons : [element('p', 'muted', 'Nobody shown here matches.')]));
    list.hidden = !query;
  });
  input.addEventListener('keydown', ({ key }) => {
    if (key === 'Enter' && !list.hidden) list.querySelector('button')?.click();
    if (key === 'Escape') clear();
  });
}
