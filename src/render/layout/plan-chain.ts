import type { EntryGraph } from '../../lore/graph.js';
import type { Arrangement } from './plan.js';
import { stackParents } from './stacking.js';

/** With a column for each card, a longer chain would be too wide for a phone. */
const LONGEST_CHAIN = 5;

/** From left to right in the order of its nodes. Undefined where that is too wide, or puts a child over a parent. */
export function planChain(graph: EntryGraph): Arrangement | undefined {
  const ids = graph.nodes.map(({ id }) => id);
  if (ids.length > LONGEST_CHAIN) return undefined;
  const stackings = stackParents(graph.edges);
  const isAbove = (upper?: string, lower?: string): boolean =>
    stackings.some(({ source, target }) => source === upper && target === lower);

  // A step up to a parent and down to a child. Other steps rise or fall too, whichever keeps the picture low, since
  // a line that turns a corner has room for its words.
  const levels: number[] = [];
  for (const [index, id] of ids.entries()) {
    const [before, last = 0] = [ids[index - 1], levels.at(-1)];
    const isUp = isAbove(id, before) || (!isAbove(before, id) && last > Math.min(...levels));
    levels.push(ids.length === 2 && stackings.length === 0 ? 0 : last + (isUp ? -1 : 1));
  }
  const rowOf = (id: string): number => (levels[ids.indexOf(id)] ?? 0) - Math.min(...levels);
  if (stackings.some(({ source, target }) => rowOf(source) >= rowOf(target))) return undefined;

  const isOneLineage = stackings.length === ids.length - 1 && new Set(levels).size === ids.length;
  const allotments = new Map(
    ids.map((id, index) => {
      const row = rowOf(id);
      return [id, { area: { column: isOneLineage ? 0 : index, row, columns: 1, rows: 1 }, row }];
    }),
  );
  const rows = Math.max(...ids.map(rowOf)) + 1;
  return { graph, columns: isOneLineage ? 1 : ids.length, rows, allotments, stackings, sections: [] };
}
