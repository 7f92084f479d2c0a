import { range, sortBy, sum } from '../collections.js';
import { NO_LIMIT, placeCost, type Sitter, sharedCost, type Tie, tangleCost } from './seat-cost.js';

/** Everyone tries one move a round. More rounds were not found to give better pictures. */
const ROUNDS = 300;
const HOT = 600;
const COLD = 30;
/** The first rounds only shorten lines, which is cheaper than untangling them. */
const LOOSE_ROUNDS = 75;
/** A move that lengthens lines by more than this is not worth checking for the tangles it might undo. */
const HOPELESS = 240;
/** A small graph is quick to search, and shows every flaw, so it gets the best of several runs. */
const EFFORT = 600;
const MOST_RUNS = 4;

/** A whole number below the bound. */
type Random = (bound: number) => number;

/**
 * Simulated annealing from a fixed seed. No move ever puts two cards within a column of each other, so the search
 * decides how good the picture is but never whether it is valid.
 */
export function anneal(sitters: Sitter[], ties: Tie[]): void {
  const random = seededRandom();
  const runs = range(0, Math.max(1, Math.min(MOST_RUNS, Math.floor(EFFORT / sitters.length ** 2)))).map(() => {
    cool(sitters, ties, random);
    const cost = sum(sitters.map((sitter) => sharedCost(sitter, sitters, ties)));
    return { cost, places: sitters.map(({ x, y }) => ({ x, y })) };
  });
  const [best] = sortBy(runs, ({ cost }) => cost);
  for (const [index, sitter] of sitters.entries()) Object.assign(sitter, best?.places[index]);
}

function cool(sitters: Sitter[], ties: Tie[], random: Random): void {
  const { occupantNear, seat } = seatingOf(sitters);
  let isTangleCounted = false;
  const tangle = (sitter: Sitter | undefined, limit: number): number =>
    sitter && isTangleCounted ? tangleCost(sitter, sitters, ties, limit) : 0;

  /** Moves to a free seat, or swaps with whoever is there, unless that costs more than the tolerance. */
  const tryMove = (mover: Sitter, x: number, y: number, tolerance: number): void => {
    const other = occupantNear(x, y, mover);
    const { x: homeX, y: homeY } = mover;
    const awayX = other ? other.x : x;
    if (awayX === homeX && y === homeY) return;
    const place = (isAway: boolean): void => {
      mover.x = isAway ? awayX : homeX;
      mover.y = isAway ? y : homeY;
      if (!other) return;
      other.x = isAway ? homeX : awayX;
      other.y = isAway ? homeY : y;
    };
    let slack = tolerance + placeCost(mover) + (other ? placeCost(other) : 0);
    place(true);
    slack -= placeCost(mover) + (other ? placeCost(other) : 0);
    place(false);
    if (slack < -HOPELESS) return;
    slack += tangle(mover, NO_LIMIT) + tangle(other, NO_LIMIT);
    if (slack < 0) return;
    place(true);
    slack -= tangle(mover, slack);
    if (slack < 0 || tangle(other, slack) > slack) place(false);
    else {
      seat(homeX, homeY, other);
      seat(awayX, y, mover);
    }
  };

  for (let round = 0; round < ROUNDS; round++) {
    const heat = HOT * (COLD / HOT) ** (round / ROUNDS);
    isTangleCounted = round >= LOOSE_ROUNDS;
    const tolerance = Math.round(-Math.log((random(1000) + 1) / 1001) * heat);
    for (const mover of sitters) {
      const { from, to } = mover;
      const isNear = round % 3 === 0;
      const x = isNear ? Math.max(from.x, Math.min(to.x, mover.x + random(5) - 2)) : from.x + random(to.x - from.x + 1);
      tryMove(mover, x, isNear ? mover.y : from.y + random(to.y - from.y + 1), tolerance);
    }
  }
}

interface Seating {
  /** Whoever else a card at this place would touch. */
  occupantNear(x: number, y: number, mover: Sitter): Sitter | undefined;
  seat(x: number, y: number, sitter: Sitter | undefined): void;
}

function seatingOf(sitters: Sitter[]): Seating {
  const width = Math.max(...sitters.map(({ to }) => to.x)) + 3;
  const rows = Math.max(...sitters.map(({ to }) => to.y)) + 1;
  const seats = Array.from({ length: width * rows }, (): Sitter | undefined => undefined);
  const seat: Seating['seat'] = (x, y, sitter) => {
    seats[y * width + x + 1] = sitter;
  };
  for (const sitter of sitters) seat(sitter.x, sitter.y, sitter);
  const occupantNear: Seating['occupantNear'] = (x, y, mover) => {
    for (let at = y * width + x; at < y * width + x + 3; at++) if (seats[at] && seats[at] !== mover) return seats[at];
    return undefined;
  };
  return { occupantNear, seat };
}

/** Marsaglia's xorshift: the same on every machine. */
function seededRandom(): Random {
  const state = Int32Array.of(20_250_411);
  return (bound) => {
    let next = state[0] ?? 1;
    next ^= next << 13;
    next ^= next >>> 17;
    next ^= next << 5;
    state[0] = next;
    return (next >>> 8) % bound;
  };
}
