import { sum } from '../collections.js';
import { COLUMN, type Place, type SeatedCard, type SeatedLine } from './seated.js';
import { FLAWS, LENGTH, PEER_DISTANCE } from './weights.js';

/** Beyond any cost, and still a small integer to the engine. */
export const NO_LIMIT = 1 << 29;
/** A crossing is counted at four cards, and a card in a line's way at three. */
const CARDS_PER_TANGLE = 3.5;
/** Two columns in quarter columns, squared: the distance at which a card pays its whole `offCentreCost`. */
const TWO_COLUMNS_SQUARED = (2 * 2 * COLUMN) ** 2;
const { crossing, cardInRow, cardInColumn, halfColumn, halfColumnByTrunk } = FLAWS;

/** What a card's place adds to the length and awkwardness of lines. */
export function placeCost(card: SeatedCard): number {
  const { x, y, first, last, peers } = card;
  const quarterColumnsOff = 2 * x - first.x - last.x;
  let cost = ((card.offCentreCost * quarterColumnsOff * quarterColumnsOff) / TWO_COLUMNS_SQUARED) | 0;
  if (isHalfColumn(x)) cost += halfColumn;
  cost += card.rowCost * y;
  if (y === first.y && x - first.x < COLUMN) cost += card.captionCost;
  for (const line of card.lines) cost += lineCost(line);
  let apart = 0;
  for (const peer of peers) {
    apart += PEER_DISTANCE.across * Math.abs(peer.x - x) + PEER_DISTANCE.down * Math.abs(peer.y - y);
  }
  return apart === 0 ? cost : cost + ((apart / peers.length) | 0);
}

/** What it adds in crossings and in cards that stand in a line's way: costlier to work out, so it stops past `limit`. */
export function tangleCost(card: SeatedCard, cards: SeatedCard[], lines: SeatedLine[], limit: number): number {
  let cost = 0;
  for (const line of card.lines) {
    if (line.isBundled) continue;
    const { from, to } = line;
    const across = Math.abs(to.x - from.x);
    const down = Math.abs(to.y - from.y);
    const mayPassCard = down === 0 ? across >= 2 * COLUMN : across <= COLUMN && down > 1;
    if (mayPassCard) for (const other of cards) cost += blockingCost(other, line);
    const top = Math.min(from.y, to.y);
    for (const { from: start, to: end } of lines) {
      const isAboveOrBelow = (start.y <= top && end.y <= top) || (start.y >= top + down && end.y >= top + down);
      if (!isAboveOrBelow && crosses(from, to, start, end)) cost += crossing;
    }
    if (cost > limit) return cost;
  }
  for (const line of lines) cost += blockingCost(card, line);
  return cost;
}

/** The whole seating's cost, with each line and each tangle counted once. */
export function totalCost(cards: SeatedCard[], lines: SeatedLine[]): number {
  const shareOf = (card: SeatedCard): number =>
    placeCost(card) - sum(card.lines.map(lineCost)) / 2 + tangleCost(card, cards, lines, NO_LIMIT) / CARDS_PER_TANGLE;
  return sum(cards.map(shareOf));
}

function lineCost(line: SeatedLine): number {
  const { from, to, partner, isBundled } = line;
  const hangsBetween = partner !== undefined && partner.y === from.y && Math.abs(partner.x - from.x) < 2 * COLUMN;
  const across = Math.abs(2 * to.x - from.x - (hangsBetween ? partner.x : from.x)) >> 1;
  const down = to.y - (partner !== undefined && partner.y > from.y ? partner.y : from.y);
  const straight = (isBundled ? LENGTH.acrossOnTrunk : LENGTH.across) * across + LENGTH.down * Math.abs(down);
  const squared = (across * across + COLUMN * COLUMN * down * down) >> 1;
  const cost = line.length * (straight + squared) + (to.x < from.x ? line.leftward : 0);
  if (down === 0 && across <= COLUMN) return cost + line.crampedWords;
  if (down === 0) return cost + (across >= 2 * COLUMN ? line.pastNeighbour : 0);
  const sloping = cost + (down > 0 ? line.down : line.up);
  if (isBundled) return sloping + (down > 1 && isHalfColumn(to.x) ? halfColumnByTrunk : 0);
  return sloping + (across > 0 ? line.bend : 0);
}

function isHalfColumn(x: number): boolean {
  return x % COLUMN !== 0;
}

function blockingCost({ x, y }: Place, { from, to }: SeatedLine): number {
  if (from.y === to.y) return y === to.y && (x < from.x ? x > to.x : x > from.x && x < to.x) ? cardInRow : 0;
  const isBetween = y < from.y ? y > to.y : y > from.y && y < to.y;
  return isBetween && Math.abs(x - from.x) + Math.abs(x - to.x) <= COLUMN ? cardInColumn : 0;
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
