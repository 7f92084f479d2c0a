import type { DeityGraph, GraphEdge } from '../../lore/graph.js';
import { otherEnd } from '../../lore/relation.js';

export interface Relative {
  /** 0 for the focus, negative for ancestors. */
  generation: number;
  /** Relations between this relative and the focus. */
  steps: number;
  /** The relation that gives them their generation, and whom it leads back to. The focus has none. */
  tie?: { edge: GraphEdge; to: string };
}

/** Real trees have cycles, so each relative takes the generation of their shortest, firmest tie to the focus. */
export function findRelatives({ edges }: DeityGraph, focus: string): Map<string, Relative> {
  const relatives = new Map<string, Relative>([[focus, { generation: 0, steps: 0 }]]);
  const kinship = edges.filter(({ type }) => type === 'parent' || type === 'consort' || type === 'sibling');
  for (let steps = 1, known = 0; relatives.size > known; steps++) {
    known = relatives.size;
    const ties = kinship.flatMap((edge) => {
      const to = [edge.source, edge.target].find((id) => relatives.get(id)?.steps === steps - 1);
      return to === undefined || relatives.has(otherEnd(edge, to)) ? [] : [{ edge, to }];
    });
    const ranked = ties.map((tie) => ({ tie, rank: weakness(tie.edge, tie.to, kinship) }));
    for (const { tie } of ranked.sort((a, b) => a.rank - b.rank)) {
      const id = otherEnd(tie.edge, tie.to);
      const descent = tie.edge.type !== 'parent' ? 0 : tie.edge.target === id ? 1 : -1;
      const generation = (relatives.get(tie.to)?.generation ?? 0) + descent;
      if (!relatives.has(id)) relatives.set(id, { generation, steps, tie });
    }
  }
  return relatives;
}

export function sharedChildren(edges: GraphEdge[], a: string, b: string): string[] {
  const childrenOf = (id: string): string[] =>
    edges
      .filter(({ type, source, disputed }) => type === 'parent' && source === id && !disputed)
      .map(({ target }) => target);
  const others = childrenOf(b);
  return childrenOf(a).filter((child) => others.includes(child));
}

/** A child who is also a consort stands with the children, unless the two founded a family. */
function weakness(edge: GraphEdge, to: string, kinship: GraphEdge[]): number {
  const doubt = edge.disputed ? 2.5 : 0;
  if (edge.type === 'parent') return doubt + (edge.target === to ? 0 : 2);
  if (edge.type === 'sibling') return doubt + 4;
  return doubt + (sharedChildren(kinship, edge.source, edge.target).length > 2 ? 1 : 3);
}
