import type { Colouring } from '../colouring.js';
import type { Card } from '../layout/cards.js';
import type { Panel } from '../layout/table.js';
import { inkOn, mix, type Theme } from '../theme.js';
import { drawBox, drawLabel, withTooltip } from './shapes.js';

export function drawPanel({ box, caption, pantheon }: Panel, colouring: Colouring, theme: Theme): string {
  const colour = pantheon && colouring.steps.length === 0 ? colouring.ofPantheon(pantheon) : theme.neutral;
  const fill = drawBox(box, 26, `fill="${mix(colour, theme.background, theme.tint.panel)}"`);
  return fill + (caption ? drawLabel(caption, mix(colour, theme.text, 0.75)) : '');
}

export function drawCard({ node, box, isProminent, name, details }: Card, colour: string, theme: Theme): string {
  const fill = isProminent ? colour : mix(colour, theme.background, theme.tint.card);
  const paint = node.hasPage ? `fill="${fill}" stroke="${colour}" stroke-width="2.5"` : pagelessPaint(theme);
  const ink = isProminent ? inkOn(colour) : theme.text;
  const softInk = isProminent ? mix(ink, colour, 0.85) : mix(colour, theme.text, 0.35);
  const labels = [...name.map((label) => drawLabel(label, ink)), ...details.map((label) => drawLabel(label, softInk))];
  return withTooltip(
    node.summary ? `${node.name}: ${node.summary}` : node.name,
    drawBox(box, 18, paint) + labels.join(''),
  );
}

export function pagelessPaint(theme: Theme): string {
  return `fill="${theme.background}" stroke="${theme.neutral}" stroke-width="2.5" stroke-dasharray="7 6"`;
}
