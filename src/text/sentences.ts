const ABBREVIATION =
  /(?:^|[\s(.])(?:\p{Lu}|[bcdrv]|ca|cf|e\.g|i\.e|a\.k\.a|ff|fl|fr|lit|pl|sg|sing|gen|esp|var|viz|vs|[Vv]ol|No|pp?|ch|trans|approx|al|Mt|St|Dr|Mrs?|Prof|Gr|Gk|Lat|Skt)\.$/u;
const BOUNDARY = /[.!?]["”’')\]]{0,4}[^\S\n]+(?=["“‘'([]{0,4}[\p{Lu}\p{Lo}\p{N}])|\n/gu;
/** A bracket that stays open for longer than this was never closed. */
const LONGEST_ASIDE = 200;

/** Splits prose into sentences, each a verbatim part of the text. */
export function splitSentences(text: string): string[] {
  return sentenceSpans(text).map(({ start, end }) => text.slice(start, end));
}

/** Where each sentence stands in the text, without the space around it. */
export function sentenceSpans(text: string): { start: number; end: number }[] {
  const spans: { start: number; end: number }[] = [];
  let start = 0;
  const cutAt = (end: number): void => {
    const part = text.slice(start, end);
    const from = end - part.trimStart().length;
    if (from < end) spans.push({ start: from, end: start + part.trimEnd().length });
    start = end;
  };
  for (const { 0: boundary, index } of text.matchAll(BOUNDARY)) {
    const end = index + boundary.length;
    const before = text.slice(Math.max(start, index - LONGEST_ASIDE), end).trimEnd();
    const isInAside = /\([^()]*$/.test(before) && /^[^(\n]*\)/.test(text.slice(end, end + LONGEST_ASIDE));
    if (boundary === '\n' || !(isInAside || ABBREVIATION.test(before.slice(-9)))) cutAt(end);
  }
  cutAt(text.length);
  return spans;
}
