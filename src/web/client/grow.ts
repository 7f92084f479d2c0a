import type { View } from '../../render/explorer/client/view.js';
import type { ExplorerData, ExplorerNode, Themed } from '../../render/explorer/explorer-data.js';
import { GOLDEN_ANGLE, linksAmong, untangle } from '../../render/explorer/untangle.js';
import type { Point } from '../../render/layout/geometry.js';

/** As many as the eye can take in as new. */
const AT_A_PRESS = 8;
/** The gap that a newcomer keeps from every node, in a graph whose first frame is 1 high: at most, and for n nodes. */
const GAP = { most: 0.2, overRootOfN: 0.8 };
const NEWCOMER_SIZE = 10;

/** Ids of what one press added, and where the others stood before it. */
export interface Growth {
  nodes: string[];
  edges: string[];
  places: Map<string, Point>;
}

export function newcomersIn(around: ExplorerData, view: View): ExplorerNode[] {
  return around.nodes.filter(({ id }) => !view.nodes.has(id));
}

/** Adds the nearest neighbours not yet shown, round the node. In a small graph the others make room. */
export function grow(view: View, id: string, around: ExplorerData): Growth {
  const origin = view.nodes.get(id);
  const places = new Map([...view.nodes].map(([each, { x, y }]) => [each, { x, y }]));
  if (!origin) return { nodes: [], edges: [], places };
  const newcomers = newcomersIn(around, view).slice(0, AT_A_PRESS);
  const gap = Math.min(GAP.most, GAP.overRootOfN / Math.sqrt(view.nodes.size));
  for (const node of newcomers) {
    const looks = { standsOut: false, size: Math.min(node.size, NEWCOMER_SIZE), colour: colourIn(view, node) };
    view.nodes.set(node.id, { ...node, ...looks, ...freePlace(view, origin, gap) });
  }
  const edges = around.edges.filter(
    (edge) => !view.edges.has(edge.id) && view.nodes.has(edge.source) && view.nodes.has(edge.target),
  );
  for (const edge of edges) view.edges.set(edge.id, { ...edge });
  if (newcomers.length > 0) untangle([...view.nodes.values()], linksAmong(view.nodes, view.edges.values()), view.width);
  return { nodes: newcomers.map((node) => node.id), edges: edges.map((edge) => edge.id), places };
}

export function shrink(view: View, { nodes, edges, places }: Growth): void {
  for (const id of edges) view.edges.delete(id);
  for (const id of nodes) view.nodes.delete(id);
  for (const [id, node] of view.nodes) Object.assign(node, places.get(id));
}

/** The first clear point on a spiral out from the origin. */
function freePlace(view: View, origin: ExplorerNode, gap: number): Point {
  const nodes = [...view.nodes.values()];
  for (let step = 0; ; step++) {
    const radius = gap * Math.sqrt(1.5 + step / 6);
    const [x, y] = [
      origin.x + radius * Math.cos(step * GOLDEN_ANGLE),
      origin.y + radius * Math.sin(step * GOLDEN_ANGLE),
    ];
    if (nodes.every((node) => Math.hypot(node.x - x, node.y - y) >= gap)) return { x, y };
  }
}

/** In a graph that is coloured by connections, a newcomer of its pantheon looks like the least connected. */
function colourIn({ data: { steps, nodes } }: View, { pantheon, hasPage, colour }: ExplorerNode): Themed {
  const isFellow = hasPage && nodes.some((node) => node.pantheon === pantheon);
  return (isFellow && steps[0]?.colour) || colour;
}
