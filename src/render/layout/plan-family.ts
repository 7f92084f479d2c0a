import { groupBy } from '../../base/group-by.js';
import type { Figure, GraphEdge } from '../../lore/graph.js';
import { sortBy } from '../collections.js';
import { firmness } from '../measures.js';
import { chooseMembers, FAMILY_COLUMNS } from './choose-members.js';
import {
  familyCandidates,
  generationOfTier,
  isDisplaced,
  type Member,
  SMALL_FAMILY,
  sinkBelowParents,
} from './family-members.js';
import { fillRows } from './fill-rows.js';
import { isInLine } from './generations.js';
import { isImplied, lineageAmong, withCoparents } from './lineage.js';
import type { Allotment, Arrangement, Section } from './plan.js';
import { isUsualParent, stackingsAmong, stackParents } from './stacking.js';

/** A family with no more lines than this has room for those that cut across the tree. */
const ROOMY_EDGES = 14;

/** Generation rows, holding as many of the nearest and best-known relatives as still read. */
export function planFamily(figure: Figure): Arrangement {
  const parents = stackParents(figure.graph.edges.filter(isUsualParent), figure.focus[0]);
  const members = chooseMembers(familyCandidates(figure), parents);
  const nodes = members.map(({ node }) => node);
  const stackings = stackingsAmong(
    nodes.map(({ id }) => id),
    parents,
  );
  sinkBelowParents(members, stackings);
  // Fewer columns keep a small family's names large.
  const limit = members.length > SMALL_FAMILY ? FAMILY_COLUMNS : FAMILY_COLUMNS - 1;
  const own = members.filter(({ tier }) => generationOfTier(tier) === 0);
  if (own.length <= limit) for (const member of own) member.tier = 0;

  const tiers = sortBy(
    groupBy(members, ({ tier }) => tier),
    ([tier]) => tier,
  ).map(([tier, seated]) => ({
    tier,
    ...fillRows([{ ids: seated.map(({ node }) => node.id), columns: limit }], stackings),
  }));
  const columns = Math.max(
    ...tiers.flatMap(({ rowOf }) => [...groupBy([...rowOf.values()], (row) => row).values()].map((row) => row.length)),
  );
  const allotments = new Map<string, Allotment>();
  const sections = new Map<number, Section>();
  let top = 0;
  for (const { tier, rowOf, rows } of tiers) {
    const area = { column: 0, row: top, columns, rows };
    for (const [id, row] of rowOf) allotments.set(id, { area, row: top + row });
    const generation = generationOfTier(tier);
    const heading = { kind: 'generation', caption: captionOf(generation, members) } as const;
    const section = sections.get(generation) ?? { heading, area: { ...area, rows: 0 } };
    section.area.rows += rows;
    sections.set(generation, section);
    top += rows;
  }
  const graph = { nodes, edges: treeEdges(figure.graph.edges, members, parents) };
  return { graph, columns, rows: top, allotments, stackings, sections: [...sections.values()] };
}

/**
 * Every usual parent, each relative's tie to the focus, and the focus's parents in any account. The rest only while
 * there is room: among the gods nearly everyone is also everyone else's lover, which would bury the tree.
 */
function treeEdges(edges: GraphEdge[], members: Member[], parents: GraphEdge[]): GraphEdge[] {
  const tiers = new Map(members.map(({ node, tier }) => [node.id, tier]));
  const focus = members.find(({ steps }) => steps === 0)?.node.id;
  const among = edges.filter((edge) => {
    const [from, to] = [tiers.get(edge.source), tiers.get(edge.target)];
    return from !== undefined && to !== undefined && (edge.kind !== 'parent' || parents.includes(edge) || from < to);
  });
  const lineage = lineageAmong(among);
  const isOfFocus = ({ source, target }: GraphEdge): boolean => source === focus || target === focus;
  const isTie = (edge: GraphEdge): boolean =>
    members.some(({ tie }) => tie?.edge === edge) || (edge.type === 'parent' && edge.target === focus);
  const wanted = among.filter((edge) => !isImplied(edge, lineage) && (edge.type !== 'sibling' || isTie(edge)));
  const tree = wanted.filter((edge) => lineage.includes(edge) || isTie(edge));
  const rest = sortBy(
    wanted.filter((edge) => !tree.includes(edge)),
    (edge) => -firmness(edge),
  );
  const extras = sortBy(rest, (edge) => (edge.disputed ? 2 : 0) + (isOfFocus(edge) ? 0 : 1));
  return withCoparents([...tree, ...extras.slice(0, Math.max(0, ROOMY_EDGES - tree.length))]);
}

function captionOf(generation: number, members: Member[]): string {
  const peers = members.filter(({ tier, steps }) => generationOfTier(tier) === generation && steps > 0);
  if (generation === 0) {
    if (peers.some((peer) => peer.steps > 1 || isDisplaced(peer))) return 'Own generation';
    const kinds = new Set(peers.map(({ tie }) => (tie?.edge.type === 'consort' ? 'partners' : 'siblings')));
    return [...kinds].sort().reverse().join(' and ');
  }
  const depth = Math.abs(generation);
  const prefix = depth > 1 ? `${'great-'.repeat(depth - 2)}grand` : '';
  const isDirectLine = peers.every((peer) => isInLine(peer) && !isDisplaced(peer));
  if (generation < 0) return `${prefix}parents${isDirectLine ? '' : '’ generation'}`;
  return `${prefix}children${isDirectLine ? '' : '’s generation'}`;
}
