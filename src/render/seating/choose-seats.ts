import { groupBy } from '../../base/group-by.js';
import { otherEnd } from '../../lore/relation.js';
import { sortBy } from '../collections.js';
import type { Arrangement, Seat } from '../layout/plan.js';
import { firmness } from '../measures.js';
import { pantheonGroups } from '../pantheons.js';
import type { Connector } from '../routing/links.js';
import { anneal } from './anneal.js';
import { packUnconnected } from './pack-unconnected.js';
import { COLUMN, type LineCosts, type SeatedCard, type SeatedLine } from './seated.js';
import { BACKING, FLAWS, LENGTH_SHARES, LINE_COSTS, OFF_CENTRE, ROW } from './weights.js';

/** From this many lines on, a shared trunk makes the course of each matter little. */
const BUNDLE_SIZE = 5;
/** From this many on, the children of one parent are kept together. */
const BROOD_SIZE = 3;
/** With this many lines, a card is drawn towards the middle. */
const HUB_SIZE = 6;
/** With so few lines, balance looks better than straight lines. */
const FEW_LINES = 3;

/** Seats every node within its area, parents above children, so that lines are short and cross little. */
export function chooseSeats(
  plan: Arrangement,
  links: Connector[],
  focus: string[],
  fitsBeside: (link: Connector) => boolean,
  seed: number,
): Map<string, Seat> {
  const cards = startingSeats(plan, focus);
  const byId = new Map(cards.map((card) => [card.id, card]));
  for (const { source, target } of plan.stackings) {
    const [upper, lower] = [byId.get(source), byId.get(target)];
    // Areas in different rows keep the order by themselves.
    if (!upper || !lower || upper.last.y < lower.first.y) continue;
    upper.below.push(lower);
    lower.above.push(upper);
  }
  const lines = seatLines(byId, links, fitsBeside);
  keepTogether(byId, plan, links);
  keepClearOfCaptions(cards, plan);
  if (links.length > 0) anneal(cards, lines, seed);
  orderBranches(byId, plan);
  if (plan.sections.length === 0) centre(cards, plan.columns);
  for (const neighbours of groupBy(cards, ({ first }) => first).values()) packUnconnected(neighbours);
  return new Map(cards.map(({ id, x, y }) => [id, { column: x / COLUMN, row: y }]));
}

function startingSeats({ graph, allotments, trunk }: Arrangement, focus: string[]): SeatedCard[] {
  const central = trunk?.hub ?? focus[0];
  const prominence = new Map(graph.nodes.map((node) => [node.id, node.prominence]));
  return [...groupBy([...allotments], ([, { area }]) => area)].flatMap(([area, allotted]) => {
    const first = { x: COLUMN * area.column, y: area.row };
    const last = { x: COLUMN * (area.column + area.columns - 1), y: area.row + area.rows - 1 };
    return [...groupBy(allotted, ([, { row }]) => row)].flatMap(([y, row]) =>
      row.map(([id], index): SeatedCard => {
        const x = first.x + area.columns - row.length + COLUMN * index;
        const offCentreCost = id === central ? OFF_CENTRE.subject : OFF_CENTRE.card;
        const rowCost = Math.round((prominence.get(id) ?? 0) * ROW.bestKnown);
        return {
          x,
          y,
          id,
          first,
          last,
          lines: [],
          above: [],
          below: [],
          peers: [],
          offCentreCost,
          rowCost,
          captionCost: 0,
        };
      }),
    );
  });
}

/** Gives each card its lines, and returns those whose own course matters. */
function seatLines(
  cards: Map<string, SeatedCard>,
  links: Connector[],
  fitsBeside: (link: Connector) => boolean,
): SeatedLine[] {
  const bundles = groupBy(links, ({ bundle }) => bundle);
  const linksAt = (id: string): number => links.filter(({ from, to }) => from === id || to === id).length;
  const lines = links.flatMap((link): SeatedLine[] => {
    const { bundle, couple } = link;
    const sources = couple ? sortBy([couple.source, couple.target], linksAt) : [link.isReversed ? link.to : link.from];
    const [to, from, partner] = [link.isReversed ? link.from : link.to, ...sources].map((id) => cards.get(id));
    if (!from || !to) return [];
    // Of several parents of one child, the best known stands nearest, not highest.
    if (link.isReversed && link.edges[0].type === 'parent') from.rowCost = 0 - Math.abs(from.rowCost);
    const isBundled = link.sharesWords || (bundle !== undefined && (bundles.get(bundle)?.length ?? 0) >= BUNDLE_SIZE);
    const { length, down, up, leftward, pastNeighbour } = costsOf(link, isBundled);
    const bend = links.length > FEW_LINES ? FLAWS.bend : 0;
    const crampedWords = fitsBeside(link) ? 0 : FLAWS.crampedWords;
    return [{ from, to, partner, isBundled, length, down, up, leftward, pastNeighbour, bend, crampedWords }];
  });
  for (const card of cards.values()) {
    card.lines = lines.filter(({ from, to, partner }) => [from, to, partner].includes(card));
    if (card.lines.length >= HUB_SIZE) card.offCentreCost += OFF_CENTRE.hubExtra;
    if (card.lines.length === 0) card.rowCost += ROW.unconnected;
  }
  return lines.filter(({ isBundled }) => !isBundled);
}

