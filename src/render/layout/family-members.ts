import { groupBy } from '../../base/group-by.js';
import type { EntryGraph, Figure, GraphNode } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import { firmness, isSlight } from '../measures.js';
import { depthOf, findRelatives, isCloseKin, type Relative } from './generations.js';
import { isUsualParent, rowsNeeded, type Stacking } from './stacking.js';

export interface Member extends Relative {
  node: GraphNode;
  /** The rows they stand in: their generation, or `SIBLINGS_TIER`, unless a parent of theirs stands lower. */
  tier: number;
  /** Asked about, the answer, or a usual parent of the focus: never left out. */
  isEssential: boolean;
}

/** Siblings and cousins stand just above the focus and its partners, whose line to the children they would block. */
export const SIBLINGS_TIER = -0.5;
/** Up to this many relatives are all drawn, in-laws and cousins too. */
export const SMALL_FAMILY = 20;

/** Someone with no tie of kinship stands by the siblings, and ranks with the furthest relatives. */
const STRANGER: Relative = { generation: 0, steps: 4 };
/** What each drawback takes from a relative's prominence, which runs from 0 to 1. */
const DRAWBACKS = { step: 0.3, sidestep: 0.5, noPage: 0.15, rarerAccount: 0.5 };
/** A tie that ten statements back is worth a fifth of all fame. */
const WORTH_OF_FIRMNESS = 0.1;
/** A partner ranks a little under a blood relative of equal fame, unless their best-known child lifts them. */
const PARTNER_FAME = { own: 0.9, withChild: 0.55 };

/** Those who may be drawn, the worthiest first. */
export function familyCandidates({ graph, focus, answerIds = [] }: Figure): Member[] {
  const root = focus[0] ?? graph.nodes[0]?.id ?? '';
  const relatives = findRelatives(graph, root);
  const members = graph.nodes.map((node): Member => {
    const relative = relatives.get(node.id) ?? STRANGER;
    const { steps, generation, tie } = relative;
    const isBeside = steps === 0 || (steps === 1 && tie?.edge.type === 'consort');
    const isEssential =
      steps === 0 ||
      [...focus, ...answerIds].includes(node.id) ||
      (steps === 1 && generation === -1 && !tie?.edge.disputed);
    return { ...relative, node, tier: generation === 0 && !isBeside ? SIBLINGS_TIER : generation, isEssential };
  });
  const depth = depthOf(graph.edges, root);
  const belongs = (member: Member): boolean =>
    member.isEssential ||
    members.length <= SMALL_FAMILY ||
    (isCloseKin(member) && member.steps <= depth && !(member.tie && isSlight(member.tie.edge)));
  const worthOf = worthIn(graph);
  const ranked = sortBy(members.filter(belongs), (member) => -worthOf(member));
  return sortBy(ranked, ({ isEssential }) => (isEssential ? 0 : 1));
}

export function generationOfTier(tier: number): number {
  return tier === SIBLINGS_TIER ? 0 : tier;
}

export function isDisplaced({ tier, generation }: Member): boolean {
  return generationOfTier(tier) !== generation;
}

/** Moves each member down to the tier of their lowest parent, where that is lower than their own. */
export function sinkBelowParents(members: Member[], parents: Stacking[]): void {
  const byId = new Map(members.map((member) => [member.node.id, member]));
  const rowsOf = rowsNeeded(parents);
  for (const { source, target } of sortBy(parents, (stacking) => -rowsOf(stacking.source))) {
    const [parent, child] = [byId.get(source), byId.get(target)];
    if (parent && child) child.tier = Math.max(child.tier, parent.tier);
  }
}

function worthIn({ nodes, edges }: EntryGraph): (member: Member) => number {
  const prominence = new Map(nodes.map((node) => [node.id, node.prominence]));
  const births = groupBy(edges.filter(isUsualParent), ({ source }) => source);
  const childrenOf = (id: string): string[] => (births.get(id) ?? []).map(({ target }) => target);
  const fameOf = ({ node, tie }: Member): number => {
    if (tie?.edge.type !== 'consort') return node.prominence;
    const shared = childrenOf(node.id).filter((child) => childrenOf(tie.to).includes(child));
    const bestChild = Math.max(0, ...shared.map((id) => prominence.get(id) ?? 0));
    return Math.max(node.prominence * PARTNER_FAME.own, (node.prominence + bestChild) * PARTNER_FAME.withChild);
  };
  return (member) => {
    const { node, steps, generation, tie } = member;
    const sidesteps = steps - Math.max(1, Math.abs(generation));
    const doubts = (node.hasPage ? 0 : DRAWBACKS.noPage) + (tie?.edge.disputed ? DRAWBACKS.rarerAccount : 0);
    const backing = tie ? firmness(tie.edge) * WORTH_OF_FIRMNESS : 0;
    return fameOf(member) + backing - steps * DRAWBACKS.step - sidesteps * DRAWBACKS.sidestep - doubts;
  };
}
