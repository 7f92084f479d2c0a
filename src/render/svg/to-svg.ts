import { escapeMarkup } from '../markup.js';
import { mix } from '../theme.js';
import type { Composition } from './compose.js';
import { drawCard, drawPanel } from './draw-cards.js';
import { drawLines } from './draw-lines.js';
import { drawLabel, round } from './shapes.js';

export function toSvg(picture: Composition, { hasBackground = true } = {}): string {
  const { theme, colouring, diagram, scale, offset } = picture;
  return svgDocument(picture, hasBackground, [
    ...picture.title.map((label) => drawLabel(label, theme.text)),
    `<g transform="translate(${round(offset.x)} ${round(offset.y)}) scale(${scale.toFixed(4)})">`,
    ...diagram.panels.map((panel) => drawPanel(panel, diagram.cards, colouring, theme)),
    drawLines(diagram.lines, theme),
    ...diagram.cards.map((card) => drawCard(card, colouring.of(card.node), theme)),
    '</g>',
    ...picture.legend.map(
      ({ entry, at, label }) => entry.symbol(at) + drawLabel(label, mix(theme.text, theme.muted, 0.5)),
    ),
    ...picture.notes.map((label) => drawLabel(label, theme.muted)),
  ]);
}

export function svgDocument(
  { width, height, theme, altText }: Pick<Composition, 'width' | 'height' | 'theme' | 'altText'>,
  hasBackground: boolean,
  shapes: string[],
): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<desc>${escapeMarkup(altText)}</desc>`,
    hasBackground ? `<rect width="${width}" height="${height}" fill="${theme.background}"/>` : '',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
