import type { EntryGraph, Figure, GraphEdge, GraphNode } from '../../lore/graph.js';
import { otherEnd, type RelationType } from '../../lore/relation.js';
import { isFamily } from '../../lore/relation-kinds.js';
import { sortBy } from '../collections.js';
import { firmness, isSlight } from '../measures.js';
import { pantheonName } from '../pantheons.js';
import { PHONE } from './columns.js';
import { isImplied, joinsSamePair, lineageAmong, sharesSibling, withCoparents } from './lineage.js';
import { isUsualParent, stackParents } from './stacking.js';

const MAX_NODES = 60;
/** Past about one line a card, lines can no longer be followed on a phone. */
const LINE_BUDGET = { perCard: 1.1, extra: 2, mostExtra: 3 };
/** From this many edges on, one more long line makes the others harder to follow. */
const BUSY = 12;
/** So few edges are all drawn, even one that the others imply. */
const SPARSE = 3;

/**
 * What an edge is worth, on the scale of `firmness`, where 1 is about three times the statements. Counterparts and
 * deeds start high, since a page states them once, and kinship in every infobox of the family.
 */
const WORTH_BY_TYPE: Record<RelationType, number> = {
  equivalent: 5,
  parent: 4.5,
  consort: 4,
  other: 4,
  sibling: 3.5,
  role: 2,
};
/** Enough to put any edge of the subject or the answer before all others. */
const WORTH_OF_KEY_END = 6;
/** Kinship across pantheons mostly repeats, under a borrowed name, what a counterpart's line already shows. */
const FOREIGN_KIN_DISCOUNT = 3;

/** Where lines show the answer, a card with no line would only distract from it. */
export function withoutBystanders({ nodes, edges }: EntryGraph, answerIds: string[] = []): EntryGraph {
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  if (!answerIds.some((id) => joined.has(id))) return { nodes, edges };
  return { nodes: nodes.filter(({ id }) => joined.has(id) || answerIds.includes(id)), edges };
}

/** Past what one picture can hold, the subject, the answer and the best known stay. */
export function thinNodes({ graph: { nodes, edges }, focus, answerIds = [] }: Figure): EntryGraph {
  const byFame = sortBy(nodes, ({ prominence }) => -prominence).map(({ id }) => id);
  const ranked = new Set([...focus, ...byFame.filter((id) => answerIds.includes(id)), ...byFame]);
  const kept = new Set([...ranked].slice(0, Math.max(MAX_NODES, focus.length)));
  return {
    nodes: nodes.filter(({ id }) => kept.has(id)),
    edges: edges.filter(({ source, target }) => kept.has(source) && kept.has(target)),
  };
}

/**
 * A chain, the edges asked about and every usual parent always stay. The others fill what room is left, the usual
 * accounts before any rarer one, and nobody who has an edge is left without a line. No arrow climbs unless asked about.
 */
export function thinEdges(figure: Figure): GraphEdge[] {
  const { nodes, edges } = figure.graph;
  if (edges.length <= SPARSE || figure.shape === 'chain') return edges;
  const ranked = sortBy(byWorth(figure), ({ disputed }) => (disputed ? 1 : 0));
  const stacked = stackParents(edges);
  const candidates = ranked.filter((edge) => edge.kind !== 'parent' || stacked.includes(edge));
  const kept = lineageAmong(candidates);
  for (const edge of ranked.filter(isAskedIn(figure))) {
    if (!kept.includes(edge) && (isFamily(edge.kind) || !repeatsLine(edge, kept))) kept.push(edge);
  }

  const { perCard, extra, mostExtra } = LINE_BUDGET;
  const budget = Math.min(nodes.length * perCard + extra, nodes.length + mostExtra);
  const isForeignKin = isForeignKinAmong(nodes);
  const hasLine = (id: string): boolean => kept.some(({ source, target }) => source === id || target === id);
  for (const edge of candidates) {
    const addsNothing = isImplied(edge, kept) || sharesSibling(edge, kept) || repeatsLine(edge, kept);
    if (kept.includes(edge) || addsNothing) continue;
    // These only fill a picture that is still loosely joined.
    const tellsLittle = edge.disputed || isSlight(edge) || edge.type === 'role' || isPassingDeed(edge);
    // In a crowd, words on a line would be too small to read.
    const isLegible = nodes.length <= PHONE.nodes || !isWorded(edge);
    const hasRoom = isLegible && !isForeignKin(edge) && linesFor(kept) + 1 <= (tellsLittle ? nodes.length : budget);
    if (hasRoom || !hasLine(edge.source) || !hasLine(edge.target)) kept.push(edge);
  }
  return withCoparents(edges.filter((edge) => kept.includes(edge)));
}

