import type { APIButtonComponent, APISelectMenuOption } from 'discord.js';
import type { Bookmark } from '../../lore/bookmark.js';
import type { Say } from '../locale/catalogue.js';
import type { ControlRow } from '../message.js';
import { clip } from '../text/clip.js';
import { button, customId, inEvenParts, LONGEST_ID, MENU_SIZE, menuRow, rangeOf } from './controls.js';

// A bookmark travels in the button or the menu itself, so reading on never expires and needs no look-up.

const ACTION = 'read';
const ROOM = LONGEST_ID - `${ACTION}:`.length;
/** The last choice of a menu that cannot hold every section. */
export const MORE_SECTIONS = 'more';
const MOST_ROWS = 5;

export function readOnButton(bookmark: Bookmark, say: Say): APIButtonComponent | undefined {
  const packed = packBookmark(bookmark);
  return packed ? button(say('readOn'), customId(ACTION, packed), { primary: true }) : undefined;
}

/** The sections in their order, as far as one menu holds them. */
export function sectionMenu(sections: Bookmark[], key: string, say: Say): ControlRow[] {
  const options = sectionOptions(sections, say);
  const more = { label: say('moreSections', { count: options.length - MENU_SIZE + 1 }), value: MORE_SECTIONS };
  const shown = options.length > MENU_SIZE ? [...options.slice(0, MENU_SIZE - 1), more] : options;
  return shown.length > 0 ? [menuRow(customId('section', key), say('readSection'), shown)] : [];
}

/** The sections that `sectionMenu` had no room for. */
export function furtherSectionMenus(sections: Bookmark[], key: string, say: Say): ControlRow[] {
  const options = sectionOptions(sections, say).slice(MENU_SIZE - 1);
  return inEvenParts(options, MENU_SIZE)
    .slice(0, MOST_ROWS)
    .map((part, index) => menuRow(customId('section', key, index), rangeOf(part), part));
}

export function unpackBookmark(packed: string): Bookmark | undefined {
  const [, position, sentence, entryId, section = ''] = packed.match(/^(\d+):(\d+):([^|]+)\|(.*)$/s) ?? [];
  return entryId ? { entryId, section, position: Number(position), sentence: Number(sentence) } : undefined;
}

/** A heading that does not fit is cut, and is then known by its start. */
function packBookmark({ entryId, section, position, sentence }: Bookmark): string | undefined {
  const place = `${position}:${sentence}:${entryId}|`;
  return place.length < ROOM ? place + clip(section, ROOM - place.length) : undefined;
}

function sectionOptions(sections: Bookmark[], say: Say): APISelectMenuOption[] {
  const isOfOnePage = new Set(sections.map(({ entryId }) => entryId)).size === 1;
  const options = sections.flatMap((bookmark) => {
    const value = packBookmark(bookmark);
    const description = bookmark.page ?? (isOfOnePage ? undefined : bookmark.entryId);
    return value ? { label: bookmark.section || say('openingSection'), description, value } : [];
  });
  // Discord refuses a menu in which two values are the same.
  return [...new Map(options.map((option) => [option.value, option])).values()];
}
