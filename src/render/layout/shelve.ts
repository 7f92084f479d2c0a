import { range, sortBy, sum } from '../collections.js';
import type { Cluster } from './clusters.js';
import { fillRows } from './fill-rows.js';
import type { Allotment, Area, Arrangement, Section } from './plan.js';
import { rowsNeeded, type Stacking, stackingsAmong } from './stacking.js';

/** Panels side by side. */
interface Shelf {
  clusters: Cluster[];
  rows: number;
}

/** In rows: the height of a shelf's captions, and the harm of a panel so narrow that its lines have no way round. */
const SHELF_COST = 0.3;
const NARROW_PANEL_COST = 0.5;

/** The clusters as panels, in their order. Undefined where that order would put a child's panel over a parent's. */
export function shelve(
  clusters: Cluster[],
  columns: number,
  stackings: Stacking[],
): Pick<Arrangement, 'rows' | 'allotments' | 'sections'> | undefined {
  const shelves = lowestShelves(clusters, columns, stackings);
  if (!shelves) return undefined;
  const allotments = new Map<string, Allotment>();
  const sections: Section[] = [];
  let top = 0;
  for (const shelf of shelves) {
    const blocks = shareColumns(shelf, columns);
    const { rowOf, rows } = fillRows(blocks, stackings);
    let column = 0;
    for (const { heading, ids, columns: width } of blocks) {
      const area: Area = { column, row: top, columns: width, rows };
      const head = heading.kind === 'group' ? heading.groupId : undefined;
      const headRows = head === undefined ? 0 : (rowOf.get(head) ?? 0) + 1;
      const body = { ...area, row: top + headRows, rows: rows - headRows };
      for (const id of ids) {
        const row = top + (rowOf.get(id) ?? 0);
        allotments.set(id, {
          area: id === head ? { column: column + (width - 1) / 2, row, columns: 1, rows: 1 } : body,
          row,
        });
      }
      sections.push({ heading, area });
      column += width;
    }
    top += rows;
  }
  return { rows: top, allotments, sections };
}

function lowestShelves(clusters: Cluster[], columns: number, stackings: Stacking[]): Shelf[] | undefined {
  const depths = clusters.map(({ ids }) => Math.max(...ids.map(rowsNeeded(stackingsAmong(ids, stackings)))));
  const indexOf = new Map(clusters.flatMap(({ ids }, index) => ids.map((id) => [id, index])));
  const canBreakAt = (index: number): boolean =>
    !stackings.some(({ source, target }) => (indexOf.get(source) ?? 0) >= index && (indexOf.get(target) ?? 0) < index);
  const bestFrom = new Map<number, Shelf[] | undefined>([[clusters.length, []]]);
  for (const start of range(0, clusters.length).reverse().filter(canBreakAt)) {
    const options = range(start + 1, Math.min(clusters.length, start + columns) + 1).flatMap((end) => {
      const rest = bestFrom.get(end);
      const shelf = { clusters: clusters.slice(start, end), rows: Math.max(...depths.slice(start, end)) };
      while (sum(widthsOn(shelf)) > columns) shelf.rows++;
      return rest ? [[shelf, ...rest]] : [];
    });
    bestFrom.set(start, sortBy(options, (shelves) => sum(shelves.map(costOf)))[0]);
  }
  return bestFrom.get(0);
}

function costOf({ clusters, rows }: Shelf): number {
  const narrow = clusters.filter(({ ids }) => clusters.length > 1 && ids.length > 2 && ids.length <= rows);
  return rows + SHELF_COST + NARROW_PANEL_COST * narrow.length;
}

/** The least columns for each cluster. A group's card has a row to itself. */
function widthsOn({ clusters, rows }: Shelf): number[] {
  return clusters.map(({ heading, ids }) => {
    const head = heading.kind === 'group' ? 1 : 0;
    return Math.ceil((ids.length - head) / (rows - head));
  });
}

/** Each spare column goes to whichever cluster is then the most crowded. */
function shareColumns(shelf: Shelf, columns: number): (Cluster & { columns: number })[] {
  const widths = widthsOn(shelf);
  const blocks = shelf.clusters.map((cluster, index) => ({ ...cluster, columns: widths[index] ?? 1 }));
  for (let spare = columns - sum(widths); spare > 0; spare--) {
    const [crowded] = sortBy(blocks, (block) => -block.ids.length / block.columns);
    if (crowded) crowded.columns++;
  }
  return blocks;
}
