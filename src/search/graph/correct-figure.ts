import type { Figure, GraphEdge } from '../../lore/graph.js';
import type { Library } from '../library/library.js';

/** The figure of a saved answer, less the ties that have been hidden since. */
export function correctFigure(library: Library, figure: Figure): Figure {
  const edges = library
    .correct(figure.graph.edges)
    .map((edge): GraphEdge => (edge.accounts ? { ...edge, disputed: !edge.accounts.includes(0) } : edge));
  const endsOf = (ties: GraphEdge[]): Set<string> => new Set(ties.flatMap(({ source, target }) => [source, target]));
  const [wereJoined, areJoined] = [endsOf(figure.graph.edges), endsOf(edges)];
  const nodes = figure.graph.nodes.filter(
    ({ id }) => areJoined.has(id) || !wereJoined.has(id) || figure.focus.includes(id),
  );
  return { ...figure, graph: { nodes, edges } };
}