/**
 * Those of a busy picture's edges that are drawn only if their lines come out short and clear: all but descent,
 * well-known deeds, the subject's and the answer's own, and counterparts across pantheons.
 */
export function asidesAmong({ nodes, edges }: EntryGraph, { focus, answerIds = [], shape }: Figure): GraphEdge[] {
  if (edges.length < BUSY || shape === 'chain') return [];
  const pantheons = new Map(nodes.map((node) => [node.id, pantheonName(node)]));
  const keyIds = [...(focus.length <= 2 ? focus : []), ...answerIds];
  const lineage = lineageAmong(edges);
  return edges.filter((edge) => {
    const { type, source, target } = edge;
    const joinsPantheons = type === 'equivalent' && pantheons.get(source) !== pantheons.get(target);
    const isKey = keyIds.includes(source) || keyIds.includes(target);
    return !(lineage.includes(edge) || (type === 'other' && !isPassingDeed(edge)) || joinsPantheons || isKey);
  });
}

/** From the subject to the answer, or between the two subjects of a question that has no other answer. */
function isAskedIn({ focus, answerIds }: Figure): (edge: GraphEdge) => boolean {
  const others = answerIds ?? (focus.length === 2 ? focus : []);
  return (edge) => focus.some((id) => [edge.source, edge.target].includes(id) && others.includes(otherEnd(edge, id)));
}

/** The child of a couple has one line for both parents. */
function linesFor(edges: GraphEdge[]): number {
  return new Set(edges.map((edge) => (isUsualParent(edge) ? edge.target : edge))).size;
}

/** A deed that is told only once is seldom one that the two are known for. */
function isPassingDeed({ type, support }: GraphEdge): boolean {
  return type === 'other' && support !== undefined && support <= 1;
}

function isWorded({ type }: GraphEdge): boolean {
  return type === 'other' || type === 'role';
}

/** Two cards need no second worded line, and no second line of kinship. */
function repeatsLine(edge: GraphEdge, edges: GraphEdge[]): boolean {
  const covers = (other: GraphEdge): boolean =>
    isWorded(edge) ? isWorded(other) : edge.kind !== 'parent' && isFamily(edge.kind) && isFamily(other.kind);
  return edges.some((other) => joinsSamePair(edge, other) && covers(other));
}

function byWorth({ graph: { nodes, edges }, focus, answerIds = [] }: Figure): GraphEdge[] {
  const isForeignKin = isForeignKinAmong(nodes);
  return sortBy(edges, (edge) => {
    const keyEnds = [edge.source, edge.target].filter((id) => focus.includes(id) || answerIds.includes(id)).length;
    const worth = WORTH_BY_TYPE[edge.type] + firmness(edge) - (edge.distance ?? 1) + keyEnds * WORTH_OF_KEY_END;
    return (isForeignKin(edge) ? FOREIGN_KIN_DISCOUNT : 0) - worth;
  });
}

function isForeignKinAmong(nodes: GraphNode[]): (edge: GraphEdge) => boolean {
  const pantheons = new Map(nodes.map((node) => [node.id, pantheonName(node)]));
  return ({ kind, source, target }) => {
    const [from, to] = [pantheons.get(source), pantheons.get(target)];
    return isFamily(kind) && !!from && !!to && from !== to;
  };
}
