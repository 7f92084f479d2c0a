import type { View } from '../../render/explorer/client/view.js';

// The part of the address after "#" is the only record of what the reader has done in the graph, so Back, Forward,
// a reload and a shared link all work by reading it.

/** Of a link's list of opened entries, since each is a request. */
export const MOST_OPENED = 30;

/** Ids of the entries whose neighbours were brought in, in order. */
export function openedInAddress(): string[] {
  return fields().getAll('open').slice(0, MOST_OPENED);
}

export function addressOf(view: View, opened: string[]): URL {
  const { node, edge } = view.selection ?? {};
  const lists = {
    open: opened,
    hide: [...view.hiddenRelations].filter((type) => !view.hiddenAtFirst.includes(type)),
    show: view.hiddenAtFirst.filter((type) => !view.hiddenRelations.has(type)),
    without: [...view.hiddenCultures],
    node: node ? [node.id] : [],
    line: edge ? [edge.id] : [],
  };
  const address = new URL(location.href);
  const pairs = Object.entries(lists).flatMap(([name, values]) => values.map((value) => [name, value]));
  address.hash = String(new URLSearchParams(pairs));
  return address;
}

export function takeFiltersFromAddress(view: View): void {
  const given = fields();
  const stillHidden = view.hiddenAtFirst.filter((type) => !given.getAll('show').includes(type));
  refill(view.hiddenRelations, [...stillHidden, ...given.getAll('hide')]);
  refill(view.hiddenCultures, given.getAll('without'));
}

export function takeSelectionFromAddress(view: View): void {
  const [node, edge] = [view.nodes.get(fields().get('node') ?? ''), view.edges.get(fields().get('line') ?? '')];
  view.selection = node ? { node } : edge && { edge };
}

function refill(set: Set<string>, values: string[]): void {
  set.clear();
  for (const value of values) set.add(value);
}

function fields(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}
