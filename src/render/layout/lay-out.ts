import type { EntryGraph, Figure, GraphNode } from '../../lore/graph.js';
import { groupBy, sortBy } from '../collections.js';
import { degreesOf } from '../measures.js';
import { pantheonName } from '../pantheons.js';
import { type Connector, toLinks, type Wording, wordingFor } from '../routing/links.js';
import { type Line, routeLinks } from '../routing/route-links.js';
import { type Card, makeCard, PROMINENCE, summaryHeightFor, wantedCardWidth } from './cards.js';
import { chooseSeats } from './choose-seats.js';
import { type Box, boundsOf, boxAround, grow, PITCH, type Point, roundUp } from './geometry.js';
import type { Arrangement } from './plan.js';
import { planChain } from './plan-chain.js';
import { planFamily } from './plan-family.js';
import { planNetwork } from './plan-network.js';
import { type Panel, setTable } from './table.js';
import { thinEdges, thinNodes } from './thin-graph.js';

/** Everything between the title and the legend, in units of its own. */
export interface Diagram {
  bounds: Box;
  panels: Panel[];
  cards: Card[];
  lines: Line[];
}

/** Up to this many deities, a diagram is kept narrow enough for its names to be read on a phone. */
const PHONE = { nodes: 20, width: 1600 };
const COLUMN_STEP = 2 * PITCH;
const FULL_WIDTH = 1320;
const MAX_GAP = 160;
const MAX_CARD_WIDTH = 330;

/** The figure's graph must be well formed. */
export function layOut(figure: Figure): Diagram {
  if (figure.graph.nodes.length === 0) return { bounds: boundsOf([]), panels: [], cards: [], lines: [] };
  const plan = planFor(figure);
  const { nodes, edges } = plan.graph;
  const wording = wordingFor(plan.graph, figure.shape);
  const hasSummary = nodes.length <= 2 && figure.shape !== 'family' && nodes.every(({ summary }) => summary);
  const { column, width } = columnsFor(plan, wording, hasSummary);
  const links = toLinks(edges, wording);
  const fitsBeside = ({ edges: [edge] }: Connector): boolean => (wording.of(edge)?.width ?? 0) + 50 <= column - width;
  const seats = chooseSeats(plan, links, figure.focus, fitsBeside);
  const summaryHeight = hasSummary ? summaryHeightFor(nodes, width) : undefined;
  const prominent = prominentAmong(plan.graph, figure);
  const unnamed = hasSummary ? [] : pantheonsNamedOnce(plan);
  const cardAt = (node: GraphNode, centre: Point): Card => {
    const isProminent = prominent.has(node.id) && node.hasPage && !hasSummary;
    const namesPantheon = !unnamed.includes(pantheonName(node));
    return makeCard(node, centre, {
      width,
      isProminent,
      namesPantheon,
      summaryHeight,
      isForPhone: nodes.length <= PHONE.nodes,
    });
  };
  const heights = nodes
    .map((node) => cardAt(node, { x: 0, y: 0 }))
    .map(({ box, isProminent }) => box.height - (isProminent ? PROMINENCE : 0));
  const table = setTable(plan, seats, {
    column,
    cardHeight: Math.max(...heights),
    rowGap: wording.widest > 0 ? 116 : 88,
  });
  const cards = nodes.map((node) => cardAt(node, table.centreOf(seats.get(node.id) ?? { column: 0, row: 0 })));
  const lines = routeLinks(links, cards, table.panels, wording);
  const bounds = boundsOf([
    ...table.panels.map(({ box }) => box),
    ...cards.map(({ box }) => grow(box, 8)),
    ...lines.flatMap(({ points }) => points.map((point) => boxAround(point, PITCH, PITCH))),
    ...lines.flatMap(({ words }) => (words ? grow(words.box, 10) : [])),
  ]);
  return { bounds, panels: table.panels, cards, lines };
}

function planFor({ graph, shape, focus }: Figure): Arrangement {
  if (shape === 'family') return planFamily(graph, focus);
  const { nodes, edges } = thinNodes(graph, focus);
  const kept = { nodes, edges: thinEdges({ nodes, edges }, focus) };
  if (shape === 'chain' || nodes.length <= 2) return planChain(kept);
  const columnWidth = Math.min(wantedCardWidth(nodes), MAX_CARD_WIDTH) + gapFor(kept);
  const maxColumns = nodes.length > PHONE.nodes ? 8 : Math.min(nodes.length, 5, Math.round(PHONE.width / columnWidth));
  return planNetwork(kept, maxColumns, columnWidth);
}

function columnsFor(plan: Arrangement, wording: Wording, hasSummary: boolean): { column: number; width: number } {
  const { nodes } = plan.graph;
  const isLevel = plan.graph.edges.some(
    ({ source, target }) => plan.areas.get(source)?.row === plan.areas.get(target)?.row,
  );
  const isRoomy = isLevel && wording.isFull;

  const generous = Math.min(256, FULL_WIDTH / plan.columns - 120);
  const wanted = hasSummary
    ? nodes.length === 1
      ? 820
      : 480
    : Math.min(Math.max(wantedCardWidth(nodes), generous), MAX_CARD_WIDTH);
  // Width that the picture has anyway is better spent on lanes and words than on margins.
  const spare =
    wording.widest > 0 || plan.sections.length > 0 || plan.graph.edges.length >= nodes.length
      ? Math.min(MAX_GAP, FULL_WIDTH / plan.columns - wanted)
      : 0;
  const gap = isRoomy ? wording.widest + 100 : Math.max(gapFor(plan.graph), spare);
  const total = nodes.length > PHONE.nodes ? Math.max(PHONE.width, plan.columns * 288) : PHONE.width;
  const widest = Math.floor(total / plan.columns / COLUMN_STEP) * COLUMN_STEP;
  const column = Math.min(roundUp(wanted + gap - 8, COLUMN_STEP), widest);
  return { column, width: Math.max(column - gap, Math.min(wanted, column - gapFor(plan.graph))) };
}

/** Pantheons that a panel or the legend names for all their deities, so that no card need repeat it. */
function pantheonsNamedOnce({ graph, sections }: Arrangement): string[] {
  const deities = graph.nodes.filter(({ hasPage }) => hasPage);
  const majority = [...groupBy(deities, pantheonName)].filter(([, { length }]) => length > deities.length * 0.7);
  return [...sections.flatMap(({ pantheon }) => pantheon ?? []), ...majority.map(([name]) => name)];
}

function gapFor({ edges }: EntryGraph): number {
  return edges.length > 0 ? 68 : 36;
}

/** Those asked about, if they are few; otherwise the best-connected quarter. */
function prominentAmong(graph: EntryGraph, { focus, shape }: Figure): Set<string> {
  const few = Math.max(2, graph.nodes.length / 4);
  if (focus.length > 0 && (focus.length <= few || shape !== 'network')) return new Set(focus);
  const ranked = sortBy(degreesOf(graph), ([, degree]) => -degree);
  const bar = Math.max(1, ranked[Math.ceil(few)]?.[1] ?? 0);
  return new Set(ranked.filter(([, degree]) => degree > bar).map(([id]) => id));
}
