import type { GraphNode } from '../../lore/graph.js';
import { roleLabel } from '../../lore/vocabulary.js';
import { splitSentences } from '../../text/sentences.js';
import { sortBy, sum } from '../collections.js';
import { lookOf } from '../entry-looks.js';
import { pantheonName } from '../pantheons.js';
import { drawable, isLegible } from '../text/drawable.js';
import { measure, type Text, type TextStyle, wrap } from '../text/wrap.js';
import type { Emphasis } from './emphasis.js';
import { type Box, boxAround, PITCH, type Point, roundUp } from './geometry.js';

/** A line of text, placed by the middle of its box. */
export interface Label extends Text {
  box: Box;
}

export interface Card {
  node: GraphNode;
  box: Box;
  emphasis: Emphasis;
  namesPantheon: boolean;
  name: Label[];
  details: Label[];
  /** Round the icon of its type, which juts out from the top left corner. */
  badge?: Box;
}

export interface CardStyle {
  /** The width of an emphasised card; others are a little narrower. */
  width: number;
  emphasis: Emphasis;
  namesPantheon: boolean;
  /** Stands under the name in place of the roles. */
  note?: string;
  /** False past the number of cards that a phone can show, where a long name may shrink further. */
  isForPhone: boolean;
  /** A card that stands alone has room to say who it is. */
  hasSummary: boolean;
}

interface Row {
  text: Text;
  height: number;
  /** Above it. */
  gap: number;
  isName: boolean;
}

const CARD_HEIGHT = 88;
const NAME_SIZE = 40;
/** With the widest diagram of 20 cards, this is still 9 px in a picture shown 500 px wide. */
const LEAST_NAME_SIZE = 31;
const CROWDED_NAME_SIZE = 24;
const MOST_NAME_LINES = 4;
const DETAIL = { face: 'regular', size: 26 } as const;
const SUMMARY = { face: 'regular', size: 32 } as const;
const LEADING = { name: 1.05, detail: 1.1, summary: 1.25 };
const MOST_ROLES = { card: 2, summary: 4 };
const PADDING = 12;
const SUMMARY_PADDING = 30;
const SUMMARY_LINES = 5;
const SUMMARY_NAME_SIZE = 64;
const BADGE = { size: 42, inset: 2 };
const LEAST_WIDTH = 184;
/** The share of the names that a card is made wide enough for at full size. */
const NAMES_AT_FULL_SIZE = 0.7;
export const EMPHASIS_GROWTH = 12;

/** Wide enough for most names at full size, and for the longest word at the least size. */
export function wantedCardWidth(nodes: GraphNode[]): number {
  const widthAt = (text: string, size: number): number => measure(text, { face: 'bold', size }).width;
  const names = nodes.map(nameOf);
  const widths = sortBy(
    names.map((name) => widthAt(name, NAME_SIZE)),
    (width) => width,
  );
  const words = names.flatMap((name) => name.split(/(?<=[ -])/)).map((word) => widthAt(word, LEAST_NAME_SIZE + 2));
  return (
    Math.max(LEAST_WIDTH, widths[Math.floor(widths.length * NAMES_AT_FULL_SIZE)] ?? 0, ...words) +
    2 * PADDING +
    EMPHASIS_GROWTH
  );
}

export function makeCard(node: GraphNode, centre: Point, style: CardStyle): Card {
  const { emphasis, namesPantheon, hasSummary } = style;
  const extra = emphasis === 'none' ? 0 : EMPHASIS_GROWTH;
  const width = style.width - EMPHASIS_GROWTH + extra;
  const rows = hasSummary ? summaryRows(node, width) : nameRows(node, width, NAME_SIZE + extra / 3, style);
  const padded = heightOf(rows) + (hasSummary ? 2 * SUMMARY_PADDING : PADDING);
  const box = boxAround(centre, width, Math.max(CARD_HEIGHT, roundUp(padded, PITCH / 2)) + extra);
  let y = centre.y - heightOf(rows) / 2;
  const labels = rows.map(({ text, height, gap }) => {
    y += gap + height;
    return labelAt(text, { x: centre.x, y: y - height / 2 });
  });
  const nameLines = rows.filter(({ isName }) => isName).length;
  const [name, details] = [labels.slice(0, nameLines), labels.slice(nameLines)];
  const corner = { x: box.x + BADGE.inset, y: box.y + BADGE.inset };
  const badge = lookOf(node).icon ? boxAround(corner, BADGE.size, BADGE.size) : undefined;
  return { node, box, emphasis, namesPantheon, name, details, badge };
}

