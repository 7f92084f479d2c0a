import { sum } from '../collections.js';
import { type Label, labelAt } from '../layout/cards.js';
import type { Point } from '../layout/geometry.js';
import { drawable } from '../text/drawable.js';
import { type Text, wrap } from '../text/wrap.js';
import type { LegendEntry } from './legend.js';

export interface PlacedEntry {
  entry: LegendEntry;
  at: Point;
  label: Label;
}

interface Item {
  entry: LegendEntry;
  text: Text;
  width: number;
}

const STYLE = { face: 'regular', size: 29 } as const;
const ROW_HEIGHT = 46;
const SYMBOL_GAP = 12;
const ENTRY_GAP = 36;

/** In as few centred rows as can be, of about the same length. */
export function placeLegend(
  entries: LegendEntry[],
  corner: Point,
  room: number,
): { legend: PlacedEntry[]; bottom: number } {
  const items = entries.flatMap((entry) =>
    wrap(drawable(entry.meaning), STYLE, 480, 1).map((text) => {
      return { entry, text, width: entry.symbolWidth + SYMBOL_GAP + text.width + ENTRY_GAP };
    }),
  );
  let limit = room + ENTRY_GAP;
  const count = toRows(items, limit).length;
  while (count > 1 && limit > room / 2 && toRows(items, limit - 20).length === count) limit -= 20;

  const legend = toRows(items, limit).flatMap((row, index) => {
    const y = Math.round(corner.y + (index + 0.5) * ROW_HEIGHT);
    let x = corner.x + (room - widthOf(row) + ENTRY_GAP) / 2;
    return row.map(({ entry, text, width }) => {
      const at = { x: Math.round(x), y };
      x += width;
      return { entry, at, label: labelAt(text, { x: x - ENTRY_GAP - text.width / 2, y }) };
    });
  });
  return { legend, bottom: corner.y + count * ROW_HEIGHT };
}

function toRows(items: Item[], limit: number): Item[][] {
  const rows: Item[][] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && widthOf(row) + item.width <= limit) row.push(item);
    else rows.push([item]);
  }
  return rows;
}

function widthOf(row: Item[]): number {
  return sum(row.map(({ width }) => width));
}
