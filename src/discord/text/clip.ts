const graphemes = new Intl.Segmenter();

/** At most `limit` UTF-16 units, with an ellipsis where something was cut. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, graphemeStart(text, limit - 1)).trimEnd()}…`;
}

/** The nearest place at or before `index` where a cut leaves every character whole. */
export function graphemeStart(text: string, index: number): number {
  return graphemes.segment(text).containing(index)?.index ?? text.length;
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
