import { stripVTControlCharacters } from 'node:util';
import { tablesToLists } from '../discord/text/tables.js';
import { plainText } from '../operations/plain-text.js';
import { type Look, styled } from './look.js';

const ESCAPE = /\\([!-/:-@[-`{-~])/;
const CODE = /`([^`]+)`/;
const BOLD = /\*\*(?=\S)((?:\\.|[^\\]){1,500}?)\*\*(?!\*)/;
const ITALIC = /(?<![\w*])(?<mark>[*_])(?=[^\s*_])((?:\\.|[^\\]){1,500}?)(?<!\s)\k<mark>(?![\w*])/;
const INLINE = new RegExp([ESCAPE, CODE, BOLD, ITALIC].map(({ source }) => source).join('|'), 'g');

/** The light Markdown of an answer, as a terminal shows it. */
export function readable(markdown: string, look: Look): string {
  return tablesToLists(plainText(markdown))
    .split('\n')
    .map((line) => {
      const [, mark = '', rest = ''] = /^(#{1,6} +|> ?| *(?:[-*+]|\d+\.) +)?(.*)$/s.exec(line) ?? [];
      const text = inline(rest, look);
      if (mark.startsWith('#')) return styled('bold', text, look);
      if (mark.startsWith('>')) return wrap(text, look.width, '> ', '> ');
      return wrap(text, look.width, mark.replace(/[*+]/, '-'));
    })
    .join('\n');
}

export function withoutMarkup(markdown: string): string {
  return inline(markdown, { hasStyles: false });
}

function inline(text: string, look: Pick<Look, 'hasStyles'>): string {
  return text.replace(INLINE, (_whole, escaped, code, bold, _mark, italic) => {
    return escaped ?? code ?? styled(bold ? 'bold' : 'italic', inline(bold ?? italic, look), look);
  });
}

/** Breaks between words only, so that a long address stays in one piece. */
export function wrap(text: string, width: number, first = '', indent = ' '.repeat(first.length)): string {
  let result = first;
  let column = first.length;
  for (const [index, word] of text.split(' ').entries()) {
    const length = stripVTControlCharacters(word).length;
    const fits = column + 1 + length <= width;
    const gap = index === 0 ? '' : fits ? ' ' : `\n${indent}`;
    column = (index === 0 || fits ? column + gap.length : indent.length) + length;
    result += gap + word;
  }
  return result;
}
