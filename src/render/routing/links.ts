import { groupBy } from '../../base/group-by.js';
import type { GraphEdge } from '../../lore/graph.js';
import { otherEnd } from '../../lore/relation.js';
import { sortBy } from '../collections.js';
import type { Trunk } from '../layout/trunk.js';
import { firmness } from '../measures.js';
import type { Wording } from './wording.js';

/** One line to draw: an edge, or the two edges from a couple to their child. */
export interface Connector {
  edges: [GraphEdge, ...GraphEdge[]];
  from: string;
  to: string;
  /** Links with the same key may share a trunk. */
  bundle?: string;
  /** The consort edge whose line this one hangs from. */
  couple?: GraphEdge;
  /** Runs from the target, so that the lines of several sources can share one arrow. */
  isReversed?: boolean;
  /** Its words stand once for its whole bundle, on a stem beneath the card that it is from. */
  sharesWords?: boolean;
  /** Left out unless its line is short and crosses little, or is the only one that a card has. */
  isAside?: boolean;
}

/** From this many lines of one type at one card, they share a trunk. Partners do sooner, to leave room for children. */
const FAN_SIZE = { partners: 3, others: 7 };

const isDescent = ({ type }: GraphEdge): boolean => type === 'parent';

export function toLinks(all: GraphEdge[], wording: Wording, asides: GraphEdge[], trunk?: Trunk): Connector[] {
  const edges = all.filter((edge) => !asides.includes(edge) || trunk?.edges.includes(edge));
  const [worded, plain] = [edges.filter(wording.of), edges.filter((edge) => !wording.of(edge))];
  const births = groupBy(plain.filter(isDescent), ({ target }) => target);
  return [
    ...worded.map((edge) => (trunk?.edges.includes(edge) ? trunkLink(edge, trunk) : ownLink(edge))),
    ...plain.filter((edge) => !isDescent(edge)).map((edge) => fanLink(edge, plain)),
    ...[...births.values()].flatMap((parents) => linkParents(parents, plain)),
    ...all.filter((edge) => !edges.includes(edge)).map((edge) => ({ ...ownLink(edge), isAside: true })),
  ];
}

export function ownLink(edge: GraphEdge): Connector {
  return { edges: [edge], from: edge.source, to: edge.target };
}

function trunkLink(edge: GraphEdge, { hub }: Trunk): Connector {
  const isReversed = edge.target === hub;
  return { edges: [edge], from: hub, to: otherEnd(edge, hub), isReversed, bundle: 'trunk', sharesWords: true };
}

/** Mutual relations of one type fan out from whoever has several of them. The best-attested partner keeps a line apart. */
function fanLink(edge: GraphEdge, edges: GraphEdge[]): Connector {
  const { type, source, target } = edge;
  const alikeAt = (id: string): GraphEdge[] =>
    edges.filter((other) => other.type === type && (other.source === id || other.target === id));
  const [from, to] = alikeAt(target).length > alikeAt(source).length ? [target, source] : [source, target];
  const fan = alikeAt(from);
  const isFirstPartner = type === 'consort' && fan.every((other) => other === edge || firmness(other) < firmness(edge));
  const least = type === 'consort' && edges.some(isDescent) ? FAN_SIZE.partners : FAN_SIZE.others;
  return { edges: [edge], from, to, bundle: fan.length >= least && !isFirstPartner ? `${type} ${from}` : undefined };
}

export function descentLink(edge: GraphEdge): Connector {
  return { edges: [edge], from: edge.source, to: edge.target, bundle: `parent ${edge.source}` };
}

/** As in any family tree, the child of two consorts hangs from the line between them. */
function linkParents(parents: GraphEdge[], edges: GraphEdge[]): Connector[] {
  const couples = edges.flatMap((couple) => {
    const [first, second] = parents.filter(({ source }) => source === couple.source || source === couple.target);
    // One line is either solid or dashed, and a usual parent must not be dashed for a rarer one's sake.
    const isOneAccount = first && second && first.disputed === second.disputed;
    return couple.type === 'consort' && isOneAccount ? [{ couple, first, second }] : [];
  });
  const [best] = sortBy(couples, ({ first }) => Number(first.disputed));
  if (!best) return singleParents(parents, edges);
  const { couple, first, second } = best;
  const bundle = `couple ${couple.source} ${couple.target}`;
  const others = parents.filter((edge) => edge !== first && edge !== second);
  return [
    { edges: [first, second], from: first.source, to: first.target, bundle, couple },
    ...singleParents(others, edges),
  ];
}

/** Parents with no other child in the picture join their lines. */
function singleParents(parents: GraphEdge[], edges: GraphEdge[]): Connector[] {
  const hasOnlyChild = (edge: GraphEdge): boolean =>
    !edges.some((other) => other !== edge && other.type === 'parent' && other.source === edge.source);
  const joined = parents.filter(hasOnlyChild);
  return parents.map((edge) => {
    if (joined.length < 2 || !joined.includes(edge)) return descentLink(edge);
    return { edges: [edge], from: edge.target, to: edge.source, bundle: `parents of ${edge.target}`, isReversed: true };
  });
}
