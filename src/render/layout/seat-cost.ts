import type { RelationType } from '../../lore/relation.js';
import { sum } from '../collections.js';

/** In half columns and rows. Places and costs are whole numbers, which keeps the search free of allocation. */
export interface Place {
  x: number;
  y: number;
}

/** A node while seats are being searched. */
export interface Sitter extends Place {
  id: string;
  /** The first and last places of its area. */
  from: Place;
  to: Place;
  ties: Tie[];
  /** Those it should be near though no line joins them: its pantheon where there is no panel, or its brood. */
  peers: Sitter[];
  /** How strongly it is drawn to the middle of its area. */
  gravity: number;
  /** How strongly it is drawn upwards: the well known are read first, and the unconnected sink. */
  lift: number;
  /** The cost of the first seat of its area, where a caption stands in the way of lines from above. */
  cornerCost: number;
}

/** How a kind of line likes to run: the weight of its length, and the cost of running level, down or up. */
export interface Habit {
  weight: number;
  level: number;
  down: number;
  up: number;
  /** The extra cost of running level past a neighbour. */
  detour: number;
}

export interface Tie extends Habit {
  from: Sitter;
  to: Sitter;
  /** The other parent, when the line hangs from a couple's. */
  partner: Sitter | undefined;
  /** One of many that share a trunk, so its own course matters little. */
  isBundled: boolean;
  /** The cost of joining neighbours in a row, when its words are wider than the gap between them. */
  squeeze: number;
}

const EASY: Habit = { weight: 10, level: 0, down: 0, up: 0, detour: 0 };

/** A fan is many mutual relations on one trunk. */
export const HABITS: Record<RelationType | 'fan', Habit> = {
  parent: { ...EASY, level: 650, up: 900 },
  consort: { ...EASY, weight: 16, down: 200, up: 200, detour: 150 },
  sibling: { ...EASY, down: 60, up: 60 },
  equivalent: EASY,
  role: EASY,
  other: EASY,
  fan: { ...EASY, weight: 16, down: 40, up: 20, detour: 120 },
};

export const NO_LIMIT = 1 << 29;
const COSTS = { halfSeat: 20, bend: 80, cardInRow: 200, cardInColumn: 90, crossing: 240, peers: 15 };

/** What a sitter's place adds to the length and awkwardness of lines. */
export function placeCost(sitter: Sitter): number {
  const { x, y, from, to, peers } = sitter;
  const offCentre = 2 * x - from.x - to.x;
  let cost = ((sitter.gravity * offCentre * offCentre) >> 4) + (x & 1) * COSTS.halfSeat + sitter.lift * y;
  if (y === from.y && x - from.x < 2) cost += sitter.cornerCost;
  for (const tie of sitter.ties) cost += tieCost(tie);
  let apart = 0;
  for (const peer of peers) apart += 5 * Math.abs(peer.x - x) + 12 * Math.abs(peer.y - y);
  return apart === 0 ? cost : cost + (((COSTS.peers * apart) / peers.length) | 0);
}

/** What it adds in crossings and in cards that stand in a line's way: costlier to work out, so it stops past `limit`. */
export function tangleCost(sitter: Sitter, sitters: Sitter[], ties: Tie[], limit: number): number {
  let cost = 0;
  for (const tie of sitter.ties) {
    if (tie.isBundled) continue;
    const { from, to } = tie;
    const across = Math.abs(to.x - from.x);
    const down = Math.abs(to.y - from.y);
    if (down === 0 ? across > 3 : across <= 2 && down > 1) {
      for (const other of sitters) cost += blockingCost(other, tie);
    }
    for (const other of ties) if (crosses(from, to, other.from, other.to)) cost += COSTS.crossing;
    if (cost > limit) return cost;
  }
  for (const tie of ties) cost += blockingCost(sitter, tie);
  return cost;
}

/** A sitter's share of the whole plan's cost: a line counts half at each end, and a tangle is split among the three or four in it. */
export function sharedCost(sitter: Sitter, sitters: Sitter[], ties: Tie[]): number {
  return placeCost(sitter) - sum(sitter.ties.map(tieCost)) / 2 + tangleCost(sitter, sitters, ties, NO_LIMIT) / 3.5;
}

function tieCost(tie: Tie): number {
  const { from, to, partner } = tie;
  const isBetween = partner !== undefined && partner.y === from.y && Math.abs(partner.x - from.x) < 4;
  const across = Math.abs(2 * to.x - from.x - (isBetween ? partner.x : from.x)) >> 1;
  const down = to.y - (partner !== undefined && partner.y > from.y ? partner.y : from.y);
  const length =
    tie.weight * ((tie.isBundled ? 4 : 6) * across + 10 * Math.abs(down) + ((across * across) >> 1) + 2 * down * down);
  if (down === 0) return length + tie.level + (across < 3 ? tie.squeeze : across > 3 ? tie.detour : 0);
  // A trunk that passes several rows wants their cards in line.
  const bend = tie.isBundled ? (down > 1 ? (to.x & 1) * COSTS.halfSeat * 2 : 0) : across > 0 ? COSTS.bend : 0;
  return length + (down > 0 ? tie.down : tie.up) + bend;
}

function blockingCost({ x, y }: Place, { from, to }: Tie): number {
  if (from.y === to.y) return y === to.y && (x < from.x ? x > to.x : x > from.x && x < to.x) ? COSTS.cardInRow : 0;
  const isBetween = y < from.y ? y > to.y : y > from.y && y < to.y;
  return isBetween && Math.abs(x - from.x) + Math.abs(x - to.x) <= 2 ? COSTS.cardInColumn : 0;
}

function crosses(a: Place, b: Place, c: Place, d: Place): boolean {
  return separates(a, b, c, d) && separates(c, d, a, b);
}

/** True when the line through the first two has the other two on opposite sides. */
function separates(a: Place, b: Place, c: Place, d: Place): boolean {
  const across = b.x - a.x;
  const down = b.y - a.y;
  const first = Math.imul(across, c.y - a.y) - Math.imul(down, c.x - a.x);
  const second = Math.imul(across, d.y - a.y) - Math.imul(down, d.x - a.x);
  return Math.imul(first, second) < 0;
}
