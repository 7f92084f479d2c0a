import { type APIButtonComponent, ButtonStyle, ComponentType } from 'discord.js';
import type { GraphNode } from '../../lore/graph.js';
import { cultureLabel, roleLabel } from '../../lore/vocabulary.js';
import type { Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import { clip, oneLine } from '../text/clip.js';

/** Custom ids stay on messages for good, so an action keeps its name and arguments in every release. */
export type Action = string;

const MENU_SIZE = 25;
/** Each is a full row on a phone. Explore has every entry. */
const MOST_MENUS = 2;
const LONGEST_VALUE = 100;

export function customId(action: Action, ...args: (string | number)[]): string {
  return [action, ...args].join(':');
}

export function readCustomId(id: string): { action: string; args: string[] } {
  const [action = '', ...args] = id.split(':');
  return { action, args };
}

export function button(
  label: string,
  id: string,
  look: { primary?: boolean; disabled?: boolean } = {},
): APIButtonComponent {
  const style = look.primary ? ButtonStyle.Primary : ButtonStyle.Secondary;
  return { type: ComponentType.Button, style, label, custom_id: id, disabled: look.disabled };
}

export function linkButton(label: string, url: string): APIButtonComponent {
  return { type: ComponentType.Button, style: ButtonStyle.Link, label, url };
}

export function buttonRow(...components: APIButtonComponent[]): ControlRow {
  return { type: ComponentType.ActionRow, components };
}

/** The entries with a page, by name: the best known, where there are too many. */
export function entryMenus(nodes: GraphNode[], say: Say): ControlRow[] {
  const entries = nodes
    .filter((node) => node.hasPage && node.id.length <= LONGEST_VALUE)
    .sort((a, b) => b.prominence - a.prominence)
    .slice(0, MENU_SIZE * MOST_MENUS)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const count = Math.ceil(entries.length / MENU_SIZE);
  const size = Math.ceil(entries.length / count);
  return Array.from({ length: count }, (_, index): ControlRow => {
    const listed = entries.slice(index * size, (index + 1) * size);
    const range = { first: listed[0]?.name ?? '', last: listed.at(-1)?.name ?? '' };
    const options = listed.map((entry) => ({
      label: clip(oneLine(entry.name) || entry.id, 100),
      value: entry.id,
      description: clip(tagline(entry), 100) || undefined,
    }));
    const placeholder = clip(oneLine(count > 1 ? say('readAboutRange', range) : say('readAbout')), 150);
    return {
      type: ComponentType.ActionRow,
      components: [{ type: ComponentType.StringSelect, custom_id: customId('open', index), placeholder, options }],
    };
  });
}

/** Enough to tell namesakes apart: the culture, the type unless it is a deity, and the first roles. */
export function tagline({ type, cultures, roles }: Pick<GraphNode, 'type' | 'cultures' | 'roles'>): string {
  const kind = [...cultures.slice(0, 1).map(cultureLabel), ...(type === 'deity' ? [] : [type])].join(' ');
  const parts = [kind, roles.slice(0, 3).map(roleLabel).join(', ')];
  return oneLine(parts.filter(Boolean).join(' · '));
}
