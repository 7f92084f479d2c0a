import type { GraphEdge } from '../../lore/graph.js';
import type { Area, Seat } from './plan.js';

/** A node while seats are being searched. */
export interface Sitter extends Seat {
  id: string;
  area: Area;
  ties: Tie[];
  /** Others of its pantheon, where no panel holds them together. */
  peers: Sitter[];
  /** How strongly it is drawn to the middle of its area. */
  gravity: number;
  /** How strongly it is drawn upwards: the well known are read first, and the unconnected sink. */
  lift: number;
}

export interface Tie {
  from: Sitter;
  to: Sitter;
  /** The other parent, when the line hangs from a couple's. */
  partner?: Sitter;
  type: GraphEdge['type'];
  /** One of many that share a trunk, so its own course matters little. */
  isBundled: boolean;
  /** A doubtful relative gives up the nearest seats to the certain ones. */
  isDisputed: boolean;
  /** False when its words are wider than the gap between neighbours in a row. */
  fitsBeside: boolean;
}

/** What a sitter's place adds to the length and awkwardness of lines. */
export function placeCost(sitter: Sitter): number {
  const { area, column, row } = sitter;
  const offCentre = column - area.column - (area.columns - 1) / 2;
  let cost = sitter.gravity * offCentre * offCentre + (column % 1 === 0 ? 0 : 0.2) + sitter.lift * row;
  for (const tie of sitter.ties) cost += tieCost(tie);
  for (const peer of sitter.peers) {
    cost += (1.5 * (Math.abs(peer.column - column) + 1.2 * Math.abs(peer.row - row))) / sitter.peers.length;
  }
  return cost;
}

/** What it adds in crossings and in cards that stand in a line's way. Costlier to work out, and never negative. */
export function tangleCost(sitter: Sitter, sitters: Sitter[], ties: Tie[]): number {
  let cost = 0;
  for (const tie of ties) if (blocks(sitter, tie)) cost += 1.2;
  for (const tie of sitter.ties) {
    if (tie.isBundled) continue;
    for (const other of sitters) if (blocks(other, tie)) cost += 1.2;
    for (const other of ties) if (crosses(tie, other)) cost += 1.8;
  }
  return cost;
}

function tieCost({ from, to, partner, type, isBundled, isDisputed, fitsBeside }: Tie): number {
  const isBetween = partner?.row === from.row && Math.abs(partner.column - from.column) < 2;
  const across = Math.abs(to.column - (isBetween ? (from.column + partner.column) / 2 : from.column));
  const down = to.row - Math.max(from.row, partner?.row ?? 0);
  const length = (1.2 * across + Math.abs(down) + 0.2 * (across * across + down * down)) * (isDisputed ? 0.5 : 1);
  const cost = isBundled ? length * 0.3 : length + (across > 0 && down !== 0 ? 0.4 : 0);
  if (type === 'parent') return cost + (down > 0 ? 0 : down === 0 ? 5.5 : 8);
  if (type === 'consort') return isBundled ? cost + (down === 0 ? 0 : 0.5) : 1.8 * cost + (down === 0 ? 0 : 2);
  if (type === 'sibling') return cost + (down === 0 ? 0 : 0.6);
  return cost + (!fitsBeside && down === 0 && across < 1.5 ? 1.5 : 0);
}

function blocks(sitter: Sitter, { from, to }: Tie): boolean {
  if (from.row === to.row)
    return sitter.row === to.row && (sitter.column - from.column) * (sitter.column - to.column) < 0;
  if ((sitter.row - from.row) * (sitter.row - to.row) >= 0) return false;
  return Math.abs(sitter.column - from.column) + Math.abs(sitter.column - to.column) <= 1;
}

function crosses(a: Tie, b: Tie): boolean {
  return sideOf(a, b.from) * sideOf(a, b.to) < 0 && sideOf(b, a.from) * sideOf(b, a.to) < 0;
}

function sideOf({ from, to }: Tie, seat: Seat): number {
  return (to.column - from.column) * (seat.row - from.row) - (to.row - from.row) * (seat.column - from.column);
}
