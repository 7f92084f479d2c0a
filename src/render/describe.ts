import { groupBy } from '../base/group-by.js';
import type { ComparisonCell, ComparisonTable, EntryGraph, Figure, GraphEdge, GraphNode } from '../lore/graph.js';
import { counted } from '../text/counted.js';
import { sortBy } from './collections.js';
import { pantheonName } from './pantheons.js';

const MAX_ALT_TEXT = 1024;
const MAX_LENGTHS = { title: 120, name: 40, nameInNote: 24 };
/** Of a longer list, this many are named. */
const NAMED = 3;
const KINDS = { network: 'Graph', family: 'Family tree', chain: 'Chain', comparison: 'Comparison' };
const listFormat = new Intl.ListFormat('en-GB');

/** The picture in words: the answer, who is in it, then as many of its relations as fit. */
export function altText({ shape, title, answerIds = [] }: Figure, { nodes, edges }: EntryGraph): string {
  const names = new Map(nodes.map(({ id, name }) => [id, shorten(name, MAX_LENGTHS.name)]));
  const roll = (heading: string | undefined, ids: string[]): string[] =>
    ids.length > 0 ? [`${heading ? `${heading}: ` : ''}${ids.map((id) => names.get(id)).join(', ')}.`] : [];
  const idsOf = (members: GraphNode[]): string[] => members.map(({ id }) => id);
  const isMembership = ({ kind, disputed }: GraphEdge): boolean => kind === 'member' && !disputed;
  const isOfAnswer = ({ source, target }: GraphEdge): boolean =>
    answerIds.includes(source) || answerIds.includes(target);
  const facts = sortBy(edges, (edge) => (isOfAnswer(edge) ? 0 : 1)).filter((edge) => !isMembership(edge));
  const parts = [
    `${KINDS[shape]}: “${shorten(title, MAX_LENGTHS.title)}”.`,
    ...roll('Answer', idsOf(nodes.filter(({ id }) => answerIds.includes(id)))),
    ...[...groupBy(nodes, pantheonName)].flatMap(([pantheon, members]) => roll(pantheon, idsOf(members))),
    ...[...groupBy(edges.filter(isMembership), ({ target }) => target)].flatMap(([group, own]) =>
      roll(
        `Members of ${names.get(group)}`,
        own.map(({ source }) => source),
      ),
    ),
    ...facts.map((edge) => `${sentenceOf(edge, names)}.`),
  ];
  return shorten(parts.join(' '), MAX_ALT_TEXT);
}

export function comparisonAltText({ subjects, rows, links }: ComparisonTable): string {
  const [a, b] = subjects.map(({ name }) => shorten(name, MAX_LENGTHS.name));
  const told = ({ items }: ComparisonCell): string => items.map(({ text }) => text).join(', ') || 'none given';
  const lines = rows.map(({ heading, cells }) => `${heading}: ${a}, ${told(cells[0])}; ${b}, ${told(cells[1])}.`);
  return shorten(
    [`${KINDS.comparison} of ${a} and ${b}.`, ...links.map((link) => `${link}.`), ...lines].join(' '),
    MAX_ALT_TEXT,
  );
}

export function sentenceOf(edge: GraphEdge, names: Map<string, string>): string {
  const { source, target, type, kind, label, disputed } = edge;
  const [from, to] = [names.get(source), names.get(target)];
  // A described edge's label may be a noun, which does not run on into the target.
  const stated = `${from}, ${label || type}${kind === 'described' ? ':' : ''} ${to}`;
  const fact = type === 'role' ? `${from} and ${to} share a role: ${label}` : stated;
  return disputed ? `${fact} (in some accounts)` : fact;
}

/** Siblings with a drawn parent in common are not counted: the lines to that parent tell it. */
export function describeLeftOut(whole: EntryGraph, drawn: EntryGraph, shape: Figure['shape']): string | undefined {
  const ids = new Set(drawn.nodes.map(({ id }) => id));
  const absent = whole.nodes.filter(({ id }) => !ids.has(id));
  const undrawn = whole.edges.filter(
    (edge) => ids.has(edge.source) && ids.has(edge.target) && !drawn.edges.includes(edge) && !goesUnsaid(edge, drawn),
  );
  const more = shape === 'family' ? counted(absent.length, 'more relative', 'more relatives') : `${absent.length} more`;
  const parts = [
    absent.length > 0 && `${more} (${bestKnown(absent)})`,
    undrawn.length > 0 && counted(undrawn.length, 'other connection', 'other connections'),
  ].filter((part) => part !== false);
  return parts.length > 0 ? `Not shown: ${listFormat.format(parts)}.` : undefined;
}

/** Stands in for a title that the font cannot write. */
export function titleFromNames(nodes: GraphNode[]): string {
  const names = nodes.map(({ name }) => name);
  const others = names.length - NAMED;
  return listFormat.format(others > 1 ? [...names.slice(0, NAMED), `${others} others`] : names);
}

function goesUnsaid({ type, source, target }: GraphEdge, { edges }: EntryGraph): boolean {
  const parentsOf = (id: string): string[] =>
    edges.flatMap((edge) => (edge.type === 'parent' && edge.target === id ? edge.source : []));
  return type === 'sibling' && parentsOf(source).some((parent) => parentsOf(target).includes(parent));
}

function bestKnown(nodes: GraphNode[]): string {
  const names = sortBy(nodes, ({ prominence }) => -prominence).map(({ name }) => shorten(name, MAX_LENGTHS.nameInNote));
  return names.slice(0, NAMED).join(', ') + (names.length > NAMED ? '…' : '');
}

function shorten(text: string, length: number): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (line.length <= length) return line;
  return `${line.slice(0, length - 1).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`;
}
