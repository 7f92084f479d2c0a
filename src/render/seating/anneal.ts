import { range, sortBy } from '../collections.js';
import { NO_LIMIT, placeCost, tangleCost, totalCost } from './seat-cost.js';
import { COLUMN, keepsStacking, type SeatedCard, type SeatedLine } from './seated.js';
import { FLAWS } from './weights.js';

/** Everyone tries one move a round. Half as many again gave real graphs no less clutter. */
const ROUNDS = 200;
/** The worsening that a move is typically allowed: two or three crossings at first, and less than a bend at last. */
const HEAT = { first: 600, last: 30 };
/** The first rounds only shorten lines, which is cheaper than untangling them. */
const LOOSE_ROUNDS = ROUNDS / 4;
/** A move that lengthens lines by more than this is not worth checking for the tangles it might undo. */
const HOPELESS_LENGTHENING = FLAWS.crossing;
/** A small graph is quick to search, and shows every flaw, so it gets the best of several runs: four up to 12 cards. */
const RUNS = { most: 4, timesCardsSquared: 600 };
/** One round in three tries only the nearest seats of the same row. */
const NUDGE = { every: 3, reach: COLUMN };

/** Metropolis’s rule draws a chance above 0 and below 1, here in this many steps. */
const CHANCES = 1000;

/** Any number will do but 0, at which a xorshift stays. */
const FIRST_STATE = 20_250_411;

/** A whole number below the bound. */
type Random = (bound: number) => number;

/**
 * Simulated annealing from the given seed. No move ever puts two cards within a column of each other or a parent out of
 * order, so the search decides how good the picture is but never whether it is valid.
 */
export function anneal(cards: SeatedCard[], lines: SeatedLine[], seed: number): void {
  const random = seededRandom(seed);
  const count = Math.max(1, Math.min(RUNS.most, Math.floor(RUNS.timesCardsSquared / cards.length ** 2)));
  const runs = range(0, count).map(() => {
    cool(cards, lines, random);
    const cost = totalCost(cards, lines);
    return { cost, places: cards.map(({ x, y }) => ({ x, y })) };
  });
  const [best] = sortBy(runs, ({ cost }) => cost);
  for (const [index, card] of cards.entries()) Object.assign(card, best?.places[index]);
}

function cool(cards: SeatedCard[], lines: SeatedLine[], random: Random): void {
  const { occupantNear, seat } = seatingOf(cards);
  let isTangleCounted = false;
  const tangle = (card: SeatedCard | undefined, limit: number): number =>
    card && isTangleCounted ? tangleCost(card, cards, lines, limit) : 0;

  /** Moves to a free seat, or swaps with whoever is there, unless that costs more than the tolerance. */
  const tryMove = (mover: SeatedCard, x: number, y: number, tolerance: number): void => {
    const other = occupantNear(x, y, mover);
    const { x: homeX, y: homeY } = mover;
    const awayX = other ? other.x : x;
    if (awayX === homeX && y === homeY) return;
    exchange(mover, other, awayX, y);
    const isAllowed = keepsStacking(mover) && (!other || keepsStacking(other));
    const costAway = isAllowed ? placeCost(mover) + (other ? placeCost(other) : 0) : 0;
    exchange(mover, other, homeX, homeY);
    if (!isAllowed) return;
    let slack = tolerance + placeCost(mover) + (other ? placeCost(other) : 0) - costAway;
    if (slack < -HOPELESS_LENGTHENING) return;
    slack += tangle(mover, NO_LIMIT) + tangle(other, NO_LIMIT);
    if (slack < 0) return;
    exchange(mover, other, awayX, y);
    slack -= tangle(mover, slack);
    if (slack < 0 || tangle(other, slack) > slack) exchange(mover, other, homeX, homeY);
    else {
      seat(homeX, homeY, other);
      seat(awayX, y, mover);
    }
  };

  for (let round = 0; round < ROUNDS; round++) {
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** (round / ROUNDS);
    isTangleCounted = round >= LOOSE_ROUNDS;
    const tolerance = Math.round(-Math.log((random(CHANCES) + 1) / (CHANCES + 1)) * heat);
    for (const mover of cards) {
      const { first, last } = mover;
      if (round % NUDGE.every === 0) {
        const x = mover.x + random(2 * NUDGE.reach + 1) - NUDGE.reach;
        tryMove(mover, Math.max(first.x, Math.min(last.x, x)), mover.y, tolerance);
      } else tryMove(mover, first.x + random(last.x - first.x + 1), randomRow(mover, random), tolerance);
    }
  }
}

/** Puts the mover at this place, and the other where the mover was. */
function exchange(mover: SeatedCard, other: SeatedCard | undefined, x: number, y: number): void {
  if (other) {
    other.x = mover.x;
    other.y = mover.y;
  }
  mover.x = x;
  mover.y = y;
}

/** One of the rows between the card's parents and its children. */
function randomRow({ first, last, above, below }: SeatedCard, random: Random): number {
  let [top, bottom] = [first.y, last.y];
  for (const { y } of above) top = Math.max(top, y + 1);
  for (const { y } of below) bottom = Math.min(bottom, y - 1);
  return top + random(bottom - top + 1);
}

interface Seating {
  /** Whoever else a card at this place would touch. */
  occupantNear(x: number, y: number, mover: SeatedCard): SeatedCard | undefined;
  seat(x: number, y: number, card: SeatedCard | undefined): void;
}

function seatingOf(cards: SeatedCard[]): Seating {
  const width = Math.max(...cards.map(({ last }) => last.x)) + 3;
  const rows = Math.max(...cards.map(({ last }) => last.y)) + 1;
  const seats = Array.from({ length: width * rows }, (): SeatedCard | undefined => undefined);
  const seat: Seating['seat'] = (x, y, card) => {
    seats[y * width + x + 1] = card;
  };
  for (const card of cards) seat(card.x, card.y, card);
  const occupantNear: Seating['occupantNear'] = (x, y, mover) => {
    for (let at = y * width + x; at < y * width + x + 3; at++) if (seats[at] && seats[at] !== mover) return seats[at];
    return undefined;
  };
  return { occupantNear, seat };
}

/** Marsaglia's xorshift: the same on every machine. */
function seededRandom(seed: number): Random {
  const state = Int32Array.of(FIRST_STATE + seed);
  return (bound) => {
    let next = state[0] ?? 1;
    next ^= next << 13;
    next ^= next >>> 17;
    next ^= next << 5;
    state[0] = next;
    return (next >>> 8) % bound;
  };
}
