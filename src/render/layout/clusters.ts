import { groupBy } from '../../base/group-by.js';
import type { EntryGraph, Figure, GraphEdge } from '../../lore/graph.js';
import { sortBy, sum } from '../collections.js';
import { pantheonGroups } from '../pantheons.js';
import type { Heading } from './plan.js';
import { allAbove, allBelow, type Stacking } from './stacking.js';

/** The nodes of one panel. A group's own card is among them. */
export interface Cluster {
  heading: Heading;
  ids: string[];
}

/** Pantheons get panels when there are at most 8, none holds nearly all, and they are not mostly single cards. */
const PANELS = { most: 8, largestShare: 0.8, leastMeanSize: 2.5 };
const MOST_FRAMES = 4;

/**
 * The `member` edges that a frame can show, by group. Frames never overlap, so a group that shares a member with a
 * weightier one keeps its lines. So does a group with one member drawn among others, who might be members too,
 * and a small group in a picture about someone else, whom its frame would outshine.
 */
export function framedMemberships({ graph, focus, answerIds = [] }: Figure, parents: Stacking[]): GraphEdge[] {
  const groups = groupBy(
    graph.edges.filter(({ kind }) => kind === 'member'),
    ({ target }) => target,
  );
  const largestFirst = sortBy(groups, ([, { length }]) => -length);
  const isKey = (id: string): boolean => focus.includes(id) || answerIds.includes(id);
  const framed: GraphEdge[][] = [];
  for (const [id, own] of sortBy(largestFirst, ([id]) => (isKey(id) ? 0 : 1))) {
    const members = own.map(({ source }) => source);
    const taken = framed.flat().flatMap(({ source, target }) => [source, target]);
    const isFree = ![id, ...members].some((each) => taken.includes(each));
    const canHead = !allBelow(members, [...parents, ...headStackings(framed.flat())]).has(id);
    const isSideshow = focus.length > 0 && !isKey(id) && members.length + 1 <= graph.nodes.length / 2;
    if (isFree && canHead && !isSideshow && (members.length > 1 || graph.nodes.length === 2)) framed.push(own);
  }
  return framed.slice(0, MOST_FRAMES).flat();
}

/** A group's card heads its frame. */
export function headStackings(memberships: GraphEdge[]): Stacking[] {
  return memberships.map(({ source, target }) => ({ source: target, target: source }));
}

/** Orders to try for the frames and those outside them: with the members' ancestors apart and on top, or not. */
export function groupClusters({ nodes }: EntryGraph, memberships: GraphEdge[], stackings: Stacking[]): Cluster[][] {
  const frames = [...groupBy(memberships, ({ target }) => target)].map(
    ([groupId, own]): Cluster => ({
      heading: { kind: 'group', groupId },
      ids: nodes.map(({ id }) => id).filter((id) => id === groupId || own.some(({ source }) => source === id)),
    }),
  );
  const framed = frames.flatMap(({ ids }) => ids);
  const others = nodes.map(({ id }) => id).filter((id) => !framed.includes(id));
  const ancestors = allAbove(framed, stackings);
  const outside = (ids: string[]): Cluster[] => (ids.length > 0 ? [{ heading: { kind: 'outside' }, ids }] : []);
  const over = outside(others.filter((id) => ancestors.has(id)));
  const under = outside(others.filter((id) => !ancestors.has(id)));
  return [
    [...over, ...frames, ...under],
    [...over, ...frames.toReversed(), ...under],
    [...frames, ...outside(others)],
  ];
}

/** Orders to try for the pantheons' panels; none where panels would say nothing that the cards cannot. */
export function pantheonClusters(graph: EntryGraph): Cluster[][] {
  const clusters = [...pantheonGroups(graph)].map(
    ([caption, nodes]): Cluster => ({ heading: { kind: 'pantheon', caption }, ids: nodes.map(({ id }) => id) }),
  );
  const sizes = clusters.map(({ ids }) => ids.length);
  const deservesPanels =
    sizes.filter((size) => size > 1).length > 1 &&
    sizes.length <= PANELS.most &&
    Math.max(...sizes) < sum(sizes) * PANELS.largestShare &&
    sum(sizes) >= sizes.length * PANELS.leastMeanSize;
  return deservesPanels ? [clusters, sortBy(clusters, ({ ids }) => -ids.length)] : [];
}
