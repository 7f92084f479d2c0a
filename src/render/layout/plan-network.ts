import type { EntryGraph, GraphNode } from '../../lore/graph.js';
import { groupBy, range, sortBy, sum } from '../collections.js';
import { degreesOf } from '../measures.js';
import { pantheonGroups } from '../pantheons.js';
import type { Area, Arrangement, Section } from './plan.js';

type Group = [pantheon: string, nodes: GraphNode[]];

interface Shelf {
  groups: Group[];
  rows: number;
}

/** The room that a diagram can fill before a chat window shrinks it, and the height that a row takes there. */
const WINDOW = { width: 1340, height: 1000, row: 190, caption: 50 };

/** Tries each number of columns, and keeps the plan that is shown largest. */
export function planNetwork(graph: EntryGraph, maxColumns: number, columnWidth: number): Arrangement {
  const groups = [...pantheonGroups(graph)];
  const isStar =
    Math.max(...degreesOf(graph).values()) >= Math.max(3, graph.nodes.length - 2, graph.edges.length * 0.7);
  const plans = range(1, maxColumns + 1).map((columns) =>
    deservesPanels(groups) && !isStar ? planPanels(graph, groups, columns) : planOpen(graph, columns, isStar),
  );
  const rowHeight = graph.edges.length > 0 ? WINDOW.row : WINDOW.row * 0.8;
  const descents = graph.edges.filter(({ type }) => type === 'parent');
  const shrinking = ({ columns, rows, areas, sections }: Arrangement): number => {
    const captions = new Set(sections.map(({ area }) => area.row)).size;
    const wide = (columns * columnWidth) / WINDOW.width;
    const tall = (rows * rowHeight + captions * WINDOW.caption) / WINDOW.height;
    const cramped = descents.filter(
      ({ source, target }) => areas.get(source) === areas.get(target) && areas.get(source)?.rows === 1,
    );
    // A star wants a middle column, and past one ring of neighbours a second on each side.
    const isLopsided =
      isStar && columns < graph.nodes.length && (columns % 2 === 0 || (columns < 5 && graph.nodes.length > 9));
    return (isLopsided ? 0.6 : 0) + Math.max(wide, tall, 0.75) + 0.2 * tall + 0.05 * wide + 0.08 * cramped.length;
  };
  return sortBy(plans, shrinking)[0] ?? planOpen(graph, 1, false);
}

/** Panels that hold one deity each say nothing that the card cannot. */
function deservesPanels(groups: Group[]): boolean {
  const sizes = groups.map(([, nodes]) => nodes.length);
  const isShared = sizes.filter((size) => size > 1).length > 1;
  return isShared && Math.max(...sizes) < sum(sizes) * 0.8 && sum(sizes) >= groups.length * 2.5 && groups.length <= 8;
}

function planOpen(graph: EntryGraph, columns: number, isStar: boolean): Arrangement {
  const rows = Math.max(rowsFor(graph, columns), isStar && graph.nodes.length > 6 ? 3 : 1);
  const area = { column: 0, row: 0, columns, rows };
  return { graph, columns, rows: area.rows, areas: new Map(graph.nodes.map(({ id }) => [id, area])), sections: [] };
}

/** Enough to set parents above their children, where that costs at most two more rows. */
function rowsFor({ nodes, edges }: EntryGraph, columns: number): number {
  const depths = new Map<string, number>();
  const descents = edges.filter((edge) => edge.type === 'parent');
  for (let pass = 0; pass < 4; pass++) {
    for (const { source, target } of descents) {
      depths.set(target, Math.min(4, Math.max(depths.get(target) ?? 0, (depths.get(source) ?? 0) + 1)));
    }
  }
  const lineage = new Set(descents.flatMap(({ source, target }) => [source, target]));
  const levels = [...groupBy([...lineage], (id) => depths.get(id) ?? 0).values()];
  const layered = sum(levels.map((level) => Math.ceil(level.length / columns)));
  const roomy = Math.ceil((nodes.length * (edges.length > 1 ? 1.1 : 1)) / columns);
  return Math.max(roomy, Math.min(layered, Math.ceil(nodes.length / columns) + 2));
}

function planPanels(graph: EntryGraph, groups: Group[], columns: number): Arrangement {
  const areas = new Map<string, Area>();
  const sections: Section[] = [];
  const bySize = sortBy(groups, ([, nodes]) => -nodes.length);
  const [shelves = []] = sortBy([shelve(groups, columns), shelve(bySize, columns)], shelvingCost);
  let row = 0;
  for (const { groups: shelved, rows } of shelves) {
    let spare = columns - widthOf(shelved, rows);
    let column = 0;
    for (const [index, [pantheon, nodes]] of shelved.entries()) {
      const extra = Math.ceil(spare / (shelved.length - index));
      const area = { column, row, columns: Math.ceil(nodes.length / rows) + extra, rows };
      for (const { id } of nodes) areas.set(id, area);
      sections.push({ caption: pantheon || 'Others', pantheon, area });
      column += area.columns;
      spare -= extra;
    }
    row += rows;
  }
  return { graph, columns, rows: row, areas, sections };
}

/** The lowest way to set the groups side by side on shelves, in their order. */
function shelve(groups: Group[], columns: number): Shelf[] {
  const options = range(1, Math.min(groups.length, columns) + 1).map((count) => {
    const shelved = groups.slice(0, count);
    let rows = 1;
    while (widthOf(shelved, rows) > columns) rows++;
    return [{ groups: shelved, rows }, ...shelve(groups.slice(count), columns)];
  });
  return sortBy(options, shelvingCost)[0] ?? [];
}

/** A panel one card wide leaves its lines no way round. */
function shelvingCost(shelves: Shelf[]): number {
  const towers = ({ groups, rows }: Shelf): number =>
    groups.filter(([, { length }]) => length > 2 && length <= rows).length;
  return sum(shelves.map((shelf) => shelf.rows + 0.3 + 0.5 * towers(shelf)));
}

function widthOf(groups: Group[], rows: number): number {
  return sum(groups.map(([, nodes]) => Math.ceil(nodes.length / rows)));
}