function costsOf({ edges, isAside }: Connector, isBundled: boolean): LineCosts {
  const [{ type, disputed }] = edges;
  const costs = isBundled && type !== 'parent' ? LINE_COSTS.fan : LINE_COSTS[type];
  const attested = Math.min(BACKING.most, BACKING.base + BACKING.perFirmness * Math.min(...edges.map(firmness)));
  const backing = disputed ? BACKING.rarerAccount : attested;
  const share = isBundled ? LENGTH_SHARES.onTrunk : isAside ? LENGTH_SHARES.aside : 1;
  return {
    ...costs,
    length: Math.round(costs.length * backing * share),
    down: Math.round(costs.down * Math.max(1, backing)),
    up: Math.round(costs.up * Math.max(1, backing)),
    pastNeighbour: Math.round(costs.pastNeighbour * backing),
  };
}

/** A pantheon that has no panel, the children of one parent, and the parents of one child. */
function keepTogether(cards: Map<string, SeatedCard>, { graph, sections }: Arrangement, links: Connector[]): void {
  const pantheons = [...pantheonGroups(graph).values()].map((nodes) => nodes.map(({ id }) => id));
  const descents = links.filter(({ bundle, edges }) => bundle && edges[0].type === 'parent');
  const broods = [...groupBy(descents, ({ bundle }) => bundle).values()];
  const close = broods.filter((brood) => brood[0]?.isReversed || (broods.length > 1 && brood.length >= BROOD_SIZE));
  const sets = [
    ...(sections.length === 0 && pantheons.length > 1 ? pantheons : []),
    ...close.map((brood) => brood.map(({ to }) => to)),
  ];
  for (const ids of sets) {
    const peers = ids.flatMap((id) => cards.get(id) ?? []);
    for (const card of peers) card.peers = peers.filter((peer) => peer !== card);
  }
}

function keepClearOfCaptions(cards: SeatedCard[], { sections }: Arrangement): void {
  for (const card of cards) {
    const isCaptioned = sections.some(({ heading, area }) => 'caption' in heading && area.row === card.first.y);
    const isReachedFromAbove = card.lines.some(({ from, to }) => Math.min(from.first.y, to.first.y) < card.first.y);
    if (isCaptioned && isReachedFromAbove) card.captionCost = FLAWS.captionInWay;
  }
}

/** Cards that only hang from the trunk can change places freely, so they read in the order of the answer's text. */
function orderBranches(cards: Map<string, SeatedCard>, { graph, trunk }: Arrangement): void {
  const isBranch = (id: string): boolean => !!trunk?.edges.some((edge) => otherEnd(edge, trunk.hub) === id);
  const branches = graph.nodes
    .flatMap(({ id }) => (isBranch(id) ? (cards.get(id) ?? []) : []))
    .filter(
      ({ lines, above, below }) =>
        lines.length === 1 && above.every(({ id }) => id === trunk?.hub) && below.length === 0,
    );
  const places = branches.map(({ x, y }) => ({ x, y })).sort((a, b) => a.y - b.y || a.x - b.x);
  for (const [index, card] of branches.entries()) Object.assign(card, places[index]);
}

/** Shifts the connected part as a whole, which the search cannot do one card at a time. */
function centre(cards: SeatedCard[], columns: number): void {
  const rows = new Set(cards.filter(({ lines }) => lines.length > 0).map(({ y }) => y));
  const block = cards.filter(({ y }) => rows.has(y));
  const taken = block.map(({ x }) => x);
  const shift = Math.trunc(columns - 1 - (Math.min(...taken) + Math.max(...taken)) / 2) | 0;
  for (const card of block) card.x += shift;
}
