import { groupBy } from '../../base/group-by.js';
import type { GraphEdge } from '../../lore/graph.js';
import { isDirected, otherEnd } from '../../lore/relation.js';
import { sortBy } from '../collections.js';
import type { Stacking } from './stacking.js';

/** Arrows that all say the same of one card. They hang beneath it from one line, which bears their words once. */
export interface Trunk {
  hub: string;
  edges: GraphEdge[];
}

/** The trunk that most of the picture's lines would share, if there is one. */
export function findTrunk(edges: GraphEdge[]): Trunk | undefined {
  const arrows = edges.filter(isDirected);
  const trunksAt = (end: 'source' | 'target', among: GraphEdge[]): Trunk[] =>
    [...groupBy(among, (edge) => edge[end])].flatMap(([hub, own]) =>
      [...groupBy(own, ({ label }) => label).values()].map((alike) => ({ hub, edges: alike })),
    );
  // A child cannot head its parents.
  const deeds = arrows.filter(({ kind }) => kind !== 'parent');
  const [largest] = sortBy([...trunksAt('source', arrows), ...trunksAt('target', deeds)], (it) => -it.edges.length);
  // Among other lines, children are better hung from their parents' union.
  const least = largest?.edges[0]?.type === 'parent' ? edges.length : edges.length / 2;
  return largest && largest.edges.length >= Math.max(2, least) ? largest : undefined;
}

export function trunkStackings({ hub, edges }: Trunk): Stacking[] {
  return edges.map((edge) => ({ source: hub, target: otherEnd(edge, hub) }));
}
