import { groupBy, sortBy } from '../collections.js';
import { pantheonGroups } from '../pantheons.js';
import type { Connector } from '../routing/links.js';
import { anneal } from './anneal.js';
import { packUnconnected } from './pack-unconnected.js';
import type { Arrangement, Seat } from './plan.js';
import { HABITS, type Habit, type Sitter, type Tie } from './seat-cost.js';
import { firmness } from './thin-graph.js';

/** From this many lines on, a shared trunk makes the course of each matter little. */
const BUNDLE_SIZE = 5;
const BROOD_SIZE = 3;
const HUB_SIZE = 6;
const CAPTION_COST = 200;

/** Seats every node within its area, so that lines are short and cross little, and parents stand above children. */
export function chooseSeats(
  plan: Arrangement,
  links: Connector[],
  focus: string[],
  fitsBeside: (link: Connector) => boolean,
): Map<string, Seat> {
  const sitters = seatInOrder(plan, focus);
  const ties = tieUp(sitters, links, fitsBeside);
  keepClearOfCaptions(sitters, plan);
  if (links.length > 0) anneal(sitters, ties);
  if (plan.sections.length === 0) centre(sitters, plan.columns);
  for (const neighbours of groupBy(sitters, ({ from }) => from).values()) packUnconnected(neighbours);
  return new Map(sitters.map(({ id, x, y }) => [id, { column: x / 2, row: y }]));
}

function seatInOrder({ graph, areas, sections }: Arrangement, focus: string[]): Sitter[] {
  const pantheons = [...pantheonGroups(graph).values()];
  const sitters = [...groupBy(pantheons.flat(), ({ id }) => areas.get(id))].flatMap(([area, nodes]) => {
    if (!area) return [];
    const perRow = Math.ceil(nodes.length / area.rows);
    const from = { x: 2 * area.column, y: area.row };
    const to = { x: 2 * (area.column + area.columns - 1), y: area.row + area.rows - 1 };
    return nodes.map(({ id, prominence }, index): Sitter => {
      const [x, y] = [from.x + 2 * (index % perRow), from.y + Math.floor(index / perRow)];
      const [gravity, lift] = [focus[0] === id ? 160 : 12, Math.round(prominence * 100)];
      return { x, y, id, from, to, ties: [], peers: [], gravity, lift, cornerCost: 0 };
    });
  });
  for (const pantheon of sections.length === 0 && pantheons.length > 1 ? pantheons : []) {
    makePeers(sitters.filter((sitter) => pantheon.some(({ id }) => id === sitter.id)));
  }
  return sitters;
}

function makePeers(group: Sitter[]): void {
  for (const sitter of group) sitter.peers = group.filter((peer) => peer !== sitter);
}

/** Gives the ties whose own course matters. */
function tieUp(sitters: Sitter[], links: Connector[], fitsBeside: (link: Connector) => boolean): Tie[] {
  const byId = new Map(sitters.map((sitter) => [sitter.id, sitter]));
  const bundles = groupBy(links, ({ bundle }) => bundle);
  const linksAt = (id: string): number => links.filter(({ from, to }) => from === id || to === id).length;
  const ties = links.flatMap((link): Tie[] => {
    const { bundle, couple } = link;
    const sources = couple ? sortBy([couple.source, couple.target], linksAt) : [link.isUpward ? link.to : link.from];
    const [to, from, partner] = [link.isUpward ? link.from : link.to, ...sources].map((id) => byId.get(id));
    if (!from || !to) return [];
    if (link.isUpward) from.lift = 0 - Math.abs(from.lift);
    const isBundled = bundle !== undefined && (bundles.get(bundle)?.length ?? 0) >= BUNDLE_SIZE;
    const { weight, level, down, up, detour } = habitOf(link, isBundled);
    return [{ from, to, partner, isBundled, weight, level, down, up, detour, squeeze: fitsBeside(link) ? 0 : 150 }];
  });
  for (const sitter of sitters) {
    sitter.ties = ties.filter(({ from, to, partner }) => [from, to, partner].includes(sitter));
    // A hub can hardly move once its neighbours have settled round it, so it starts out drawn to the middle.
    if (sitter.ties.length >= HUB_SIZE) sitter.gravity += 60;
    if (sitter.ties.length === 0) sitter.lift -= 120;
  }
  const broods = [...bundles.values()].filter(([link]) => link?.bundle && link.edges[0].type === 'parent');
  for (const brood of broods) {
    const keepsTogether = brood[0]?.isUpward || (broods.length > 1 && brood.length >= BROOD_SIZE);
    if (keepsTogether) makePeers(brood.flatMap(({ to }) => byId.get(to) ?? []));
  }
  return ties.filter(({ isBundled }) => !isBundled);
}

/** The best-attested relatives get the nearest seats. */
function habitOf({ edges }: Connector, isBundled: boolean): Habit {
  const [{ type }] = edges;
  const habit = isBundled && type !== 'parent' ? HABITS.fan : HABITS[type];
  const standing = Math.max(0.4, Math.min(2, 0.7 + Math.min(...edges.map(firmness)) / 2));
  const [level = 0, up = 0] = [habit.level, habit.up].map((cost) =>
    Math.round(cost * (type === 'parent' ? Math.max(1, standing) : 1)),
  );
  return { ...habit, level, up, weight: Math.round(habit.weight * standing * (isBundled ? 0.35 : 1)) };
}

function keepClearOfCaptions(sitters: Sitter[], { sections }: Arrangement): void {
  for (const sitter of sitters) {
    const isCaptioned = sections.some(({ area }) => area.row === sitter.from.y);
    const isReachedFromAbove = sitter.ties.some(({ from, to }) => Math.min(from.from.y, to.from.y) < sitter.from.y);
    if (isCaptioned && isReachedFromAbove) sitter.cornerCost = CAPTION_COST;
  }
}

/** Shifts the connected part as a whole, which the search cannot do one card at a time. */
function centre(sitters: Sitter[], columns: number): void {
  const rows = new Set(sitters.filter(({ ties }) => ties.length > 0).map(({ y }) => y));
  const block = sitters.filter(({ y }) => rows.has(y));
  const taken = block.map(({ x }) => x);
  const shift = Math.trunc(columns - 1 - (Math.min(...taken) + Math.max(...taken)) / 2) | 0;
  for (const sitter of block) sitter.x += shift;
}
