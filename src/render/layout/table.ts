import { range } from '../collections.js';
import { drawable } from '../text/drawable.js';
import { wrap } from '../text/wrap.js';
import { type Label, labelAt } from './cards.js';
import { type Box, PITCH, type Point, roundUp } from './geometry.js';
import type { Arrangement, Seat, Section } from './plan.js';

export interface Panel {
  box: Box;
  caption?: Label;
  pantheon?: string;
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
const CAPTION_ROOM = 48;
const PANEL_GAP = 12;

/** Empty rows close up, and each gap between rows widens with the number of lines that must pass it. */
export function setTable(plan: Arrangement, seats: Map<string, Seat>, spacing: Spacing): Table {
  const taken = new Set([...seats.values()].map(({ row }) => row));
  const rows = range(0, plan.rows).filter((row) => taken.has(row));
  const middles = new Map<number, number>();
  let y = 0;
  for (const [index, row] of rows.entries()) {
    const above = rows[index - 1] ?? -1;
    const opensPanel = plan.sections.some(({ area }) => area.row > above && area.row <= row);
    const traffic = trafficBetween(above, row, plan, seats);
    const gap = traffic === 0 ? BARE_GAP : spacing.rowGap + PITCH * Math.min(3, Math.floor((traffic - 1) / 3));
    y += roundUp(spacing.cardHeight + (opensPanel ? Math.max(gap, 72) + CAPTION_ROOM : gap), PITCH);
    middles.set(row, y);
  }

  const panelOf = ({ area, caption, pantheon }: Section): Panel => {
    const first = rows.find((row) => row >= area.row) ?? 0;
    const last = rows.findLast((row) => row < area.row + area.rows) ?? 0;
    const next = middles.get(rows[rows.indexOf(last) + 1] ?? -1);
    const headroom = spacing.cardHeight / 2 + CAPTION_ROOM + 28;
    const top = (middles.get(first) ?? 0) - headroom;
    const bottom = next === undefined ? y + spacing.cardHeight / 2 + 36 : next - headroom - PANEL_GAP;
    const overhang = (isOuter: boolean): number => (isOuter ? PANEL_GAP : -PANEL_GAP / 2);
    const left = (area.column - 0.5) * spacing.column - overhang(area.column === 0);
    const right =
      (area.column + area.columns - 0.5) * spacing.column + overhang(area.column + area.columns === plan.columns);
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    const [text] = wrap(
      drawable(caption).toUpperCase(),
      { face: 'bold', size: pantheon === undefined ? 25 : 29 },
      box.width - 90,
      1,
    );
    return { box, pantheon, caption: text && labelAt(text, { x: left + 18 + text.width / 2, y: top + 28 }) };
  };
  return {
    centreOf: ({ column, row }) => ({ x: column * spacing.column, y: middles.get(row) ?? 0 }),
    panels: plan.sections.map(panelOf),
  };
}

/** Lines of one kind from one deity share a trunk, so they count once. */
function trafficBetween(above: number, below: number, { graph }: Arrangement, seats: Map<string, Seat>): number {
  const passing = graph.edges.filter(({ source, target }) => {
    const ends = [seats.get(source)?.row ?? 0, seats.get(target)?.row ?? 0];
    return Math.min(...ends) <= above && Math.max(...ends) >= (ends[0] === ends[1] ? above : below);
  });
  return new Set(passing.map(({ source, type }) => `${type} ${source}`)).size;
}
