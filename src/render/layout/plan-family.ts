import type { DeityGraph, GraphNode } from '../../lore/graph.js';
import { groupBy, sortBy, sum } from '../collections.js';
import { familyEdges } from './family-edges.js';
import { findRelatives, type Relative, sharedChildren } from './generations.js';
import type { Area, Plan, Section } from './plan.js';

interface Member extends Relative {
  node: GraphNode;
  /** The generation; siblings and cousins have a tier of their own just above the focus and its partners. */
  tier: number;
}

const SIBLINGS_TIER = -0.5;
const MAX_ROWS = 7;
const MAX_MEMBERS = 28;
const MAX_COLUMNS = 6;
/** Up to this many relatives, fewer columns keep the names large. */
const SMALL_FAMILY = 20;

/** Generation rows, holding as many of the nearest and best-known relatives as still read. */
export function planFamily(graph: DeityGraph, focus: string[]): Plan {
  const members = chooseMembers(rankMembers(graph, focus), focus);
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

function rankMembers(graph: DeityGraph, focus: string[]): Member[] {
  const root = focus[0] ?? graph.nodes[0]?.id ?? '';
  const relatives = findRelatives(graph, root);
  const prominence = new Map(graph.nodes.map((node) => [node.id, node.prominence]));
  const members = graph.nodes.map((node) => {
    const relative = relatives.get(node.id) ?? { generation: 0, steps: 4 };
    const isBeside = relative.steps === 0 || (relative.steps === 1 && relative.tie?.edge.type === 'consort');
    return { ...relative, node, tier: relative.generation === 0 && !isBeside ? SIBLINGS_TIER : relative.generation };
  });
  return sortBy(members, (member) => {
    const { node, steps, tie, generation } = member;
    if (isEssential(member, focus)) return steps - 100;
    const children = tie?.edge.type === 'consort' ? sharedChildren(graph.edges, tie.to, node.id) : [];
    // A partner matters as much through their children as on their own account.
    const offspring = Math.max(0, ...children.map((id) => prominence.get(id) ?? 0));
    const fame =
      tie?.edge.type === 'consort'
        ? Math.max(node.prominence * 0.9, (node.prominence + offspring) / 1.8)
        : node.prominence;
    const detours = steps - Math.max(1, Math.abs(generation));
    return steps * 0.3 + detours * 0.5 - fame + (node.hasPage ? 0 : 0.15) + (tie?.edge.disputed ? 0.2 : 0);
  });
}

function isEssential({ node, steps, generation }: Member, focus: string[]): boolean {
  return steps === 0 || focus.includes(node.id) || (steps === 1 && generation === -1);
}

/** A relative is only drawn with the one who links them to the focus. */
function chooseMembers(candidates: Member[], focus: string[]): Member[] {
  const chosen: Member[] = [];
  const fits = (member: Member): boolean => {
    const tiers = [...groupBy([...chosen, member], ({ tier }) => tier)];
    const rows = tiers.map(([tier, { length }]) => ({ tier, count: Math.ceil(length / MAX_COLUMNS) }));
    const isLinked = !member.tie || chosen.some(({ node }) => node.id === member.tie?.to);
    const isTierFull = rows.some(({ tier, count }) => tier === member.tier && count > maxRowsOf(tier, candidates));
    return isLinked && !isTierFull && chosen.length < MAX_MEMBERS && sum(rows.map(({ count }) => count)) <= MAX_ROWS;
  };
  for (const isLastPass of [false, true]) {
    for (const member of candidates) {
      if (!chosen.includes(member) && ((isEssential(member, focus) && !isLastPass) || fits(member)))
        chosen.push(member);
    }
  }
  return chosen;
}

/** A small family is drawn whole. */
function maxRowsOf(tier: number, candidates: Member[]): number {
  if (candidates.length <= SMALL_FAMILY) return MAX_ROWS;
  if (tier !== 1) return tier === SIBLINGS_TIER && !candidates.some((member) => member.tier === 1) ? 3 : 1;
  return candidates.some((member) => member.tier > 1) ? 2 : 3;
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
