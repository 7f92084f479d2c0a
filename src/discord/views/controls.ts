import { type APIButtonComponent, type APISelectMenuOption, ButtonStyle, ComponentType } from 'discord.js';
import type { GraphNode } from '../../lore/graph.js';
import { cultureLabel, roleLabel } from '../../lore/vocabulary.js';
import type { Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import { clip, oneLine } from '../text/clip.js';

export const MENU_SIZE = 25;
/** Of a custom id, and of an option's value, label and description. */
export const LONGEST_ID = 100;
const LONGEST_PLACEHOLDER = 150;

/** Custom ids stay on messages for good, so an action keeps its name and arguments in every release. */
export function customId(action: string, ...args: (string | number)[]): string {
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

/** Cuts its words to what Discord takes. They show as they are, with no Markdown. */
export function menuRow(id: string, placeholder: string, options: APISelectMenuOption[]): ControlRow {
  const fitted = options.map((option) => ({
    ...option,
    label: clip(oneLine(option.label) || option.value, LONGEST_ID),
    description: clip(oneLine(option.description ?? ''), LONGEST_ID) || undefined,
  }));
  const menu = { custom_id: id, placeholder: clip(oneLine(placeholder), LONGEST_PLACEHOLDER), options: fitted };
  return { type: ComponentType.ActionRow, components: [{ type: ComponentType.StringSelect, ...menu }] };
}

/** As few parts as hold the items, of about one size. */
export function inEvenParts<Item>(items: Item[], most: number): Item[][] {
  const count = Math.ceil(items.length / most);
  const startOf = (part: number): number => Math.ceil((part * items.length) / count);
  return Array.from({ length: count }, (_, part) => items.slice(startOf(part), startOf(part + 1)));
}

/** "Aeacus … Ares" */
export function rangeOf(options: { label: string }[]): string {
  const ends = [options[0], options.at(-1)].map((option) => clip(option?.label ?? '', 45));
  return [...new Set(ends)].join(' … ');
}

/** The entries with a page, by name: the best known, where there are too many. */
export function entryMenus(nodes: GraphNode[], say: Say, mostMenus: number): ControlRow[] {
  const options = nodes
    .filter((node) => node.hasPage && node.id.length <= LONGEST_ID)
    .sort((a, b) => b.prominence - a.prominence)
    .slice(0, MENU_SIZE * mostMenus)
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((entry) => ({ label: entry.name, value: entry.id, description: tagline(entry) }));
  return inEvenParts(options, MENU_SIZE).map((listed, index, all) => {
    const range = { first: listed[0]?.label ?? '', last: listed.at(-1)?.label ?? '' };
    return menuRow(customId('open', index), all.length > 1 ? say('readAboutRange', range) : say('readAbout'), listed);
  });
}

/** Enough to tell namesakes apart: the culture, the type unless it is a deity, and the first roles. */
export function tagline({ type, cultures, roles }: Pick<GraphNode, 'type' | 'cultures' | 'roles'>): string {
  const kind = [...cultures.slice(0, 1).map(cultureLabel), ...(type === 'deity' ? [] : [type])].join(' ');
  const parts = [kind, roles.slice(0, 3).map(roleLabel).join(', ')];
  return oneLine(parts.filter(Boolean).join(' · '));
}
