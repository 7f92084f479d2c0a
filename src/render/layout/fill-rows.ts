import { groupBy } from '../../base/group-by.js';
import { sortBy } from '../collections.js';
import { rowsNeeded, type Stacking, stackingsAmong } from './stacking.js';

/** Nodes that share some columns of the table. */
export interface Block {
  ids: string[];
  columns: number;
}

export interface FilledRows {
  rowOf: Map<string, number>;
  rows: number;
}

/** Rows for blocks that stand side by side, as few and as evenly filled as the stackings allow. */
export function fillRows(blocks: Block[], stackings: Stacking[]): FilledRows {
  const among = stackingsAmong(
    blocks.flatMap(({ ids }) => ids),
    stackings,
  );
  const narrowed = blocks.map((block) => ({ ...block }));
  let filled = fillFromTop(narrowed, among);
  for (const block of narrowed) {
    while (block.ids.length <= (block.columns - 1) * filled.rows && block.columns > 1) {
      block.columns--;
      const evener = fillFromTop(narrowed, among);
      if (evener.rows > filled.rows) {
        block.columns++;
        break;
      }
      filled = evener;
    }
  }
  return filled;
}

/** Each row takes those with nobody left to place above them, the heads of the longest lineages first. */
function fillFromTop(blocks: Block[], stackings: Stacking[]): FilledRows {
  const rowsOf = rowsNeeded(stackings);
  const above = groupBy(stackings, ({ target }) => target);
  const queues = blocks.map(({ ids, columns }) => ({ columns, ids: sortBy(ids, (id) => -rowsOf(id)) }));
  const rowOf = new Map<string, number>();
  const isReady = (id: string): boolean =>
    !rowOf.has(id) && (above.get(id) ?? []).every(({ source }) => rowOf.has(source));
  for (let row = 0; ; row++) {
    const seated = queues.flatMap(({ ids, columns }) => ids.filter(isReady).slice(0, columns));
    if (seated.length === 0) return { rowOf, rows: row };
    for (const id of seated) rowOf.set(id, row);
  }
}
