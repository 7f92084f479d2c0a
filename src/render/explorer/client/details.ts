import type { ExplorerEdge, ExplorerNode } from '../explorer-data.js';
import { button, byId, element, link } from './elements.js';
import { nodeSign, signElement } from './signs.js';
import { tinted } from './theme.js';
import type { Select, Selection, View } from './view.js';

/** More names than this are a long way for the Tab key; the search finds the rest. */
export const NAMES_LISTED = 40;

export interface Panel {
  view: View;
  select: Select;
  /** What else can be done with a node. */
  actionsFor?: (node: ExplorerNode) => HTMLElement[];
}

export function showDetails(panel: Panel, selection: Selection | undefined): void {
  const box = byId('details');
  const hadFocus = box.contains(document.activeElement);
  const { node, edge } = selection ?? {};
  box.replaceChildren(...(edge ? edgeDetails(panel, edge) : node ? nodeDetails(panel, node) : overview(panel)));
  box.scrollTop = 0;
  if (hadFocus) focusDetails();
}

export function focusDetails(): void {
  const box = byId('details');
  (box.querySelector('h2') ?? box).focus({ preventScroll: true });
}

export function nodeButton(node: ExplorerNode, select: Select): HTMLElement {
  return button(() => select({ node }), nodeSign(node), node.name);
}

function overview({ view, select, actionsFor }: Panel): HTMLElement[] {
  const hint = `Press a name for its ${actionsFor ? 'story and neighbours' : 'story'}, or a line for the words that support it.`;
  const nodes = view.rankedNodes().filter((node) => view.showsNode(node));
  const buttons = nodes.slice(0, NAMES_LISTED).map((node) => nodeButton(node, select));
  const rest = nodes.length > NAMES_LISTED ? [element('span', 'muted', `and ${nodes.length - NAMES_LISTED} more`)] : [];
  return [element('p', 'muted', hint), element('div', 'names', ...buttons, ...rest)];
}

function nodeDetails({ view, select, actionsFor }: Panel, node: ExplorerNode): HTMLElement[] {
  const facts = [...view.edges.values()]
    .filter(({ source, target }) => source === node.id || target === node.id)
    .map((edge) => button(() => select({ edge }), signElement(view.data.lines[edge.type]), edge.fact));
  const nature = node.hasPage ? `${node.pantheon} ${node.type}`.trim() : 'Has no page in the index';
  const source = link(node.url, node.hasPage ? 'Read the source' : 'Read the page that names it');
  return [
    heading(node.name, select, element('span', 'muted', [nature, node.roles.join(', ')].filter(Boolean).join(' · '))),
    element('p', 'node-actions', ...(actionsFor?.(node) ?? []), source),
    element('p', '', node.summary),
    element('div', 'facts', ...facts),
  ];
}

function edgeDetails({ view, select }: Panel, edge: ExplorerEdge): HTMLElement[] {
  const quotes = edge.evidence.flatMap(({ quote, url, page, tradition }) => [
    tinted(element('blockquote', '', quote), view.data.lines[edge.type].colour),
    element('p', 'muted', link(url, page), tradition ? ` · according to ${tradition}` : ''),
  ]);
  const ends = [edge.source, edge.target].flatMap((id) => view.nodes.get(id) ?? []);
  return [
    heading(edge.fact, select),
    ...quotes,
    element('div', 'names', ...ends.map((end) => nodeButton(end, select))),
  ];
}

function heading(text: string, select: Select, ...aside: HTMLElement[]): HTMLElement {
  const close = Object.assign(
    button(() => select(undefined), '×'),
    { ariaLabel: 'Back to all names' },
  );
  const title = Object.assign(element('h2', '', text), { tabIndex: -1 });
  return element('header', '', element('div', '', title, ...aside), close);
}
