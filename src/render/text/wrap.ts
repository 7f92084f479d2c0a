import { type Face, textWidth } from './fonts.js';

export interface TextStyle {
  face: Face;
  size: number;
}

/** One measured line. */
export interface Text extends TextStyle {
  text: string;
  width: number;
}

/** More than any line holds; it bounds the work on an endless word. */
const MAX_LINE_LENGTH = 160;

export function measure(text: string, { face, size }: TextStyle): Text {
  return { text, face, size, width: textWidth(text, face, size) };
}

/** No line is wider than `width`: a word too long is broken, and what the lines cannot hold becomes an ellipsis. */
export function wrap(text: string, style: TextStyle, width: number, maxLines: number): Text[] {
  const lines: Text[] = [];
  let rest = text;
  while (rest && lines.length < maxLines) {
    if (rest.length <= MAX_LINE_LENGTH && measure(rest, style).width <= width) return [...lines, measure(rest, style)];
    const isLast = lines.length === maxLines - 1;
    const { line, taken } = takeLine(rest.slice(0, MAX_LINE_LENGTH), style, width, isLast);
    lines.push(measure(line, style));
    rest = rest.slice(taken).trimStart();
  }
  return lines;
}

function takeLine(text: string, style: TextStyle, width: number, isLast: boolean): { line: string; taken: number } {
  const longest = (cuts: RegExp, finish: (start: string) => string): { line: string; taken: number } | undefined => {
    const options = [...text.matchAll(cuts)].map(({ index }) => ({ line: finish(text.slice(0, index)), taken: index }));
    return lastThat(options, ({ line }) => measure(line, style).width <= width);
  };
  return (
    longest(/(?<=\S)(?= )|(?<=\S-)/gu, (start) => (isLast ? `${start.replace(/[,;:.-]+$/, '')}…` : start)) ??
    longest(/(?<=.)(?=\P{M}.{2})/gu, (start) => start + (isLast ? '…' : '-')) ?? { line: '…', taken: text.length }
  );
}

/** A binary search, since measuring is the costly part. */
function lastThat<Option>(options: Option[], fits: (option: Option) => boolean): Option | undefined {
  let found: Option | undefined;
  let [low, high] = [0, options.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const option = options[middle];
    if (option !== undefined && fits(option)) [found, low] = [option, middle + 1];
    else high = middle - 1;
  }
  return found;
}
