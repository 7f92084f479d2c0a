import type { Explorer } from '../../render/explorer/client/explorer.js';
import type { View } from '../../render/explorer/client/view.js';
import type { ExplorerData, ExplorerNode, Themed } from '../../render/explorer/explorer-data.js';

/** As many as the eye can take in as new. */
const AT_A_PRESS = 8;
/** The gap that a newcomer keeps from every node, in a graph whose first frame is 1 high: at most, and for n nodes. */
const GAP = { most: 0.2, overRootOfN: 0.8 };
const NEWCOMER_SIZE = 10;
const SPIRAL_TURN = Math.PI * (3 - Math.sqrt(5));

/** Ids of what one press added. */
export interface Growth {
  nodes: string[];
  edges: string[];
}

export function newcomersIn(around: ExplorerData, view: View): ExplorerNode[] {
  return around.nodes.filter(({ id }) => !view.nodes.has(id));
}

/** Adds the nearest neighbours not yet shown, in free places round the node, and moves nothing that is there. */
export function grow({ view }: Explorer, id: string, around: ExplorerData): Growth {
  const origin = view.nodes.get(id);
  if (!origin) return { nodes: [], edges: [] };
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
  return { nodes: newcomers.map((node) => node.id), edges: edges.map((edge) => edge.id) };
}

export function shrink(view: View, { nodes, edges }: Growth): void {
  for (const id of edges) view.edges.delete(id);
  for (const id of nodes) view.nodes.delete(id);
}

/** The first clear point on a spiral out from the origin. */
function freePlace(view: View, origin: ExplorerNode, gap: number): { x: number; y: number } {
  const nodes = [...view.nodes.values()];
  for (let step = 0; ; step++) {
    const radius = gap * Math.sqrt(1.5 + step / 6);
    const [x, y] = [origin.x + radius * Math.cos(step * SPIRAL_TURN), origin.y + radius * Math.sin(step * SPIRAL_TURN)];
    if (nodes.every((node) => Math.hypot(node.x - x, node.y - y) >= gap)) return { x, y };
  }
}

/** Each graph hands out the colours afresh, so a newcomer takes the one its pantheon has here, or a spare. */
function colourIn(view: View, { pantheon, hasPage, colour }: ExplorerNode): Themed {
  if (!hasPage || !pantheon) return colour;
  const nodes = [...view.nodes.values()];
  const fellow = nodes.findLast((node) => node.hasPage && node.pantheon === pantheon);
  const spare = view.data.colours.pantheons.find(({ dark }) => nodes.every((node) => node.colour.dark !== dark));
  return fellow?.colour ?? spare ?? colour;
}
