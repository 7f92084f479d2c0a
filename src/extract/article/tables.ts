import type { Block } from './blocks.js';
import { ITEM_BREAK } from './marks.js';
import { tidy } from './tidy.js';

interface Cell {
  text: string;
  rows: number;
  columns: number;
}

interface Row {
  cells: Cell[];
  isHeader: boolean;
}

const CELL_STYLE = /^\s*(?:[\w-]{1,20}\s*=\s*(?:"[^"|]{0,300}"|[^\s"|]{1,100})[\s;]*){1,9}\|/;
/** A spanning cell is repeated in each row, so these keep a small table from growing into a huge one. */
const MAX_COLUMNS = 30;
const MAX_REPEATED_LENGTH = 400;

/** The rows that hold data, from the lines between a table's brackets. */
export function tableRows(lines: string[]): Block[] {
  let above: Cell[] = [];
  let columns: string[] = [];
  return splitRows(lines).flatMap(({ cells: own, isHeader }) => {
    if (own.length === 0) return [];
    above = placeCells(own, above);
    const cells = above.map(({ text }) => text);
    if (isHeader && own.length > 1) columns = cells.map((cell) => tidy(cell).text);
    return isHeader ? [] : [{ kind: 'row', cells, columns: columns.length === cells.length ? columns : [], depth: 0 }];
  });
}

function splitRows(lines: string[]): Row[] {
  const rows: Row[] = [{ cells: [], isHeader: true }];
  for (const line of lines) {
    const row = rows.at(-1);
    const cell = row?.cells.at(-1);
    if (!row || line.startsWith('|+')) continue;
    if (line.startsWith('|-')) rows.push({ cells: [], isHeader: true });
    else if (/^[|!]/.test(line)) {
      row.isHeader &&= line.startsWith('!');
      for (const source of line.slice(1).split(/\|\||!!/)) row.cells.push(toCell(source));
    } else if (cell) cell.text += line.replace(/^[*#;:]*/, ITEM_BREAK);
  }
  return rows;
}

function toCell(source: string): Cell {
  const [style = ''] = CELL_STYLE.exec(source) ?? [];
  const span = (attribute: RegExp): number => Math.max(1, Number(attribute.exec(style)?.[1] ?? 1));
  return {
    text: source.slice(style.length).replaceAll('|', ' '),
    rows: span(/rowspan\s*=\s*["']?(\d+)/i),
    columns: Math.min(MAX_COLUMNS, span(/colspan\s*=\s*["']?(\d+)/i)),
  };
}

/** One cell a column: the row's own, between those that reach down from the row above. */
function placeCells(own: Cell[], above: Cell[]): Cell[] {
  const placed = own.flatMap((cell) =>
    Array.from({ length: cell.columns }, (_, at) => (at === 0 ? cell : { ...cell, text: '' })),
  );
  for (const [column, cell] of above.slice(0, MAX_COLUMNS).entries()) {
    const text = cell.text.length <= MAX_REPEATED_LENGTH ? cell.text : '';
    if (cell.rows > 1) placed.splice(column, 0, { ...cell, text, rows: cell.rows - 1 });
  }
  return placed;
}
