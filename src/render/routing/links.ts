import type { EntryGraph, Figure, GraphEdge } from '../../lore/graph.js';
import { groupBy, sortBy } from '../collections.js';
import { drawable } from '../text/drawable.js';
import { textWidth } from '../text/fonts.js';
import { type Text, wrap } from '../text/wrap.js';

/** One line to draw: an edge, or the two edges from a couple to their child. */
export interface Connector {
  edges: [GraphEdge, ...GraphEdge[]];
  from: string;
  to: string;
  /** Links with the same key may share a trunk. */
  bundle?: string;
  /** The consort edge whose line this one hangs from. */
  couple?: GraphEdge;
  /** Runs from the child, so that the lines of several parents can share one arrow. */
  isUpward?: boolean;
}

export interface Wording {
  /** The words that must stand on an edge's line, where the legend does not say it all. */
  of(edge: GraphEdge): Text | undefined;
  /** True when there is room to name every relation on its line. */
  isFull: boolean;
  widest: number;
}

export const DOUBT = '?';
const WORDS = { size: 27, leastSize: 22, width: 250 };

export function wordingFor({ nodes, edges }: EntryGraph, shape: Figure['shape']): Wording {
  const isFull = shape === 'chain' || (shape === 'network' && nodes.length <= 2);
  const roles = new Set(edges.filter(({ type }) => type === 'role').map(({ label }) => label));
  const textOf = (edge: GraphEdge): string => {
    const { type, disputed } = edge;
    // These lines are broken anyway, so only words can mark them as disputed.
    const isDoubtUnseen = disputed && (type === 'sibling' || type === 'equivalent');
    if (isFull || type === 'other' || (type === 'role' && roles.size > 1))
      return relationInWords(edge) + (isDoubtUnseen ? DOUBT : '');
    return isDoubtUnseen ? DOUBT : '';
  };
  const words = new Map(edges.map((edge) => [edge, wordsOf(textOf(edge))]));
  const widest = Math.max(0, ...[...words.values()].map((text) => text?.width ?? 0));
  return { of: (edge) => words.get(edge), isFull, widest };
}

/** A line with no arrow could be read from either end, so "sister of" would be wrong from one of them. */
export function relationInWords({ type, label }: GraphEdge): string {
  return type === 'sibling' || type === 'consort' ? `${type}s` : label || type;
}

export function wordsOf(given: string): Text | undefined {
  const text = drawable(given.slice(0, 80));
  const size = textWidth(text, 'bold', WORDS.size) > WORDS.width ? WORDS.leastSize : WORDS.size;
  return wrap(text, { face: 'bold', size }, WORDS.width, 1)[0];
}

/** Mutual relations of one kind fan out from whoever has several of them. */
export function toLinks(edges: GraphEdge[], wording: Wording): Connector[] {
  const [worded, plain] = [edges.filter(wording.of), edges.filter((edge) => !wording.of(edge))];
  const countAt = (id: string, { type }: GraphEdge): number =>
    plain.filter((edge) => edge.type === type && (edge.source === id || edge.target === id)).length;
  const mutual = plain
    .filter(({ type }) => type !== 'parent')
    .map((edge): Connector => {
      const [from = '', to = ''] = sortBy([edge.source, edge.target], (id) => -countAt(id, edge));
      return {
        edges: [edge],
        from,
        to,
        bundle: countAt(from, edge) >= (edge.type === 'consort' ? 3 : 5) ? `${edge.type} ${from}` : undefined,
      };
    });
  const births = groupBy(
    plain.filter(({ type }) => type === 'parent'),
    ({ target }) => target,
  );
  return [
    ...worded.map((edge): Connector => ({ edges: [edge], from: edge.source, to: edge.target })),
    ...mutual,
    ...[...births.values()].flatMap((parents) => linkParents(parents, plain)),
  ];
}

export function descentLink(edge: GraphEdge): Connector {
  return { edges: [edge], from: edge.source, to: edge.target, bundle: `parent ${edge.source}` };
}

/** As in any family tree, the child of two consorts hangs from the line between them. */
function linkParents(parents: GraphEdge[], edges: GraphEdge[]): Connector[] {
  const couples = edges.flatMap((couple) => {
    const [first, second] = parents.filter(({ source }) => source === couple.source || source === couple.target);
    return couple.type === 'consort' && first && second ? [{ couple, first, second }] : [];
  });
  const [best] = sortBy(couples, ({ first, second }) => Number(first.disputed) + Number(second.disputed));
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
    return { edges: [edge], from: edge.target, to: edge.source, bundle: `parents of ${edge.target}`, isUpward: true };
  });
}
