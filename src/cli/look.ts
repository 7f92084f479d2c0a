import type { WriteStream } from 'node:tty';

/** What a stream can show. A pipe or a file gets neither styles nor wrapping. */
export interface Look {
  hasStyles: boolean;
  width: number;
}

const STYLES = { bold: [1, 22], dim: [2, 22], italic: [3, 23] };
const WIDEST = 110;

export function lookOf(stream: WriteStream): Look {
  if (!stream.isTTY) return { hasStyles: false, width: Number.POSITIVE_INFINITY };
  return { hasStyles: stream.hasColors(), width: Math.min(stream.columns || 80, WIDEST) };
}

export function styled(style: keyof typeof STYLES, text: string, { hasStyles }: Pick<Look, 'hasStyles'>): string {
  const [on, off] = STYLES[style];
  return hasStyles ? `\u001b[${on}m${text}\u001b[${off}m` : text;
}
