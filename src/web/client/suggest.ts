import { byId, element } from '../../render/explorer/client/elements.js';
import type { EntryCard } from '../atlas/entries.js';
import { entryPath } from '../paths.js';
import { fetchJson } from './requests.js';

/** Shorter than the gap between two words, longer than that between two letters. */
const TYPING_PAUSE_MS = 120;

/** Makes a name field a combobox. In the search form a choice opens the entry; elsewhere it fills the field. */
export function addSuggestions(input: HTMLInputElement): void {
  const list = byId(`${input.id}-options`);
  let cards: EntryCard[] = [];
  let active = -1;
  let asking: AbortController | undefined;

  function show(found: EntryCard[]): void {
    cards = found;
    list.replaceChildren(...cards.map(optionFor));
    list.hidden = cards.length === 0;
    input.ariaExpanded = String(!list.hidden);
    activate(-1);
  }

  function optionFor(card: EntryCard, index: number): HTMLElement {
    const alias = card.matchedAlias ? `, also called ${card.matchedAlias}` : '';
    const name = element('span', '', element('strong', '', card.title), alias);
    const option = element('span', '', name, element('span', 'muted', card.description));
    // Pressing would otherwise take the focus, which closes the list before the click.
    option.addEventListener('mousedown', (event) => event.preventDefault());
    option.addEventListener('click', () => choose(card));
    return Object.assign(option, { id: `${list.id}-${index}`, role: 'option' });
  }

  function activate(index: number): void {
    active = index;
    for (const [at, option] of [...list.children].entries()) option.ariaSelected = String(at === index);
    input.setAttribute('aria-activedescendant', list.children[index]?.id ?? '');
  }

  function close(): void {
    asking?.abort();
    show([]);
  }

  function choose({ id, title }: EntryCard): void {
    close();
    if (input.form?.role === 'search') location.assign(new URL(entryPath(id), document.baseURI));
    else input.value = title;
  }

  input.addEventListener('input', async () => {
    if (!input.value.trim()) return close();
    asking?.abort();
    asking = new AbortController();
    const { signal } = asking;
    await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    // Without suggestions the form still works.
    await fetchJson<EntryCard[]>(`api/suggestions?${new URLSearchParams({ q: input.value })}`, signal).then(
      show,
      () => {},
    );
  });
  input.addEventListener('blur', close);
  input.addEventListener('keydown', (event) => {
    const chosen = cards[active];
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && chosen) choose(chosen);
    else if (event.key === 'ArrowDown' && cards.length > 0) activate((active + 1) % cards.length);
    else if (event.key === 'ArrowUp' && cards.length > 0) activate((active < 1 ? cards.length : active) - 1);
    else return;
    event.preventDefault();
  });
}
