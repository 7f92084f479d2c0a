import type { Figure, GraphEdge, GraphNode } from '../../lore/graph.js';
import { groupBy } from '../collections.js';
import { pantheonName } from '../pantheons.js';
import { type Connector, toLinks } from '../routing/links.js';
import { type Line, routeLinks } from '../routing/route-links.js';
import { wordingFor } from '../routing/wording.js';
import { chooseSeats } from '../seating/choose-seats.js';
import { type Card, EMPHASIS_GROWTH, makeCard } from './cards.js';
import { columnsAllowed, columnWidths, PHONE } from './columns.js';
import { emphasisIn } from './emphasis.js';
import { type Box, boundsOf, boxAround, grow, PITCH, type Point } from './geometry.js';
import type { Arrangement } from './plan.js';
import { planChain } from './plan-chain.js';
import { planFamily } from './plan-family.js';
import { planNetwork, planOpen } from './plan-network.js';
import { stackParents } from './stacking.js';
import { type Panel, setTable } from './table.js';
import { thinEdges, thinNodes } from './thin-graph.js';

/** Everything between the title and the legend, in units of its own. */
export interface Diagram {
  bounds: Box;
  panels: Panel[];
  cards: Card[];
  lines: Line[];
  /** The edges that a frame shows in place of a line. */
  memberships: GraphEdge[];
}

/** The least room between rows that lines pass, without words and with them. */
const ROW_GAP = { plain: 88, worded: 132 };
/** Between neighbours, words need this much more than their own width, for their plate and arrowheads. */
const ROOM_ROUND_WORDS = 70;
/** A pantheon with this share of the cards is named once, in the legend. */
const MAJORITY = 0.7;
/** With fewer cards, each names its own pantheon. */
const LEAST_CARDS_FOR_LEGEND = 6;
/** What a card's icon and a line's words need round them. */
const OVERHANG = { card: 18, words: 10 };

/** The figure's graph must be well formed. */
export function layOut(figure: Figure): Diagram {
  if (figure.graph.nodes.length === 0)
    return { bounds: boundsOf([]), panels: [], cards: [], lines: [], memberships: [] };
  const plan = planFor(figure);
  const { graph, memberships = [] } = plan;
  const wording = wordingFor(plan, figure.shape);
  const { column, card: width } = columnWidths(plan, wording);
  const links = toLinks(graph.edges, wording, plan.trunk);
  const fitsBeside = ({ edges: [edge] }: Connector): boolean =>
    (wording.of(edge)?.width ?? 0) + ROOM_ROUND_WORDS <= column - width;
  const seats = chooseSeats(plan, links, figure.focus, fitsBeside);

  const emphasisOf = emphasisIn(graph, figure);
  const namedElsewhere = pantheonsNamedOnce(plan);
  const cardAt = (node: GraphNode, centre: Point): Card =>
    makeCard(node, centre, {
      width: headsWideFrame(node, plan) ? width + column : width,
      emphasis: emphasisOf(node.id),
      namesPantheon: !namedElsewhere.includes(pantheonName(node)),
      note: memberships.some(({ source, disputed }) => disputed && source === node.id) ? 'in some lists' : undefined,
      hasSummary: graph.nodes.length === 1,
      isForPhone: graph.nodes.length <= PHONE.nodes,
    });
  const heights = graph.nodes
    .map((node) => cardAt(node, { x: 0, y: 0 }))
    .map(({ box, emphasis }) => box.height - (emphasis === 'none' ? 0 : EMPHASIS_GROWTH));
  const hasOwnWords = links.some(({ edges: [edge], sharesWords }) => !sharesWords && wording.of(edge));
  const rowGap = hasOwnWords ? ROW_GAP.worded : ROW_GAP.plain;
  const { centreOf, panels } = setTable(plan, seats, { column, cardHeight: Math.max(...heights), rowGap });
  const cards = graph.nodes.map((node) => cardAt(node, centreOf(seats.get(node.id) ?? { column: 0, row: 0 })));
  const lines = routeLinks(links, cards, panels, wording);
  const bounds = boundsOf([
    ...panels.map(({ box }) => box),
    ...cards.map(({ box }) => grow(box, OVERHANG.card)),
    ...lines.flatMap(({ points }) => points.map((point) => boxAround(point, PITCH, PITCH))),
    ...lines.flatMap(({ words }) => (words ? grow(words.box, OVERHANG.words) : [])),
  ]);
  return { bounds, panels, cards, lines, memberships };
}

function planFor(given: Figure): Arrangement {
  if (given.shape === 'family') return planFamily(given);
  const figure = { ...given, graph: thinNodes(given) };
  const { nodes, edges } = figure.graph;
  const columns = columnsAllowed(figure.graph);
  const isPair = nodes.length <= 2 && !edges.some(({ kind }) => kind === 'member');
  if (figure.shape === 'network' && !isPair) return planNetwork(figure, columns);
  // A pair reads from the doer, or else from the subject.
  const first = edges.find(({ type }) => type === 'other')?.source ?? figure.focus[0];
  const isBackwards = figure.shape === 'network' && nodes[1]?.id === first;
  const graph = { nodes: isBackwards ? nodes.toReversed() : nodes, edges: thinEdges(figure) };
  return planChain(graph) ?? planOpen(graph, stackParents(graph.edges), columns);
}

/** A group's card has its frame's first row to itself, and so room for a long name. */
function headsWideFrame({ id }: GraphNode, { sections }: Arrangement): boolean {
  return sections.some(({ heading, area }) => heading.kind === 'group' && heading.groupId === id && area.columns > 1);
}

/** Pantheons that a panel or the legend names for all their cards, so that none need repeat it. */
function pantheonsNamedOnce({ graph, sections }: Arrangement): string[] {
  const entries = graph.nodes.filter(({ hasPage }) => hasPage);
  const majority = [...groupBy(entries, pantheonName)].filter(
    ([, { length }]) => length > entries.length * MAJORITY && entries.length >= LEAST_CARDS_FOR_LEGEND,
  );
  const captions = sections.flatMap(({ heading }) => (heading.kind === 'pantheon' ? heading.caption : []));
  return [...captions, ...majority.map(([name]) => name)];
}
