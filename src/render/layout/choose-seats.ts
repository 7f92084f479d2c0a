import { groupBy, sortBy } from '../collections.js';
import { pantheonGroups } from '../pantheons.js';
import type { Link } from '../routing/links.js';
import type { Plan, Seat } from './plan.js';
import { placeCost, type Sitter, type Tie, tangleCost } from './seat-cost.js';

const MOVES_PER_NODE = 700;
const HOT = 2.5;
const COLD = 0.1;
const BUNDLE_SIZE = 5;

/**
 * Seats every node within its area, by simulated annealing from a fixed seed. No move ever puts two cards within a
 * column of each other, so the search decides how good the picture is but never whether it is valid.
 */
export function chooseSeats(
  plan: Plan,
  links: Link[],
  focus: string[],
  fitsBeside: (link: Link) => boolean,
): Map<string, Seat> {
  const sitters = seatInOrder(plan, focus);
  const ties = tieUp(sitters, links, fitsBeside);
  if (links.length > 0) anneal(sitters, ties);
  if (plan.sections.length === 0) centre(sitters, plan.columns);
  tidyUnconnected(sitters);
  return new Map(sitters.map(({ id, column, row }) => [id, { column, row }]));
}

function seatInOrder({ graph, areas, sections }: Plan, focus: string[]): Sitter[] {
  const pantheons = [...pantheonGroups(graph).values()];
  const sitters = [...groupBy(pantheons.flat(), ({ id }) => areas.get(id))].flatMap(([area, nodes]) => {
    if (!area) return [];
    const perRow = Math.ceil(nodes.length / area.rows);
    return nodes.map(({ id, prominence }, index): Sitter => {
      const seat = { column: area.column + (index % perRow), row: area.row + Math.floor(index / perRow) };
      return { id, ...seat, area, ties: [], peers: [], gravity: focus[0] === id ? 0.8 : 0.12, lift: prominence };
    });
  });
  for (const pantheon of sections.length === 0 && pantheons.length > 1 ? pantheons : []) {
    const peers = sitters.filter((sitter) => pantheon.some(({ id }) => id === sitter.id));
    for (const sitter of peers) sitter.peers = peers.filter((peer) => peer !== sitter);
  }
  return sitters;
}

/** Gives the ties whose own course matters. */
function tieUp(sitters: Sitter[], links: Link[], fitsBeside: (link: Link) => boolean): Tie[] {
  const byId = new Map(sitters.map((sitter) => [sitter.id, sitter]));
  const bundles = groupBy(links, ({ bundle }) => bundle);
  const linksAt = (id: string): number => links.filter(({ from, to }) => from === id || to === id).length;
  const ties = links.flatMap((link): Tie[] => {
    const { edges, bundle, couple } = link;
    const sources = couple ? sortBy([couple.source, couple.target], linksAt) : [link.isUpward ? link.to : link.from];
    const [to, from, partner] = [link.isUpward ? link.from : link.to, ...sources].map((id) => byId.get(id));
    const isBundled = bundle !== undefined && (bundles.get(bundle)?.length ?? 0) >= BUNDLE_SIZE;
    if (from && link.isUpward) from.lift = -Math.abs(from.lift);
    const isDisputed = edges.some(({ disputed }) => disputed);
    return from && to
      ? [{ from, to, partner, type: edges[0].type, isBundled, isDisputed, fitsBeside: fitsBeside(link) }]
      : [];
  });
  for (const sitter of sitters) {
    sitter.ties = ties.filter(({ from, to, partner }) => [from, to, partner].includes(sitter));
    if (sitter.ties.length === 0) sitter.lift -= 1.2;
  }
  return ties.filter(({ isBundled }) => !isBundled);
}

function anneal(sitters: Sitter[], ties: Tie[]): void {
  const random = seededRandom();
  const moves = MOVES_PER_NODE * sitters.length;
  for (let move = 0; move < moves; move++) {
    const mover = sitters[move % sitters.length];
    if (!mover) continue;
    const { area } = mover;
    const row = area.row + Math.floor(random() * area.rows);
    const column = area.column + Math.floor(random() * (area.columns * 2 - 1)) / 2;
    const tolerance = -Math.log(random()) * HOT * (COLD / HOT) ** (move / moves);
    tryMove(mover, { column, row }, tolerance, sitters, ties);
  }
}

/** Moves to a free seat, or swaps with whoever is there, unless that worsens the cost by more than the tolerance. */
function tryMove(mover: Sitter, seat: Seat, tolerance: number, sitters: Sitter[], ties: Tie[]): void {
  const other = sitters.find((it) => it !== mover && it.row === seat.row && Math.abs(it.column - seat.column) < 1);
  const home = { column: mover.column, row: mover.row };
  const away = other ? { column: other.column, row: other.row } : seat;
  const place = (moverSeat: Seat, otherSeat: Seat): number => {
    mover.column = moverSeat.column;
    mover.row = moverSeat.row;
    if (!other) return placeCost(mover);
    other.column = otherSeat.column;
    other.row = otherSeat.row;
    return placeCost(mover) + placeCost(other);
  };
  const tangle = (): number => tangleCost(mover, sitters, ties) + (other ? tangleCost(other, sitters, ties) : 0);

  const slack = tolerance - place(away, home) + place(home, away);
  if (slack < -3) return;
  const allowed = slack + tangle();
  if (allowed < 0) return;
  place(away, home);
  if (tangle() > allowed) place(home, away);
}

/** Shifts the connected part as a whole, which the search cannot do one card at a time. */
function centre(sitters: Sitter[], columns: number): void {
  const rows = new Set(sitters.filter(({ ties }) => ties.length > 0).map(({ row }) => row));
  const block = sitters.filter(({ row }) => rows.has(row));
  const taken = block.map(({ column }) => column);
  const shift = Math.trunc(columns - 1 - Math.min(...taken) - Math.max(...taken)) / 2;
  for (const sitter of block) sitter.column += shift;
}

/** A row that holds only unconnected deities is closed up and centred. */
function tidyUnconnected(sitters: Sitter[]): void {
  for (const [area, neighbours] of groupBy(sitters, (sitter) => sitter.area)) {
    for (const row of groupBy(neighbours, (sitter) => sitter.row).values()) {
      if (row.some(({ ties }) => ties.length > 0)) continue;
      for (const [index, sitter] of sortBy(row, ({ column }) => column).entries()) {
        sitter.column = area.column + (area.columns - row.length) / 2 + index;
      }
    }
  }
}

/** Park and Miller's generator: in (0, 1), and the same on every machine. */
function seededRandom(): () => number {
  let state = 20_250_411;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
