import type { Colouring } from '../colouring.js';
import { type Corner, lookOf } from '../entry-looks.js';
import type { Card } from '../layout/cards.js';
import { type Box, centreOf } from '../layout/geometry.js';
import type { Panel } from '../layout/table.js';
import { inkOn, mix, type Theme } from '../theme.js';
import { drawBox, drawLabel, round, withTooltip } from './shapes.js';

const PANEL_RADIUS = 26;
/** Less than the part of a side that lines keep off, so that they meet the outline of any shape. */
const CORNER_SIZE = 18;
const EDGE = { plain: 2.5, bold: 6, frame: 4 };
const ICON_SCALE = 1.2;

/** A frame takes the colour of its group's card. */
export function drawPanel({ box, caption, heading }: Panel, cards: Card[], colouring: Colouring, theme: Theme): string {
  if (heading.kind === 'outside') return '';
  const group = heading.kind === 'group' && cards.find(({ node }) => node.id === heading.groupId);
  const isPantheon = heading.kind === 'pantheon' && colouring.steps.length === 0;
  const colour = group ? colouring.of(group.node) : isPantheon ? colouring.ofPantheon(heading.caption) : theme.neutral;
  const edge = group ? ` stroke="${mix(colour, theme.background, 0.7)}" stroke-width="${EDGE.frame}"` : '';
  const panel = drawBox(box, PANEL_RADIUS, `fill="${mix(colour, theme.background, theme.tint.panel)}"${edge}`);
  return panel + (caption ? drawLabel(caption, mix(colour, theme.text, 0.75)) : '');
}

export function drawCard({ node, box, emphasis, name, details, badge }: Card, ownColour: string, theme: Theme): string {
  const colour = emphasis === 'answer' ? theme.answer : ownColour;
  const isFilled = emphasis === 'answer' || emphasis === 'filled';
  const fill = isFilled ? colour : mix(colour, theme.background, node.hasPage ? theme.tint.card : theme.tint.panel);
  const ink = isFilled ? inkOn(colour) : theme.text;
  const softInk = isFilled ? mix(ink, colour, 0.85) : mix(colour, theme.text, 0.35);
  const { corner, icon } = lookOf(node);
  const edge = `stroke="${colour}" stroke-width="${emphasis === 'bold' ? EDGE.bold : EDGE.plain}"`;
  const parts = [
    `<path d="${outline(box, corner)}" fill="${fill}" ${edge}/>`,
    icon && badge ? drawBadge(badge, icon, colour, theme) : '',
    ...name.map((label) => drawLabel(label, ink)),
    ...details.map((label) => drawLabel(label, softInk)),
  ];
  return withTooltip(node.summary ? `${node.name}: ${node.summary}` : node.name, parts.join(''));
}

function drawBadge(box: Box, icon: string, colour: string, theme: Theme): string {
  const { x, y } = centreOf(box);
  const disc = `<circle r="${box.width / 2}" fill="${colour}" stroke="${theme.background}" stroke-width="3"/>`;
  const sign = `<path d="${icon}" fill="${inkOn(colour)}" transform="scale(${ICON_SCALE})"/>`;
  return `<g transform="translate(${round(x)} ${round(y)})">${disc}${sign}</g>`;
}

function outline({ x, y, width, height }: Box, corner: Corner): string {
  const size = corner === 'square' ? 0 : CORNER_SIZE;
  const turn = corner === 'cut' || size === 0 ? 'l' : `a${size} ${size} 0 0 ${corner === 'round' ? 1 : 0} `;
  const [across, down] = [round(width - 2 * size), round(height - 2 * size)];
  return [
    `M${round(x + size)} ${round(y)}h${across}`,
    `${size} ${size}v${down}`,
    `${-size} ${size}h${-across}`,
    `${-size} ${-size}v${-down}`,
    `${size} ${-size}z`,
  ].join(turn);
}
