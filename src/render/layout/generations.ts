import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import { otherEnd, type RelationType } from '../../lore/relation.js';
import { sortBy } from '../collections.js';
import { isUsualParent, stackParents } from './stacking.js';

export interface Relative {
  /** 0 for the focus, negative for ancestors. */
  generation: number;
  /** Relations between this relative and the focus. */
  steps: number;
  /** The relation that gives them their generation, and whom it leads back to. The focus has none. */
  tie?: { edge: GraphEdge; to: string };
}

/** The ties of kinship, the one that best places a relative first. */
const KINSHIP: RelationType[] = ['parent', 'consort', 'sibling'];

/**
 * Each relative takes the generation of their shortest tie to the focus. The usual line of descent is placed first, so
 * that a child who is also a partner stands with the children, and a rarer account never moves anyone out of it.
 */
export function findRelatives({ nodes, edges }: EntryGraph, focus: string): Map<string, Relative> {
  const relatives = new Map<string, Relative>([[focus, { generation: 0, steps: 0 }]]);
  const edgesAt = new Map(nodes.map(({ id }): [string, GraphEdge[]] => [id, []]));
  for (const edge of edges.filter(({ type }) => KINSHIP.includes(type))) {
    for (const id of [edge.source, edge.target]) edgesAt.get(id)?.push(edge);
  }
  const descents = new Set(stackParents(edges.filter(isUsualParent), focus));
  const isUsualLine = (relative: Required<Relative>): boolean => descents.has(relative.tie.edge) && isInLine(relative);
  const weakness = ({ type, disputed }: GraphEdge): number => KINSHIP.indexOf(type) + (disputed ? KINSHIP.length : 0);

  for (const isWanted of [isUsualLine, isCloseKin, (): boolean => true]) {
    for (let steps = 1; [...relatives.values()].some((relative) => relative.steps >= steps - 1); steps++) {
      const found = [...relatives].flatMap(([to, from]) =>
        (from.steps === steps - 1 ? (edgesAt.get(to) ?? []) : []).map((edge) => {
          const descent = edge.type !== 'parent' ? 0 : edge.source === to ? 1 : -1;
          return { generation: from.generation + descent, steps, tie: { edge, to } };
        }),
      );
      for (const relative of sortBy(found.filter(isWanted), ({ tie }) => weakness(tie.edge))) {
        const id = otherEnd(relative.tie.edge, relative.tie.to);
        if (!relatives.has(id)) relatives.set(id, relative);
      }
    }
  }
  return relatives;
}

/** The focus, or one of its ancestors or descendants. */
export function isInLine({ steps, generation }: Relative): boolean {
  return steps === Math.abs(generation);
}

/** Those in line, and the focus's partners and siblings. */
export function isCloseKin(relative: Relative): boolean {
  return relative.steps <= 1 || isInLine(relative);
}

/** How many relations the furthest relative is from the focus. */
export function depthOf(edges: GraphEdge[], focus: string): number {
  const reached = new Set([focus]);
  for (let depth = 0; ; depth++) {
    const outward = edges.filter(({ source, target }) => reached.has(source) !== reached.has(target));
    if (outward.length === 0) return depth;
    for (const { source, target } of outward) reached.add(source).add(target);
  }
}
