import type { EntryGraph, GraphEdge } from '../../lore/graph.js';
import { otherEnd } from '../../lore/relation.js';
import { groupBy, sortBy } from '../collections.js';

export interface Relative {
  /** 0 for the focus, negative for ancestors. */
  generation: number;
  /** Relations between this relative and the focus. */
  steps: number;
  /** The relation that gives them their generation, and whom it leads back to. The focus has none. */
  tie?: { edge: GraphEdge; to: string };
}

/**
 * Real trees have cycles, so each relative takes the generation of their shortest, firmest tie to the focus. The
 * direct line is placed first, so that a descendant never stands among the elders as somebody's in-law.
 */
export function findRelatives({ nodes, edges }: EntryGraph, focus: string): Map<string, Relative> {
  const relatives = new Map<string, Relative>([[focus, { generation: 0, steps: 0 }]]);
  const related = edges.filter(({ type }) => type === 'parent' || type === 'consort' || type === 'sibling');
  const childrenOf = firmChildren(related);
  const isDeep = depthOf(related, focus) > 1;
  const kinship = related.filter(
    (edge) => (edge.type === 'parent' && !isDeep) || !skipsGenerations(edge, focus, childrenOf),
  );
  const edgesAt = new Map(nodes.map(({ id }): [string, GraphEdge[]] => [id, []]));
  for (const edge of kinship) for (const id of [edge.source, edge.target]) edgesAt.get(id)?.push(edge);

  for (const isWanted of [isCloseKin, (): boolean => true]) {
    for (let steps = 1; [...relatives.values()].some((relative) => relative.steps >= steps - 1); steps++) {
      const found = [...relatives].flatMap(([to, from]) => {
        const ties = from.steps === steps - 1 ? (edgesAt.get(to) ?? []) : [];
        return ties
          .filter((edge) => !relatives.has(otherEnd(edge, to)))
          .map((edge) => {
            const descent = edge.type !== 'parent' ? 0 : edge.source === to ? 1 : -1;
            return { generation: from.generation + descent, steps, tie: { edge, to } };
          });
      });
      for (const relative of sortBy(found.filter(isWanted), ({ tie }) => weakness(tie.edge, tie.to, childrenOf))) {
        const id = otherEnd(relative.tie.edge, relative.tie.to);
        if (!relatives.has(id)) relatives.set(id, relative);
      }
    }
  }
  return relatives;
}

/** The focus, its partners and siblings, and its ancestors and descendants. */
export function isCloseKin({ steps, generation }: Relative): boolean {
  return steps <= 1 || steps === Math.abs(generation);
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

/** True when a lesser tale makes a parent, child or consort of someone who is firmly further up or down the line. */
function skipsGenerations(
  { type, disputed, source, target }: GraphEdge,
  focus: string,
  childrenOf: ChildrenOf,
): boolean {
  const isFarBelow = (elder: string, id: string): boolean => {
    const grandchildren = childrenOf(elder).flatMap(childrenOf);
    return (
      grandchildren.includes(id) || (disputed && elder === focus && grandchildren.flatMap(childrenOf).includes(id))
    );
  };
  const isSlight = disputed || (type === 'consort' && !foundedFamily(childrenOf, source, target));
  return isSlight && (isFarBelow(source, target) || (type !== 'parent' && isFarBelow(target, source)));
}

export type ChildrenOf = (id: string) => string[];

export function firmChildren(edges: GraphEdge[]): ChildrenOf {
  const firm = edges.filter(({ type, disputed }) => type === 'parent' && !disputed);
  const children = new Map(
    [...groupBy(firm, ({ source }) => source)].map(([id, own]) => [id, own.map(({ target }) => target)]),
  );
  return (id) => children.get(id) ?? [];
}

export function sharedChildren(childrenOf: ChildrenOf, a: string, b: string): string[] {
  return childrenOf(a).filter((child) => childrenOf(b).includes(child));
}

function foundedFamily(childrenOf: ChildrenOf, a: string, b: string): boolean {
  return sharedChildren(childrenOf, a, b).length > 2;
}

/** A child who is also a consort stands with the children, unless the two founded a family. */
function weakness(edge: GraphEdge, to: string, childrenOf: ChildrenOf): number {
  const doubt = edge.disputed ? 2.5 : 0;
  if (edge.type === 'parent') return doubt + (edge.target === to ? 0 : 2);
  if (edge.type === 'sibling') return doubt + 4;
  return doubt + (foundedFamily(childrenOf, edge.source, edge.target) ? 1 : 3);
}
