import type { Figure, GraphEdge } from '../../lore/graph.js';
import { range, sortBy } from '../collections.js';
import { clutterOf } from '../routing/clutter.js';
import { type Connector, toLinks } from '../routing/links.js';
import { type Line, routeLinks } from '../routing/route-links.js';
import { wordingFor } from '../routing/wording.js';
import { chooseSeats } from '../seating/choose-seats.js';
import { cardMaker } from './card-maker.js';
import type { Card } from './cards.js';
import { columnsAllowed, columnWidths, PHONE } from './columns.js';
import { type Box, boundsOf, boxAround, grow, PITCH } from './geometry.js';
import type { Arrangement, Seat } from './plan.js';
import { planChain } from './plan-chain.js';
import { planFamily } from './plan-family.js';
import { planNetwork, planOpen } from './plan-network.js';
import { stackParents } from './stacking.js';
import { type Panel, setTable } from './table.js';
import { asidesAmong, thinEdges, thinNodes } from './thin-graph.js';

/** Everything between the title and the legend, in units of its own. */
export interface Diagram {
  bounds: Box;
  panels: Panel[];
  cards: Card[];
  lines: Line[];
  /** The edges that a frame shows in place of a line. */
  memberships: GraphEdge[];
}

type Drawing = Pick<Diagram, 'panels' | 'cards' | 'lines'>;

const NOTHING: Drawing = { panels: [], cards: [], lines: [] };
/** The search for seats cannot foresee how many trunks will get in each other's way, so a crowd is drawn several times. */
const CROWD_DRAWINGS = 4;
/** The least room between rows that lines pass, without words, with them, and where a line found no way. */
const ROW_GAP = { plain: 88, worded: 132, roomy: 200 };
/** Between neighbours, words need this much more than their own width, for their plate and arrowheads. */
const ROOM_ROUND_WORDS = 70;
/** What a card's icon and a line's words need round them. */
const OVERHANG = { card: 18, words: 10 };

/** The figure's graph must be well formed. */
export function layOut(figure: Figure): Diagram {
  if (figure.graph.nodes.length === 0) return { ...NOTHING, bounds: boundsOf([]), memberships: [] };
  const plan = planFor(figure);
  const { panels, cards, lines } = clearestDrawing(figure, plan);
  const bounds = boundsOf([
    ...panels.map(({ box }) => box),
    ...cards.map(({ box }) => grow(box, OVERHANG.card)),
    ...lines.flatMap(({ points }) => points.map((point) => boxAround(point, PITCH, PITCH))),
    ...lines.flatMap(({ words }) => (words ? grow(words.box, OVERHANG.words) : [])),
  ]);
  return { bounds, panels, cards, lines, memberships: plan.memberships ?? [] };
}

function clearestDrawing(figure: Figure, plan: Arrangement): Drawing {
  const { graph, trunk } = plan;
  const wording = wordingFor(plan, figure);
  const widths = columnWidths(plan, wording);
  const maker = cardMaker(figure, plan, widths);
  const links = toLinks(graph.edges, wording, asidesAmong(graph, figure), trunk);
  const fitsBeside = ({ edges: [edge] }: Connector): boolean =>
    (wording.of(edge)?.width ?? 0) + ROOM_ROUND_WORDS <= widths.column - widths.card;
  const hasOwnWords = links.some(({ edges: [edge], sharesWords }) => !sharesWords && wording.of(edge));

  const draw = (seats: Map<string, Seat>, rowGap: number): Drawing => {
    const { centreOf, panels } = setTable(plan, seats, { column: widths.column, cardHeight: maker.height, rowGap });
    const cards = graph.nodes.map((node) => maker.at(node, centreOf(seats.get(node.id) ?? { column: 0, row: 0 })));
    return { panels, cards, lines: routeLinks(links, cards, panels, wording) };
  };
  const drawFrom = (seed: number): Drawing => {
    const seats = chooseSeats(plan, links, figure.focus, fitsBeside, seed);
    const usual = draw(seats, hasOwnWords ? ROW_GAP.worded : ROW_GAP.plain);
    return linesLacking(usual, links) > 0 ? draw(seats, ROW_GAP.roomy) : usual;
  };
  if (graph.nodes.length <= PHONE.nodes) return drawFrom(0);
  const clearestFirst = sortBy(range(0, CROWD_DRAWINGS).map(drawFrom), ({ lines }) => clutterOf(lines));
  return sortBy(clearestFirst, (drawing) => linesLacking(drawing, links))[0] ?? NOTHING;
}

function linesLacking({ lines }: Drawing, links: Connector[]): number {
  const drawn = new Set(lines.flatMap(({ edges }) => edges));
  return links.filter(({ edges, isAside }) => !isAside && edges.some((edge) => !drawn.has(edge))).length;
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
