import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import { otherEnd } from '../../lore/relation.js';
import { sortBy } from '../collections.js';
import { degreesOf } from '../measures.js';
import { pantheonName } from '../pantheons.js';

const MAX_NODES = 60;
const IMPORTANCE = { equivalent: 5, parent: 4.5, consort: 4, other: 3, sibling: 2.5, role: 2 };

/** Past what one picture can hold, the deities asked about and the best known stay. */
export function thinNodes({ nodes, edges }: EntryGraph, focus: string[]): EntryGraph {
  const ranked = sortBy(nodes, (node) => (focus.includes(node.id) ? -2 : -node.prominence));
  const kept = new Set(ranked.slice(0, Math.max(MAX_NODES, focus.length)).map(({ id }) => id));
  return {
    nodes: nodes.filter(({ id }) => kept.has(id)),
    edges: edges.filter(({ source, target }) => kept.has(source) && kept.has(target)),
  };
}

/** Siblings that a drawn parent implies go first; then the third sides of sibling triangles and the weakest edges, but never a deity's last. */
export function thinEdges(graph: EntryGraph, focus: string[]): GraphEdge[] {
  const isSparse = graph.edges.length <= 3;
  const candidates = graph.edges.filter((edge) => isSparse || !isImplied(edge, graph.edges));
  const kept = new Set(candidates);
  const degrees = degreesOf({ nodes: graph.nodes, edges: candidates });
  const budget = Math.min(graph.nodes.length * 1.3 + 2, graph.nodes.length + 14);
  const drop = (edge: GraphEdge): void => {
    const ends = [edge.source, edge.target];
    if (ends.some((id) => degrees.get(id) === 1) || !kept.delete(edge)) return;
    for (const id of ends) degrees.set(id, (degrees.get(id) ?? 0) - 1);
  };
  const hubOf = ({ source, target }: GraphEdge): number => Math.max(degrees.get(source) ?? 0, degrees.get(target) ?? 0);
  const pantheons = new Map(graph.nodes.map((node) => [node.id, pantheonName(node)]));
  const weakestFirst = sortBy(
    candidates,
    (edge) => worth(edge, candidates, focus) - (isForeignKin(edge, pantheons) ? 3 : 0),
  );
  for (const edge of sortBy(weakestFirst, hubOf)) {
    if (kept.size > graph.nodes.length && (closesTriangle(edge, [...kept]) || repeatsWords(edge, [...kept])))
      drop(edge);
  }
  for (const edge of weakestFirst) if (kept.size > budget) drop(edge);
  return [...kept];
}

/** Kinship across pantheons mostly repeats, under a borrowed name, what an equivalence already shows. */
function isForeignKin({ type, source, target }: GraphEdge, pantheons: Map<string, string>): boolean {
  const [from, to] = [pantheons.get(source), pantheons.get(target)];
  return (type === 'parent' || type === 'consort' || type === 'sibling') && !!from && !!to && from !== to;
}

/** One worded line between two deities is enough. */
function repeatsWords(edge: GraphEdge, edges: GraphEdge[]): boolean {
  const ends = [edge.source, edge.target];
  return (
    edge.type === 'other' &&
    edges.some((it) => it !== edge && it.type === 'other' && ends.includes(it.source) && ends.includes(it.target))
  );
}

function closesTriangle(edge: GraphEdge, edges: GraphEdge[]): boolean {
  if (edge.type !== 'sibling') return false;
  const [first = [], second = []] = [edge.source, edge.target].map((id) =>
    edges.filter((it) => it.type === 'sibling' && (it.source === id || it.target === id)).map((it) => otherEnd(it, id)),
  );
  return first.some((id) => second.includes(id));
}

export function isImplied(edge: GraphEdge, edges: GraphEdge[]): boolean {
  if (edge.type !== 'sibling') return false;
  const parentsOf = (id: string): string[] =>
    edges.filter(({ type, target }) => type === 'parent' && target === id).map(({ source }) => source);
  const parents = parentsOf(edge.source);
  return parentsOf(edge.target).some((parent) => parents.includes(parent));
}

/** How well the sources back an edge. */
export function firmness({ support, evidence, disputed }: GraphEdge): number {
  return Math.log2(1 + (support ?? evidence.length)) * 0.6 - (disputed ? 2.5 : 0);
}

function worth(edge: GraphEdge, edges: GraphEdge[], focus: string[]): number {
  const ends = [edge.source, edge.target];
  const own = (it: GraphEdge): number => IMPORTANCE[it.type] + firmness(it) - (it.distance ?? 1);
  const isSecond = edges.some((it) => ends.includes(it.source) && ends.includes(it.target) && own(it) > own(edge));
  return own(edge) + 6 * ends.filter((id) => focus.includes(id)).length - (isSecond ? 3 : 0);
}
