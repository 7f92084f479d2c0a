import type { EntryType } from '../lore/entry.js';
import type { GraphNode } from '../lore/graph.js';

export type Corner = 'round' | 'square' | 'cut' | 'scooped';

export interface EntryLook {
  /** Written under the name, so that no look needs a legend. A deity has its roles there. */
  noun: string;
  corner: Corner;
  /** An SVG path to fill, within 12 units of the origin. */
  icon?: string;
}

const disc = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;

const ICONS = {
  person: `${disc(0, -5.5, 5)}M-9 10a9 9 0 0 1 18 0z`,
  paw: `${disc(-8.5, -1, 2.8)}${disc(-3.4, -7, 3)}${disc(3.4, -7, 3)}${disc(8.5, -1, 2.8)}M0-1q4 0 7 7q1 5-7 3.5q-8 1.5-7-3.5q3-7 7-7z`,
  people: `${disc(-6, -4.5, 4)}${disc(6, -4.5, 4)}M-12 8a6 7 0 0 1 12 0a6 7 0 0 1 12 0z`,
  mountains: 'M-12 8l8-17l5.5 11l3.5-6l7 12z',
  gem: 'M-6-8h12l5 6l-11 13l-11-13z',
  book: 'M-11-8q6-1 10 2v15q-4-3-10-2zM11-8q-6-1-10 2v15q4-3 10-2z',
};

const ENTRY_LOOKS: Record<EntryType, EntryLook> = {
  deity: { noun: '', corner: 'round' },
  figure: { noun: 'figure', corner: 'square', icon: ICONS.person },
  creature: { noun: 'creature', corner: 'cut', icon: ICONS.paw },
  group: { noun: 'group', corner: 'round', icon: ICONS.people },
  place: { noun: 'place', corner: 'square', icon: ICONS.mountains },
  object: { noun: 'object', corner: 'scooped', icon: ICONS.gem },
  story: { noun: 'story', corner: 'scooped', icon: ICONS.book },
};

/** The type of a node with no page is only a guess, and of a mere name not even that, so it shows less or not at all. */
export function lookOf({ type, hasPage }: GraphNode): EntryLook {
  if (hasPage) return ENTRY_LOOKS[type];
  return { noun: '', corner: type === 'figure' ? 'round' : ENTRY_LOOKS[type].corner };
}
