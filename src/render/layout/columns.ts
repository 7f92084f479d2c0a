import type { EntryGraph } from '../../lore/graph.js';
import type { Wording } from '../routing/wording.js';
import { wantedCardWidth } from './cards.js';
import { PITCH, roundUp } from './geometry.js';
import type { Arrangement } from './plan.js';

/** The most columns that a picture can take, and about how wide each would be. */
export interface Columns {
  most: number;
  width: number;
}

/** Up to this many cards, a diagram is kept narrow enough for its names to be read on a phone. */
export const PHONE = { nodes: 20, columns: 5, width: 1600 };
/** With more, names are read by zooming in. */
const CROWD = { columns: 8, columnWidth: 288 };
/** The width that a diagram can take without being shrunk. */
const FULL_WIDTH = 1320;
/** Cards widen to `generous` where that leaves `generousGap`. A card that stands alone has room for a summary. */
const CARD = { generous: 256, most: 330, alone: 760 };
const GAP = { bare: 36, forLines: 68, generous: 120, most: 160, roundWords: 100 };
/** Half columns must fall on the grid. */
const COLUMN_STEP = 2 * PITCH;
/** A column is rounded down rather than up if that takes no more than this from its card. */
const SQUEEZE = 8;

export function columnsAllowed(graph: EntryGraph): Columns {
  const { length } = graph.nodes;
  const width = Math.min(wantedCardWidth(graph.nodes), CARD.most) + leastGap(graph);
  const most = length > PHONE.nodes ? CROWD.columns : Math.min(length, PHONE.columns, Math.round(PHONE.width / width));
  return { most, width };
}

/** The distance from one column to the next, and the width of a card. */
export function columnWidths(plan: Arrangement, wording: Wording): { column: number; card: number } {
  const { graph, columns, allotments, sections } = plan;
  const { nodes, edges } = graph;
  const generous = Math.min(CARD.generous, FULL_WIDTH / columns - GAP.generous);
  const wanted = nodes.length === 1 ? CARD.alone : Math.min(Math.max(wantedCardWidth(nodes), generous), CARD.most);
  // Width that the picture has anyway is better spent on lanes and words than on margins.
  const hasUseForRoom = wording.widest > 0 || sections.length > 0 || edges.length >= nodes.length;
  const spare = hasUseForRoom ? Math.min(GAP.most, FULL_WIDTH / columns - wanted) : 0;
  const mayBeLevel = edges.some(
    ({ kind, source, target }) =>
      kind !== 'parent' && allotments.get(source)?.area.row === allotments.get(target)?.area.row,
  );
  const gap =
    mayBeLevel && wording.isFull && !plan.trunk ? wording.widest + GAP.roundWords : Math.max(leastGap(graph), spare);
  const total = nodes.length > PHONE.nodes ? Math.max(PHONE.width, columns * CROWD.columnWidth) : PHONE.width;
  const widest = Math.floor(total / columns / COLUMN_STEP) * COLUMN_STEP;
  const column = Math.min(roundUp(wanted + gap - SQUEEZE, COLUMN_STEP), widest);
  return { column, card: Math.max(column - gap, Math.min(wanted, column - leastGap(graph))) };
}

function leastGap({ edges }: EntryGraph): number {
  return edges.length > 0 ? GAP.forLines : GAP.bare;
}
