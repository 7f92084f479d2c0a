import { type APISelectMenuOption, ComponentType } from 'discord.js';
import type { ControlRow } from '../message.js';
import { clip, oneLine } from '../text/clip.js';

export const MENU_SIZE = 25;
const LONGEST_OPTION = 100;

/** A row with a menu, whose labels and descriptions may be of any length. */
export function menuRow(id: string, options: APISelectMenuOption[], placeholder?: string): ControlRow {
  const fitted = options.map(({ label, description = '', ...option }) => ({
    ...option,
    label: clip(oneLine(label), LONGEST_OPTION) || '…',
    description: clip(oneLine(description), LONGEST_OPTION) || undefined,
  }));
  return {
    type: ComponentType.ActionRow,
    components: [{ type: ComponentType.StringSelect, custom_id: id, placeholder, options: fitted }],
  };
}
