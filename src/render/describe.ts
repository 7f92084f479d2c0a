import type { EntryGraph, Figure, GraphEdge, GraphNode } from '../lore/graph.js';
import { counted } from '../text/counted.js';
import { groupBy, sortBy } from './collections.js';
import { isImplied } from './layout/thin-graph.js';
import { pantheonName } from './pantheons.js';

const MAX_ALT_TEXT = 1024;
const KINDS = { network: 'Graph', family: 'Family tree', chain: 'Chain' };
const listFormat = new Intl.ListFormat('en-GB');

/** The picture in words: who is in it, then as many of its relations as fit. */
export function altText({ shape, title }: Figure, { nodes, edges }: EntryGraph): string {
  const names = new Map(nodes.map(({ id, name }) => [id, shorten(name, 40)]));
  const groups = [...groupBy(nodes, pantheonName)].map(([pantheon, members]) => {
    return `${pantheon ? `${pantheon}: ` : ''}${members.map(({ id }) => names.get(id)).join(', ')}.`;
  });
  const facts = edges.map((edge) => `${sentenceOf(edge, names)}.`);
  return shorten([`${KINDS[shape]}: “${shorten(title, 120)}”.`, ...groups, ...facts].join(' '), MAX_ALT_TEXT);
}

export function sentenceOf({ source, target, type, label, disputed }: GraphEdge, names: Map<string, string>): string {
  const [from, to] = [names.get(source), names.get(target)];
  const fact = type === 'role' ? `${from} and ${to} share a role: ${label}` : `${from}, ${label || type} ${to}`;
  return disputed ? `${fact} (in some traditions)` : fact;
}

export function describeLeftOut(whole: EntryGraph, drawn: EntryGraph, shape: Figure['shape']): string | undefined {
  const ids = new Set(drawn.nodes.map(({ id }) => id));
  const absent = whole.nodes.filter(({ id }) => !ids.has(id));
  const undrawn = whole.edges.filter(
    (edge) => ids.has(edge.source) && ids.has(edge.target) && !drawn.edges.includes(edge),
  );
  const implied = undrawn.filter((edge) => isImplied(edge, drawn.edges)).length;
  const [one, many] = shape === 'family' ? ['relative', 'relatives'] : ['deity', 'deities'];
  const parts = [
    absent.length > 0 && `${counted(absent.length, `more ${one}`, `more ${many}`)} (${bestKnown(absent)})`,
    implied > 0 && counted(implied, 'implied sibling link', 'implied sibling links'),
    undrawn.length > implied && counted(undrawn.length - implied, 'lesser relation', 'lesser relations'),
  ].filter((part) => part !== false);
  return parts.length > 0 ? `Not drawn: ${listFormat.format(parts)}.` : undefined;
}

/** Stands in for a title that the font cannot write. */
export function titleFromNames(nodes: GraphNode[]): string {
  const names = nodes.map(({ name }) => name);
  return listFormat.format(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} others`] : names);
}

function bestKnown(nodes: GraphNode[]): string {
  const names = sortBy(nodes, ({ prominence }) => -prominence).map(({ name }) => shorten(name, 24));
  return names.slice(0, 3).join(', ') + (names.length > 3 ? '…' : '');
}

function shorten(text: string, length: number): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (line.length <= length) return line;
  return `${line.slice(0, length - 1).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…`;
}
