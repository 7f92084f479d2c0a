import type { EntryGraph, Figure, GraphEdge } from '../../lore/graph.js';
import { range, sortBy } from '../collections.js';
import { degreesOf } from '../measures.js';
import { pantheonGroups } from '../pantheons.js';
import { type Cluster, framedMemberships, groupClusters, headStackings, pantheonClusters } from './clusters.js';
import type { Columns } from './columns.js';
import { stackElders } from './elders.js';
import { fillRows } from './fill-rows.js';
import { lineageAmong } from './lineage.js';
import type { Arrangement } from './plan.js';
import { shelve } from './shelve.js';
import { type Stacking, stackParents, withoutCycles } from './stacking.js';
import { thinEdges } from './thin-graph.js';
import { findTrunk, type Trunk, trunkStackings } from './trunk.js';

/** The room that a diagram can fill before a chat window shrinks it, and the heights that its parts take there. */
const WINDOW = { width: 1340, height: 1000, row: 190, bareRow: 150, caption: 50 };
/** A diagram that needs less of the window than this reads no better for it. */
const SMALLEST_FILL = 0.95;
/** Between plans that are shown equally large, the lower wins, and then the narrower. */
const TIE_BREAKS = { tall: 0.2, wide: 0.05 };
/** Outweighs the difference in size between any two sensible plans. */
const LOPSIDED_STAR_COST = 0.6;
/** Empty seats let the search move cards about. */
const SEATS_PER_CARD = 1.1;
/** A star has one card with most of the lines. A ring round it holds 8, and takes three rows from 6 on. */
const STAR = { leastLines: 3, shareOfLines: 0.7, ring: 8, flatRing: 5, ringRows: 3, twoRingColumns: 5 };

/** Frames round groups if they can be had, or else panels for pantheons unless one card has most lines, or else one open table. */
export function planNetwork(figure: Figure, columns: Columns): Arrangement {
  const framed = planFrames(figure, columns);
  if (framed) return framed;
  const graph = { nodes: figure.graph.nodes, edges: thinEdges(figure) };
  const stackings = stackElders(figure.graph, stackParents(graph.edges));
  const trunk = findTrunk(graph.edges);
  const hanging = trunk ? trunkStackings(trunk) : [];
  const withTrunk = withoutCycles(stackings, hanging);
  if (trunk && hanging.every((stacking) => withTrunk.includes(stacking)))
    return planOpen(graph, withTrunk, columns, trunk);

  const orders = isStar(graph) ? [] : pantheonClusters(graph);
  const reversed = orders.map((order) => order.toReversed());
  return planPanels(graph, [...orders, ...reversed], stackings, columns) ?? planOpen(graph, stackings, columns);
}

function planFrames(figure: Figure, columns: Columns): Arrangement | undefined {
  const { nodes, edges } = figure.graph;
  const memberships = framedMemberships(figure, stackParents(edges));
  if (memberships.length === 0) return undefined;
  const groupOf = new Map(memberships.map(({ source, target }) => [source, target]));
  const isInner = ({ source, target }: GraphEdge): boolean =>
    groupOf.has(source) && groupOf.get(source) === groupOf.get(target);
  // Within a frame, any line but those of descent would bury the list of members.
  const lineage = lineageAmong(edges);
  const others = edges.filter((edge) => !memberships.includes(edge) && (!isInner(edge) || lineage.includes(edge)));
  const graph = { nodes, edges: thinEdges({ ...figure, graph: { nodes, edges: others } }) };
  const parents = stackParents(edges).filter((edge) => graph.edges.includes(edge));
  const stackings = [...parents, ...headStackings(memberships)];
  const plan = planPanels(graph, groupClusters(graph, memberships, stackings), stackings, columns);
  return plan && { ...plan, memberships };
}

function planPanels(
  graph: EntryGraph,
  orders: Cluster[][],
  stackings: Stacking[],
  { most, width }: Columns,
): Arrangement | undefined {
  const plans = orders.flatMap((clusters) =>
    range(1, most + 1).flatMap((columns) => {
      const shelved = shelve(clusters, columns, stackings);
      return shelved ? { graph, columns, stackings, ...shelved } : [];
    }),
  );
  return sortBy(plans, (plan) => shrinking(plan, width))[0];
}

/** Tries each number of columns, and keeps the plan that is shown largest. */
export function planOpen(
  graph: EntryGraph,
  stackings: Stacking[],
  { most, width }: Columns,
  trunk?: Trunk,
): Arrangement {
  const ids = [...pantheonGroups(graph).values()].flat().map(({ id }) => id);
  const star = !trunk && isStar(graph);
  const seats = ids.length * (graph.edges.length > 1 && !trunk ? SEATS_PER_CARD : 1);
  const planWith = (columns: number): Arrangement => {
    const filled = fillRows([{ ids, columns }], stackings);
    const rows = Math.max(
      filled.rows,
      Math.ceil(seats / columns),
      star && ids.length > STAR.flatRing + 1 ? STAR.ringRows : 1,
    );
    const area = { column: 0, row: 0, columns, rows };
    const allotments = new Map(ids.map((id) => [id, { area, row: filled.rowOf.get(id) ?? 0 }]));
    return { graph, trunk, columns, rows, allotments, stackings, sections: [] };
  };
  // A star wants a middle column, and past one ring of neighbours a second on each side.
  const isLopsided = ({ columns }: Arrangement): boolean =>
    star &&
    columns < ids.length - 1 &&
    (columns % 2 === 0 || (columns < STAR.twoRingColumns && ids.length > STAR.ring + 1));
  const plans = range(1, most + 1).map(planWith);
  return (
    sortBy(plans, (plan) => shrinking(plan, width) + (isLopsided(plan) ? LOPSIDED_STAR_COST : 0))[0] ?? planWith(1)
  );
}

/** How much a chat window would shrink the plan: the less, the better. */
function shrinking({ graph, columns, rows, sections }: Arrangement, columnWidth: number): number {
  const shelves = new Set(sections.map(({ area }) => area.row)).size;
  const rowHeight = graph.edges.length > 0 ? WINDOW.row : WINDOW.bareRow;
  const wide = (columns * columnWidth) / WINDOW.width;
  const tall = (rows * rowHeight + shelves * WINDOW.caption) / WINDOW.height;
  return Math.max(wide, tall, SMALLEST_FILL) + TIE_BREAKS.tall * tall + TIE_BREAKS.wide * wide;
}

function isStar(graph: EntryGraph): boolean {
  const least = Math.max(STAR.leastLines, graph.nodes.length - 2, graph.edges.length * STAR.shareOfLines);
  return Math.max(...degreesOf(graph).values()) >= least;
}
