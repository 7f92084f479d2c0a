import type { GraphEdge } from '../../lore/graph.js';
import { otherEnd } from '../../lore/relation.js';
import { sortBy } from '../collections.js';
import type { Relative } from './generations.js';
import { firmness, isImplied } from './thin-graph.js';

/** A family with no more lines than this has room for those that cut across the tree. */
const ROOMY_EDGES = 16;

/**
 * The lines that make a tree: each relative's tie to the focus, every parent of the focus, and for everyone else one
 * couple from the row above. Among the gods nearly everyone is also everyone else's lover, which would bury it.
 */
export function familyEdges(edges: GraphEdge[], members: Map<string, Relative>): GraphEdge[] {
  const among = sortBy(
    edges.filter(({ source, target }) => members.has(source) && members.has(target)),
    (edge) => -firmness(edge),
  );
  const generationOf = (id: string): number => members.get(id)?.generation ?? 0;
  const kept = new Set([...members.values()].flatMap(({ tie }) => tie?.edge ?? []));
  for (const [id, { steps, generation, tie }] of members) {
    const all = among.filter(({ type, target }) => type === 'parent' && target === id);
    const above = all.filter(({ source }) => generationOf(source) === generation - 1);
    const first = above.find((edge) => edge === tie?.edge) ?? above[0];
    const lineage = first ? [first, ...coupleOf(first, above, among, members)] : [];
    for (const edge of steps === 0 ? [...all, ...lineage] : lineage) kept.add(edge);
  }

  const isOfFocus = ({ source, target }: GraphEdge): boolean =>
    [source, target].some((id) => members.get(id)?.steps === 0);
  const isWorthRoom = (edge: GraphEdge): boolean =>
    edge.type !== 'sibling' || (isOfFocus(edge) && !isImplied(edge, among));
  const rest = among.filter((edge) => !kept.has(edge) && isWorthRoom(edge));
  const tree = [...kept].filter((edge, _, all) => !isImplied(edge, all));
  const extras = sortBy(rest, (edge) => (isOfFocus(edge) ? 0 : 1)).slice(0, Math.max(0, ROOMY_EDGES - tree.length));
  return edges.filter((edge) => tree.includes(edge) || extras.includes(edge));
}

/** The other parent's edge, and the one that joins the two if there is one. A doubtful other parent is the focus's only. */
function coupleOf(
  first: GraphEdge,
  parents: GraphEdge[],
  edges: GraphEdge[],
  members: Map<string, Relative>,
): GraphEdge[] {
  const unions = edges.filter(
    ({ type, source, target }) => type === 'consort' && [source, target].includes(first.source),
  );
  const options = parents
    .filter((edge) => edge !== first && (!edge.disputed || members.get(edge.source)?.steps === 0))
    .map((edge) => [edge, ...unions.filter((union) => otherEnd(union, first.source) === edge.source)]);
  return options.find((option) => option.length > 1) ?? options[0] ?? [];
}
