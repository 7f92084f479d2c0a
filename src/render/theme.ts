import type { RelationType } from '../lore/relation.js';

export interface Theme {
  background: string;
  text: string;
  muted: string;
  /** Colour-blind-safe hues (Okabe and Ito's, then Paul Tol's), the first few furthest apart and those like the answer's gold last. */
  pantheons: string[];
  /** From fewest connections to most, differing in lightness as well as in hue. */
  connections: string[];
  /** For relatives with no page, and unknown cultures. */
  neutral: string;
  /** Fills the cards that answer the question. */
  answer: string;
  /** Lines differ in pattern too, so their colour is never the only sign. */
  lines: Record<RelationType, string>;
  /** Tell apart the children of different parents where their lines run side by side. */
  broods: string[];
  /** How much of an entry's colour tints a card and a panel. */
  tint: { card: number; panel: number };
}

export const THEMES = {
  dark: {
    background: '#12151f',
    text: '#f6f3ea',
    muted: '#a3abbe',
    pantheons: [
      '#56b4e9',
      '#ee7733',
      '#1fb98c',
      '#cc79a7',
      '#8f94f2',
      '#bbcc33',
      '#99ddff',
      '#ffaabb',
      '#e69f00',
      '#f0e442',
    ],
    connections: ['#7189d9', '#3fb8b0', '#f2c14e'],
    neutral: '#8d96aa',
    answer: '#ffd35c',
    lines: {
      parent: '#cdd3e0',
      consort: '#f58aa8',
      sibling: '#7fb8f0',
      equivalent: '#f2d06b',
      role: '#7fd6b8',
      other: '#ff9a62',
    },
    broods: ['#cdd3e0', '#bfa9f5', '#8fdcc0', '#d9b38c'],
    tint: { card: 0.22, panel: 0.075 },
  },
  light: {
    background: '#fcfaf5',
    text: '#1c2030',
    muted: '#565e72',
    pantheons: [
      '#0072b2',
      '#d55e00',
      '#009e73',
      '#cc79a7',
      '#332288',
      '#999933',
      '#56b4e9',
      '#882255',
      '#117733',
      '#d98e00',
    ],
    connections: ['#7c93dc', '#1f9e96', '#e3a008'],
    neutral: '#7d8597',
    answer: '#ffc933',
    lines: {
      parent: '#454c5e',
      consort: '#c2376a',
      sibling: '#2a6fb8',
      equivalent: '#9c7000',
      role: '#127a5c',
      other: '#c24e0c',
    },
    broods: ['#454c5e', '#7454c4', '#12806a', '#8a5a2b'],
    tint: { card: 0.2, panel: 0.07 },
  },
} satisfies Record<string, Theme>;

/** `amount` of the first colour on the second. Solid colours rasterise faster than translucent ones. */
export function mix(colour: string, base: string, amount: number): string {
  const under = channelsOf(base);
  const mixed = channelsOf(colour).map((value, index) =>
    Math.round(value * amount + (under[index] ?? 0) * (1 - amount)),
  );
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** The luminance at which black and white ink have about the same contrast, by WCAG's measure. */
const MIDDLE_LUMINANCE = 0.19;

/** Near-black or white, whichever reads better on the colour. */
export function inkOn(colour: string): string {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour).map((value) => (value / 255) ** 2.2);
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return luminance > MIDDLE_LUMINANCE ? '#10131c' : '#ffffff';
}

function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}
