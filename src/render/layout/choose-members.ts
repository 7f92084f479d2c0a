import { groupBy } from '../../base/group-by.js';
import { sum } from '../collections.js';
import { type Member, SIBLINGS_TIER, SMALL_FAMILY } from './family-members.js';
import { fillRows } from './fill-rows.js';
import { isInLine } from './generations.js';
import type { Stacking } from './stacking.js';

export const FAMILY_COLUMNS = 6;
/** The room in a tree of three generations, and what each further one adds. */
const ROOM = { generations: 3, rows: 7, members: 28 };
const FURTHER_ROOM = { rows: 1, members: 4 };
const CHILDREN_TIER = 1;
/** The children get most of the room, less if grandchildren share it; with no children, the siblings do. */
const MOST_ROWS = { alone: 3, shared: 2 };
/** The best known of each generation are drawn, so that a deeper tree shows more. */
const LEAST_PER_GENERATION = 3;

/** As many of the candidates as still read, each with the relative who links them to the focus. */
export function chooseMembers(candidates: Member[], parents: Stacking[]): Member[] {
  const byId = new Map(candidates.map((member) => [member.node.id, member]));
  const tiers = new Set(candidates.map(({ tier }) => tier));
  const generations = groupBy(candidates.filter(isInLine), ({ generation }) => generation);
  const further = Math.max(0, generations.size - ROOM.generations);
  const chosen = new Set(candidates.filter(({ isEssential }) => isEssential));

  const isOutOfOrder = (member: Member): boolean =>
    parents.some(({ source, target }) => {
      if (source !== member.node.id && target !== member.node.id) return false;
      const [parent, child] = [byId.get(source), byId.get(target)];
      return parent && child && (chosen.has(parent) || chosen.has(child)) && parent.tier > child.tier;
    });
  // Among the children, one who is a parent to the others is part of the story. Elsewhere it would only add a row.
  const rowsOf = (members: Member[] = [], tier: number): number => {
    const ids = members.map(({ node }) => node.id);
    return fillRows([{ ids, columns: FAMILY_COLUMNS }], tier === CHILDREN_TIER ? [] : parents).rows;
  };
  const admit = (member: Member): void => {
    const link = member.tie && byId.get(member.tie.to);
    const isUnlinked = member.tie !== undefined && !(link && chosen.has(link));
    if (chosen.has(member) || isUnlinked || chosen.size >= ROOM.members + further * FURTHER_ROOM.members) return;
    const byTier = groupBy([...chosen, member], ({ tier }) => tier);
    const isTierFull = rowsOf(byTier.get(member.tier), member.tier) > mostRowsOf(member.tier, tiers);
    const rows = sum([...byTier].map(([tier, members]) => rowsOf(members, tier)));
    const isTreeFull = rows > ROOM.rows + further * FURTHER_ROOM.rows;
    // A small family is drawn whole, though a parent then pulls a child down, but not on a rarer account's word.
    const mustFit = candidates.length > SMALL_FAMILY;
    if ((mustFit || member.tie?.edge.disputed) && isOutOfOrder(member)) return;
    if (!mustFit || !(isTierFull || isTreeFull)) chosen.add(member);
  };
  const admitWithLine = (member: Member | undefined): void => {
    if (member?.tie) admitWithLine(byId.get(member.tie.to));
    if (member) admit(member);
  };
  for (const members of generations.values()) members.slice(0, LEAST_PER_GENERATION).forEach(admitWithLine);
  // Twice, since a relative may outrank their link.
  for (const member of [...candidates, ...candidates]) admit(member);
  return candidates.filter((member) => chosen.has(member));
}

function mostRowsOf(tier: number, tiers: Set<number>): number {
  if (tier === CHILDREN_TIER) return tiers.has(CHILDREN_TIER + 1) ? MOST_ROWS.shared : MOST_ROWS.alone;
  return tier === SIBLINGS_TIER && !tiers.has(CHILDREN_TIER) ? MOST_ROWS.alone : 1;
}
