import type { DeityGraph } from '../../lore/graph.js';
import type { Area, Plan } from './plan.js';

/** In order, turning at the end of each row like a plough. */
export function planChain(graph: DeityGraph): Plan {
  const count = graph.nodes.length;
  const columns = count === 4 ? 2 : Math.min(count, count > 15 ? 4 : 3);
  const areas = graph.nodes.map((node, index): [string, Area] => {
    const row = Math.floor(index / columns);
    const column = row % 2 === 0 ? index % columns : columns - 1 - (index % columns);
    return [node.id, { column, row, columns: 1, rows: 1 }];
  });
  return { graph, columns, rows: Math.ceil(count / columns), areas: new Map(areas), sections: [] };
}
