import type { EntryGraph } from '../../lore/graph.js';
import type { Arrangement, Seat } from './plan.js';

const LONGEST_STAIRS = 5;

/** In the order of its nodes. */
export function planChain(graph: EntryGraph): Arrangement {
  const count = graph.nodes.length;
  const isLineage = count > 2 && count <= LONGEST_STAIRS && graph.edges.every(({ type }) => type === 'parent');
  const seats = isLineage || count === 3 ? stairs(graph) : furrows(count);
  const areas = graph.nodes.map(
    ({ id }, index) => [id, { column: 0, row: 0, ...seats[index], columns: 1, rows: 1 }] as const,
  );
  const columns = Math.max(...seats.map(({ column }) => column)) + 1;
  return { graph, columns, rows: Math.max(...seats.map(({ row }) => row)) + 1, areas: new Map(areas), sections: [] };
}

/** From left to right: a step up to a parent, down to a child, and for other relations whichever keeps it low. */
function stairs({ nodes, edges }: EntryGraph): Seat[] {
  const rows: number[] = [];
  for (const [index, { id }] of nodes.entries()) {
    const before = nodes[index - 1]?.id;
    const last = rows.at(-1) ?? 0;
    const descends = (source?: string, target?: string): boolean =>
      edges.some((edge) => edge.type === 'parent' && edge.source === source && edge.target === target);
    const isUp = descends(id, before) || (!descends(before, id) && last > Math.min(...rows));
    rows.push(isUp ? last - 1 : last + 1);
  }
  return rows.map((row, column) => ({ column, row: row - Math.min(...rows) }));
}

/** Turning at the end of each row, like a plough. */
function furrows(count: number): Seat[] {
  const columns = count > 15 ? 4 : count > 8 ? 3 : 2;
  return Array.from({ length: count }, (_, index) => {
    const row = Math.floor(index / columns);
    return { column: row % 2 === 0 ? index % columns : columns - 1 - (index % columns), row };
  });
}