function nameRows(node: GraphNode, width: number, size: number, { namesPantheon, note, isForPhone }: CardStyle): Row[] {
  const room = width - 2 * PADDING;
  const name = fitName(nameOf(node), size, room, isForPhone ? LEAST_NAME_SIZE : CROWDED_NAME_SIZE);
  const roles = name.length === 1 ? fitSubtitle(node, namesPantheon, MOST_ROLES.card, DETAIL, room) : [];
  const subtitle = note ? wrap(note, DETAIL, room, 1) : roles;
  return [...toRows(name, LEADING.name, 0, true), ...toRows(subtitle, LEADING.detail, 0)];
}

function summaryRows(node: GraphNode, width: number): Row[] {
  const room = width - 2 * SUMMARY_PADDING;
  return [
    ...toRows(fitName(nameOf(node), SUMMARY_NAME_SIZE, room), LEADING.name, 0, true),
    ...toRows(fitSubtitle(node, true, MOST_ROLES.summary, { face: 'bold', size: 28 }, room), LEADING.detail, 2),
    ...toRows(fitSummary(node.summary, room), LEADING.summary, 16),
  ];
}

function toRows(texts: Text[], leading: number, gap: number, isName = false): Row[] {
  return texts.map((text, index) => ({ text, height: text.size * leading, gap: index === 0 ? gap : 0, isName }));
}

function heightOf(rows: Row[]): number {
  return sum(rows.map(({ height, gap }) => height + gap));
}

export function labelAt(text: Text, centre: Point): Label {
  return { ...text, box: boxAround(centre, text.width, text.size) };
}

function nameOf(node: GraphNode): string {
  const name = drawable(node.name.slice(0, 120)) || '?';
  return isLegible(node.name) ? name : name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** Shrinks a long name a little; past that it takes more lines, and its card grows. */
function fitName(name: string, size: number, room: number, least = LEAST_NAME_SIZE): Text[] {
  const fitting = (text: string): number => Math.floor((size * room) / measure(text, { face: 'bold', size }).width);
  const unbroken = Math.min(LEAST_NAME_SIZE, ...name.split(/(?<=[ -])/).map(fitting));
  return wrap(
    name,
    { face: 'bold', size: Math.max(Math.min(size, fitting(name)), unbroken, least) },
    room,
    MOST_NAME_LINES,
  );
}

/** As many whole sentences as fit. */
function fitSummary(summary: string, room: number): Text[] {
  const sentences = splitSentences(drawable(summary.slice(0, 600)));
  const options = sentences.map((_, index) =>
    wrap(sentences.slice(0, index + 1).join(' '), SUMMARY, room, SUMMARY_LINES),
  );
  return options.findLast((lines) => !lines.at(-1)?.text.endsWith('…')) ?? options[0] ?? [];
}

function fitSubtitle(
  node: GraphNode,
  namesPantheon: boolean,
  mostRoles: number,
  style: TextStyle,
  room: number,
): Text[] {
  const pantheon = namesPantheon ? pantheonName(node) : '';
  const { noun } = lookOf(node);
  const roles = noun ? [] : node.roles.slice(0, mostRoles).map((role) => roleLabel(role).toLowerCase());
  const withRoles = roles.map((_, dropped) => [pantheon, roles.slice(0, roles.length - dropped).join(', ')]);
  const options = [...withRoles.map((parts) => parts.filter(Boolean).join(' · ')), `${pantheon} ${noun}`].map(drawable);
  return wrap(
    options.find((text) => measure(text, style).width <= room) ?? (noun || drawable(pantheon)),
    style,
    room,
    1,
  );
}
