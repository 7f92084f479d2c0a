import { ITEM_BREAK } from './marks.js';
import { tableRows } from './tables.js';
import { tidy } from './tidy.js';

/** A paragraph, list item or table row, still marked. */
export interface Block {
  kind: 'prose' | 'item' | 'row';
  /** A row's cells; otherwise the one text. */
  cells: string[];
  /** A row's column headings. */
  columns: string[];
  /** How deeply an item is nested, from 1. */
  depth: number;
}

export interface BlockSection {
  /** From the outermost to the section's own; none for the lead. */
  headings: string[];
  blocks: Block[];
}

const END_MATTER =
  /^(?:(?:foot|end|explanatory |general |reference )?notes?|references?|citations?|(?:primary |secondary |ancient |modern |general |cited )sources|bibliography|further readings?|external links?|works cited|(?:notes|footnotes|references|sources|citations)(?:,| and) (?:notes|references|citations|sources|bibliography|further reading|external links).*)$/i;
/** In plain text a heading is a short line with no closing punctuation, and unlike a verse it leads into prose. */
const PLAIN_HEADING = /^\p{Lu}[^.!?:;,\uE000]{1,50}$/u;
/** The first half of a glossary's entry; the line after it, which opens with a colon, is the second. */
const TERM = /^;.{0,300}[^.:]$/;
const PROSE_LENGTH = 120;

/** Splits expanded text by heading and line, leaving out the sections that only hold references. */
export function toBlockSections(text: string): BlockSection[] {
  const isPlainText = !/^==|\uE000/m.test(text);
  let section: BlockSection = { headings: [], blocks: [] };
  const sections = [section];
  let path: { level: number; heading: string }[] = [];
  let table: string[] | undefined;
  let prose: Block | undefined;

  const lines = text.split('\n').map((untrimmed) => untrimmed.trim());
  for (const [at, line] of lines.entries()) {
    const previous = prose;
    prose = undefined;
    const term = TERM.test(lines[at - 1] || lines[at - 2] || '') ? section.blocks.at(-1) : undefined;
    const level = headingLevel(line) || (isPlainText && sections[0]?.blocks[0] && isPlainHeading(lines, at) ? 2 : 0);
    if (table && (level || line.startsWith('|}'))) {
      for (const row of tableRows(table)) section.blocks.push(row);
      table = undefined;
    }
    if (level) {
      const heading = tidy(line.replace(/^=+|(?<!=)=+$/g, '')).text;
      path = [...path.filter((outer) => outer.level < level), { level, heading }];
      section = { headings: path.map((step) => step.heading), blocks: [] };
      sections.push(section);
    } else if (/^:*\s*\{\|/.test(line)) table ??= [];
    else if (table) table.push(line);
    else if (term && line.startsWith(':')) term.cells[0] += `: ${line.replace(/^:+/, '')}`;
    else if (/^[*#;:]/.test(line)) section.blocks.push(listItem(line));
    else if (/^(?:$|[|!]|----)/.test(line)) continue;
    else if (previous && !isPlainText) {
      previous.cells[0] += ` ${line}`;
      prose = previous;
    } else {
      prose = { kind: 'prose', cells: [line], columns: [], depth: 0 };
      section.blocks.push(prose);
    }
  }
  for (const row of tableRows(table ?? [])) section.blocks.push(row);
  return sections.filter((found) => !isEndMatter(found));
}

function isEndMatter({ headings, blocks }: BlockSection): boolean {
  // "Sources" is either a bibliography or an account of the ancient texts.
  const isBookList = /^(?:sources|literature)$/i.test(headings[0] ?? '') && blocks.every(({ kind }) => kind === 'item');
  return isBookList || headings.some((heading) => END_MATTER.test(heading));
}

function isPlainHeading(lines: string[], at: number): boolean {
  const next = lines[at + 1] || lines[at + 2] || '';
  return PLAIN_HEADING.test(lines[at] ?? '') && next.length >= PROSE_LENGTH;
}

function headingLevel(line: string): number {
  return line.endsWith('=') ? (/^={1,6}/.exec(line)?.[0].length ?? 0) : 0;
}

function listItem(line: string): Block {
  const depth = /^[*#;:]+/.exec(line)?.[0].length ?? 1;
  return { kind: 'item', cells: [line.slice(depth)], columns: [], depth };
}

/** A block as one marked line. A row's cells are named by their columns, without which they would say nothing. */
export function blockLine({ kind, cells, columns }: Block): string {
  if (kind !== 'row') return cells.join(' ');
  const labelled = cells.map((cell, at) => {
    const column = columns[at];
    if (!/[\p{L}\p{N}]/u.test(cell)) return '';
    const value = cell.split(ITEM_BREAK).filter((item) => item.trim());
    return (column && column.length <= 40 ? `${column}: ` : '') + value.join(', ');
  });
  return labelled.filter(Boolean).join('; ');
}
