import type { GraphNode } from '../../lore/graph.js';
import { splitSentences } from '../../lore/sentences.js';
import { roleLabel } from '../../lore/vocabulary.js';
import { sortBy } from '../collections.js';
import { pantheonName } from '../pantheons.js';
import { drawable } from '../text/drawable.js';
import { measure, type Text, wrap } from '../text/wrap.js';
import { type Box, boxAround, type Point } from './geometry.js';

/** A line of text, placed by the middle of its box. */
export interface Label extends Text {
  box: Box;
}

export interface Card {
  node: GraphNode;
  box: Box;
  /** Asked about or among the best connected: drawn larger, and filled. */
  isProminent: boolean;
  namesPantheon: boolean;
  name: Label[];
  details: Label[];
}

export interface CardStyle {
  /** The width of a prominent card; others are a little narrower. */
  width: number;
  isProminent: boolean;
  namesPantheon: boolean;
  /** With one or two deities there is room to say who they are. */
  hasSummary: boolean;
}

export const CARD_HEIGHT = 88;
export const SUMMARY_CARD_HEIGHT = 384;
const NAME_SIZE = 40;
/** With the widest diagram of 20 deities, this is still 9 px in a picture shown 500 px wide. */
const LEAST_NAME_SIZE = 31;
const DETAIL = { face: 'regular', size: 26 } as const;
const SUMMARY = { face: 'regular', size: 30 } as const;
const PADDING = 12;
const PROMINENCE = 12;

/** Wide enough for most names at full size, and for the longest word at the least size. */
export function wantedCardWidth(nodes: GraphNode[]): number {
  const widthAt = (text: string, size: number): number => measure(text, { face: 'bold', size }).width;
  const names = nodes.map(nameOf);
  const widths = sortBy(
    names.map((name) => widthAt(name, NAME_SIZE)),
    (width) => width,
  );
  const words = names.flatMap((name) => name.split(/(?<=[ -])/)).map((word) => widthAt(word, LEAST_NAME_SIZE + 2));
  return Math.max(184, widths[Math.floor(widths.length * 0.7)] ?? 0, ...words) + 2 * PADDING + PROMINENCE;
}

export function makeCard(node: GraphNode, centre: Point, style: CardStyle): Card {
  const { isProminent, namesPantheon, hasSummary } = style;
  const extra = isProminent ? PROMINENCE : 0;
  const width = style.width - PROMINENCE + extra;
  const room = width - 2 * PADDING * (hasSummary ? 2.5 : 1);
  const name = fitName(nameOf(node), hasSummary ? 60 : NAME_SIZE + extra / 3, room);
  const subtitle = name.length === 1 ? fitSubtitle(node, style, room) : [];
  const summary = hasSummary ? fitSummary(node.summary, room) : [];

  const lines = [
    ...name.map((text) => ({ text, height: text.size * 1.05, gap: 0 })),
    ...subtitle.map((text) => ({ text, height: text.size * 1.1, gap: 0 })),
    ...summary.map((text, index) => ({ text, height: text.size * 1.25, gap: index === 0 ? 16 : 0 })),
  ];
  let y = centre.y - lines.reduce((total, { height, gap }) => total + height + gap, 0) / 2;
  const labels = lines.map(({ text, height, gap }) => {
    y += gap + height;
    return labelAt(text, { x: centre.x, y: y - height / 2 });
  });
  const box = boxAround(centre, width, hasSummary ? SUMMARY_CARD_HEIGHT : CARD_HEIGHT + extra);
  return {
    node,
    box,
    isProminent,
    namesPantheon,
    name: labels.slice(0, name.length),
    details: labels.slice(name.length),
  };
}

export function labelAt(text: Text, centre: Point): Label {
  return { ...text, box: boxAround(centre, text.width, text.size) };
}

function nameOf(node: GraphNode): string {
  return drawable(node.name.slice(0, 120)) || '?';
}

/** Shrinks a long name a little; past that it takes two lines. */
function fitName(name: string, size: number, room: number): Text[] {
  const fitting = Math.min(size, Math.floor((size * room) / measure(name, { face: 'bold', size }).width));
  return wrap(name, { face: 'bold', size: Math.max(fitting, LEAST_NAME_SIZE) }, room, 2);
}

/** As many whole sentences as fit. */
function fitSummary(summary: string, room: number): Text[] {
  const sentences = splitSentences(drawable(summary.slice(0, 600)));
  const options = sentences.map((_, index) => wrap(sentences.slice(0, index + 1).join(' '), SUMMARY, room, 6));
  return options.findLast((lines) => !lines.at(-1)?.text.endsWith('…')) ?? options[0] ?? [];
}

function fitSubtitle(node: GraphNode, { namesPantheon, hasSummary }: CardStyle, room: number): Text[] {
  const style = hasSummary ? ({ face: 'bold', size: 28 } as const) : DETAIL;
  const pantheon = namesPantheon ? pantheonName(node) : '';
  for (let count = hasSummary ? 4 : 2; count >= 0; count--) {
    const roles = node.roles.slice(0, count).map((role) => roleLabel(role).toLowerCase());
    const text = drawable([pantheon, roles.join(', ')].filter(Boolean).join(' · '));
    if (count === 0 || measure(text, style).width <= room) return wrap(text, style, room, 1);
  }
  return [];
}
