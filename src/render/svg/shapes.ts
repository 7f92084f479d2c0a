import type { Label } from '../layout/cards.js';
import type { Box } from '../layout/geometry.js';
import { escapeMarkup } from '../markup.js';
import { outlineOf } from '../text/fonts.js';

/** Where the baseline lies in a label's box, as a share of its height. */
const BASELINE = 0.79;

export function drawLabel({ text, face, size, box }: Label, colour: string): string {
  const { path, unitsPerEm } = outlineOf(text, face);
  const scale = (size / unitsPerEm).toFixed(5);
  const transform = `matrix(${scale} 0 0 -${scale} ${round(box.x)} ${round(box.y + size * BASELINE)})`;
  return `<path aria-label="${escapeMarkup(text)}" fill="${colour}" transform="${transform}" d="${path}"/>`;
}

export function drawBox({ x, y, width, height }: Box, radius: number, paint: string): string {
  return `<rect x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" rx="${radius}" ${paint}/>`;
}

/** A browser shows the tooltip on hover. */
export function withTooltip(tooltip: string, content: string): string {
  return `<g><title>${escapeMarkup(tooltip)}</title>${content}</g>`;
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}
