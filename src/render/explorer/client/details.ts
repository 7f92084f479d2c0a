import type { ExplorerData, ExplorerEdge } from '../explorer-data.js';
import { button, byId, element, link, tinted } from './elements.js';

/** A node or an edge, by its position in the data. */
export interface Selection {
  kind: 'node' | 'edge';
  index: number;
}

export type Select = (selection: Selection | undefined) => void;

export function showDetails(data: ExplorerData, selection: Selection | undefined, select: Select): void {
  const edge = selection?.kind === 'edge' ? data.edges[selection.index] : undefined;
  const parts = edge
    ? edgeDetails(data, edge, select)
    : selection
      ? nodeDetails(data, selection.index, select)
      : overview(data, select);
  byId('details').replaceChildren(...parts);
  byId('details').scrollTop = 0;
}

export function nodeButton({ nodes }: ExplorerData, index: number, select: Select): HTMLElement {
  const { name = '', color = '', pantheon = '' } = nodes[index] ?? {};
  const dot = tinted(element('span', 'dot'), color);
  return button(() => select({ kind: 'node', index }), dot, name, element('span', 'muted aside', pantheon));
}

function overview(data: ExplorerData, select: Select): HTMLElement[] {
  const hint =
    'Choose a deity for its summary, or a line for the words that support it. Drag to move; scroll or pinch to zoom.';
  const buttons = data.nodes.map((_, index) => nodeButton(data, index, select));
  return [element('p', 'muted', hint), element('div', 'facts', ...buttons)];
}

function nodeDetails({ nodes, edges }: ExplorerData, index: number, select: Select): HTMLElement[] {
  const node = nodes[index];
  if (!node) return [];
  const facts = [...edges.entries()]
    .filter(([, { source, target }]) => source === index || target === index)
    .map(([at, { fact, type, color }]) =>
      button(() => select({ kind: 'edge', index: at }), tinted(element('span', `dash ${type}`), color), fact),
    );
  return [
    element('h2', '', node.name),
    element('p', 'muted', [node.pantheon, node.roles.join(', ')].filter(Boolean).join(' · ')),
    element('p', '', node.hasPage ? node.summary : 'Has no deity page of their own.'),
    element('p', '', link(node.url, node.hasPage ? 'Read the source' : 'Read the page that names them')),
    element('div', 'facts', ...facts),
  ];
}

function edgeDetails(data: ExplorerData, edge: ExplorerEdge, select: Select): HTMLElement[] {
  const quotes = edge.evidence.flatMap(({ quote, url, page, tradition }) => [
    tinted(element('blockquote', '', quote), edge.color),
    element('p', 'muted', link(url, page), tradition ? ` · according to ${tradition}` : ''),
  ]);
  const ends = [edge.source, edge.target].map((index) => nodeButton(data, index, select));
  return [element('h2', '', edge.fact), ...quotes, element('div', 'facts', ...ends)];
}
