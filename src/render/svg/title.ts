import type { Figure } from '../../lore/graph.js';
import { titleFromNames } from '../describe.js';
import { drawable, isLegible } from '../text/drawable.js';
import { hasGlyphs } from '../text/fonts.js';
import { measure, type Text, wrap } from '../text/wrap.js';

const SIZES = { largest: 62, twoLines: 48, least: 42 };
const NO_BREAK_SPACE = '\u00a0';

/** One large line if it fits; otherwise two smaller ones of about the same length. */
export function titleLines({ title, graph }: Figure, room: number): Text[] {
  const text = drawable((isLegible(title) ? title : titleFromNames(graph.nodes)).slice(0, 240))
    .replace(/^[a-z]/, (letter) => letter.toUpperCase())
    .replace(/(?<=\d) (?=\p{L})/gu, NO_BREAK_SPACE);
  const face = hasGlyphs(text, 'display') ? 'display' : 'bold';
  const { width } = measure(text, { face, size: SIZES.twoLines });
  if (width <= room) {
    return wrap(text, { face, size: Math.min(SIZES.largest, Math.floor((SIZES.twoLines * room) / width)) }, room, 1);
  }
  for (let narrower = width / 2; narrower <= room; narrower += 50) {
    const lines = wrap(text, { face, size: SIZES.twoLines }, narrower, 3);
    if (lines.length === 2) return lines;
  }
  return wrap(text, { face, size: SIZES.least }, room, 2);
}
