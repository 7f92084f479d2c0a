import { range } from '../collections.js';
import { drawable } from '../text/drawable.js';
import { wrap } from '../text/wrap.js';
import { type Label, labelAt } from './cards.js';
import { type Box, PITCH, type Point, roundUp } from './geometry.js';
import type { Arrangement, Heading, Seat, Section } from './plan.js';

export interface Panel {
  box: Box;
  heading: Heading;
  caption?: Label;
}

export interface Spacing {
  /** From one column's middle to the next; a multiple of twice the pitch. */
  column: number;
  cardHeight: number;
  /** The least room between two rows that a line passes. */
  rowGap: number;
}

/** Turns seats into coordinates. */
export interface Table {
  centreOf(seat: Seat): Point;
  panels: Panel[];
}

const BARE_GAP = 36;
/** Under a trunk's hub: room for its words, and then for its branches. */
const STEM_GAP = 160;
/** A gap gets one more lane for every few lines that pass it. */
const LANES = { linesEach: 3, mostAdded: 3 };
/** The room above a panel's first cards and below its last, between two panels, and for both round a seam. */
const PANEL = { top: 28, bottom: 36, gap: 12, seam: 72 };
const CAPTION = { room: 48, indent: 18, middle: 28, size: 30, spareWidth: 90 };

/** Empty rows close up, and each gap between rows widens with the number of lines that must pass it. */
export function setTable(plan: Arrangement, seats: Map<string, Seat>, spacing: Spacing): Table {
  const taken = new Set([...seats.values()].map(({ row }) => row));
  const rows = range(0, plan.rows).filter((row) => taken.has(row));
  const middles = new Map<number, number>();
  const captionRoom = plan.sections.some(({ heading }) => 'caption' in heading) ? CAPTION.room : PITCH / 2;
  let y = 0;
  for (const [index, row] of rows.entries()) {
    const above = rows[index - 1] ?? -1;
    const opensPanel = plan.sections.some(({ area }) => area.row > above && area.row <= row);
    const traffic = trafficBetween(above, row, plan, seats);
    const lanes = Math.min(LANES.mostAdded, Math.floor((traffic - 1) / LANES.linesEach));
    const hasStem = plan.trunk !== undefined && seats.get(plan.trunk.hub)?.row === above;
    const gap = hasStem ? STEM_GAP : traffic === 0 ? BARE_GAP : spacing.rowGap + PITCH * lanes;
    y += roundUp(spacing.cardHeight + (opensPanel ? Math.max(gap, PANEL.seam) + captionRoom : gap), PITCH);
    middles.set(row, y);
  }

  const panelOf = ({ area, heading }: Section): Panel => {
    const first = rows.find((row) => row >= area.row) ?? 0;
    const last = rows.findLast((row) => row < area.row + area.rows) ?? 0;
    const next = middles.get(rows[rows.indexOf(last) + 1] ?? -1);
    const headroom = spacing.cardHeight / 2 + captionRoom + PANEL.top;
    const top = (middles.get(first) ?? 0) - headroom;
    const bottom = next === undefined ? y + spacing.cardHeight / 2 + PANEL.bottom : next - headroom - PANEL.gap;
    const overhang = (isOuter: boolean): number => (isOuter ? PANEL.gap : -PANEL.gap / 2);
    const left = (area.column - 0.5) * spacing.column - overhang(area.column === 0);
    const right =
      (area.column + area.columns - 0.5) * spacing.column + overhang(area.column + area.columns === plan.columns);
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    return { box, heading, caption: captionOf(heading, box) };
  };
  return {
    centreOf: ({ column, row }) => ({ x: column * spacing.column, y: middles.get(row) ?? 0 }),
    panels: plan.sections.map(panelOf),
  };
}

function captionOf(heading: Heading, box: Box): Label | undefined {
  if (!('caption' in heading)) return undefined;
  const words = heading.kind === 'pantheon' ? heading.caption || 'Others' : heading.caption;
  const [text] = wrap(
    drawable(words).toUpperCase(),
    { face: 'bold', size: CAPTION.size },
    box.width - CAPTION.spareWidth,
    1,
  );
  return text && labelAt(text, { x: box.x + CAPTION.indent + text.width / 2, y: box.y + CAPTION.middle });
}

/** Lines of one kind from one card share a trunk, so they count once. */
function trafficBetween(above: number, below: number, { graph }: Arrangement, seats: Map<string, Seat>): number {
  const passing = graph.edges.filter(({ source, target }) => {
    const ends = [seats.get(source)?.row ?? 0, seats.get(target)?.row ?? 0];
    return Math.min(...ends) <= above && Math.max(...ends) >= (ends[0] === ends[1] ? above : below);
  });
  return new Set(passing.map(({ source, type }) => `${type} ${source}`)).size;
}
