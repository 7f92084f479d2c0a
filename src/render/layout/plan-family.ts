import type { EntryGraph, GraphNode } from '../../lore/graph.js';
import { groupBy, sortBy, sum } from '../collections.js';
import { familyEdges } from './family-edges.js';
import { depthOf, findRelatives, firmChildren, isCloseKin, type Relative, sharedChildren } from './generations.js';
import type { Area, Arrangement, Section } from './plan.js';

interface Member extends Relative {
  node: GraphNode;
  /** The generation; siblings and cousins have a tier of their own just above the focus and its partners. */
  tier: number;
}

const SIBLINGS_TIER = -0.5;
/** The room in a tree of three generations, and what each further one adds. */
const ROOM = { rows: 7, members: 28 };
const FURTHER_ROOM = { rows: 1, members: 4 };
/** The best known of each generation are drawn, so that a deeper tree shows more. */
const LEAST_PER_GENERATION = 3;
const MAX_COLUMNS = 6;
/** Up to this many relatives, fewer columns keep the names large. */
const SMALL_FAMILY = 20;

/** Generation rows, holding as many of the nearest and best-known relatives as still read. */
export function planFamily(graph: EntryGraph, focus: string[]): Arrangement {
  const members = chooseMembers(candidatesOf(graph, focus), focus);
  const limit = members.length > SMALL_FAMILY ? MAX_COLUMNS : MAX_COLUMNS - 1;

  const own = members.filter(({ generation }) => generation === 0);
  if (own.length <= limit) for (const member of own) member.tier = 0;

  const tiers = sortBy(
    groupBy(members, ({ tier }) => tier),
    ([tier]) => tier,
  );
  const columns = Math.max(...tiers.map(([, { length }]) => Math.ceil(length / Math.ceil(length / limit))));
  const areas = new Map<string, Area>();
  const sections = new Map<number, Section>();
  let row = 0;
  for (const [tier, seated] of tiers) {
    const area = { column: 0, row, columns, rows: Math.ceil(seated.length / columns) };
    for (const { node } of seated) areas.set(node.id, area);
    const generation = Math.ceil(tier) || 0;
    const section = sections.get(generation) ?? { caption: captionOf(generation, members), area: { ...area, rows: 0 } };
    section.area.rows += area.rows;
    sections.set(generation, section);
    row += area.rows;
  }
  const nodes = members.map(({ node }) => node);
  const edges = familyEdges(graph.edges, new Map(members.map((member) => [member.node.id, member])));
  return { graph: { nodes, edges }, columns, rows: row, areas, sections: [...sections.values()] };
}

/** The worthiest first. A large family has no room for in-laws and cousins. */
function candidatesOf(graph: EntryGraph, focus: string[]): Member[] {
  const root = focus[0] ?? graph.nodes[0]?.id ?? '';
  const ranked = rankMembers(graph, root, focus);
  if (ranked.length <= SMALL_FAMILY) return ranked;
  const depth = depthOf(graph.edges, root);
  return ranked.filter((member) => isEssential(member, focus) || (isCloseKin(member) && member.steps <= depth));
}

function rankMembers(graph: EntryGraph, root: string, focus: string[]): Member[] {
  const relatives = findRelatives(graph, root);
  const childrenOf = firmChildren(graph.edges);
  const prominence = new Map(graph.nodes.map((node) => [node.id, node.prominence]));
  const members = graph.nodes.map((node) => {
    const relative = relatives.get(node.id) ?? { generation: 0, steps: 4 };
    const isBeside = relative.steps === 0 || (relative.steps === 1 && relative.tie?.edge.type === 'consort');
    return { ...relative, node, tier: relative.generation === 0 && !isBeside ? SIBLINGS_TIER : relative.generation };
  });
  return sortBy(members, (member) => {
    const { node, steps, tie, generation } = member;
    if (isEssential(member, focus)) return steps - 100;
    const children = tie?.edge.type === 'consort' ? sharedChildren(childrenOf, tie.to, node.id) : [];
    // A partner matters as much through their children as on their own account.
    const offspring = Math.max(0, ...children.map((id) => prominence.get(id) ?? 0));
    const fame =
      tie?.edge.type === 'consort'
        ? Math.max(node.prominence * 0.9, (node.prominence + offspring) / 1.8)
        : node.prominence;
    const detours = steps - Math.max(1, Math.abs(generation));
    return steps * 0.3 + detours * 0.5 - fame + (node.hasPage ? 0 : 0.15) + (tie?.edge.disputed ? 0.5 : 0);
  });
}

function isEssential({ node, steps, generation }: Member, focus: string[]): boolean {
  return steps === 0 || focus.includes(node.id) || (steps === 1 && generation === -1);
}

/** A relative is only drawn with the one who links them to the focus. */
function chooseMembers(candidates: Member[], focus: string[]): Member[] {
  const byId = new Map(candidates.map((member) => [member.node.id, member]));
  const tiers = groupBy(candidates, ({ tier }) => tier);
  const directLine = candidates.filter(({ steps, generation }) => steps === Math.abs(generation));
  const generations = groupBy(directLine, ({ generation }) => generation);
  const further = Math.max(0, generations.size - 3);
  const chosen = new Set(candidates.filter((member) => isEssential(member, focus)));

  const admit = (member: Member | undefined): void => {
    if (!member || chosen.has(member)) return;
    const link = member.tie && byId.get(member.tie.to);
    if (chosen.size >= ROOM.members + further * FURTHER_ROOM.members || (link && !chosen.has(link))) return;
    const rows = new Map(
      [...groupBy([...chosen, member], ({ tier }) => tier)].map(([tier, { length }]) => [
        tier,
        Math.ceil(length / MAX_COLUMNS),
      ]),
    );
    const isTierFull = candidates.length > SMALL_FAMILY && (rows.get(member.tier) ?? 0) > maxRowsOf(member.tier, tiers);
    if (!isTierFull && sum([...rows.values()]) <= ROOM.rows + further * FURTHER_ROOM.rows) chosen.add(member);
  };
  const admitWithLine = (member: Member | undefined): void => {
    if (member?.tie) admitWithLine(byId.get(member.tie.to));
    admit(member);
  };
  for (const members of generations.values()) members.slice(0, LEAST_PER_GENERATION).forEach(admitWithLine);
  // Twice, since a relative may outrank their link.
  for (const member of [...candidates, ...candidates]) admit(member);
  return candidates.filter((member) => chosen.has(member));
}

function maxRowsOf(tier: number, tiers: Map<number, Member[]>): number {
  if (tier !== 1) return tier === SIBLINGS_TIER && !tiers.has(1) ? 3 : 1;
  return tiers.has(2) ? 2 : 3;
}

function captionOf(generation: number, members: Member[]): string {
  const peers = members.filter((member) => member.generation === generation && member.steps > 0);
  if (generation === 0) {
    if (peers.some(({ steps }) => steps > 1)) return 'Own generation';
    const kinds = new Set(peers.map(({ tie }) => (tie?.edge.type === 'consort' ? 'partners' : 'siblings')));
    return [...kinds].sort().reverse().join(' and ');
  }
  const depth = Math.abs(generation);
  const prefix = depth > 1 ? `${'great-'.repeat(depth - 2)}grand` : '';
  const isDirectLine = peers.every(({ steps }) => steps === depth);
  if (generation < 0) return `${prefix}parents${isDirectLine ? '' : '’ generation'}`;
  return `${prefix}children${isDirectLine ? '' : '’s generation'}`;
}
