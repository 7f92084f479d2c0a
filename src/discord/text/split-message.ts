import { graphemeStart } from './clip.js';

export const MESSAGE_LIMIT = 2000;

const QUOTE = '> ';
const LINK = /\[(?:\[\d+\]|[^[\]\n]*)\]\([^()\s]*\)/;
const STYLED = /(?<mark>\*{1,3}|(?<!\w)_{1,2}|~~|\|\|)(?![\s*])(?<words>[^\n]*?[^\s\\])\k<mark>(?!\*)/;
const CODE = /(?<fence>```\w{0,12}\n|```|`)(?<code>[^`]+)(?<fenceEnd>```|`)/;
const SPAN = new RegExp([/\\./, LINK, CODE, STYLED].map((pattern) => pattern.source).join('|'), 'g');

/** Where to cut, the best first, and how full a message must be for that cut to be taken. */
const BREAKS = [
  { pattern: /\n\n/g, fill: 0.5 },
  { pattern: /\n/g, fill: 0.5 },
  { pattern: /\n|[.!?…]["”’)*_]*(?: ?\[\d+\])*(?= (?!\[\d))|[。！？]/g, fill: 0 },
  { pattern: / /g, fill: 0 },
];

/** Splits Markdown between paragraphs or sentences where it can, and never inside a link, a span or a character. */
export function splitMessage(markdown: string, limit = MESSAGE_LIMIT): string[] {
  const parts: string[] = [];
  let rest = shortenSpans(markdown, limit).trim();
  while (rest.length > limit) {
    const cut = findCut(rest, limit);
    parts.push(rest.slice(0, cut).trimEnd());
    rest = (isInsideQuote(rest, cut) ? QUOTE : '') + rest.slice(cut).trimStart();
  }
  return rest ? [...parts, rest] : parts;
}

/** What is left of a quoted line must not read as our own words. */
function isInsideQuote(text: string, cut: number): boolean {
  const lineStart = text.lastIndexOf('\n', cut - 1) + 1;
  return text.startsWith(QUOTE, lineStart) && cut > lineStart + QUOTE.length && !/^\s*\n/.test(text.slice(cut));
}

/** A span that no message could hold is closed and opened again. */
function shortenSpans(markdown: string, limit: number): string {
  return markdown.replace(SPAN, (span, ...match) => {
    const { mark, words, fence, code, fenceEnd }: Record<string, string | undefined> = match.at(-1);
    const [open, inner, close] = [mark ?? fence, words ?? code, mark ?? fenceEnd];
    if (span.length <= limit || !open || !inner || !close || limit < 2 * (open.length + close.length)) return span;
    const pieces = splitMessage(inner, limit - open.length - close.length);
    return pieces.map((piece) => open + piece + close).join('\n');
  });
}

function findCut(text: string, limit: number): number {
  const spans = [...text.slice(0, 2 * limit).matchAll(SPAN)].filter((span) => span[0].length <= limit);
  const spanAround = (cut: number): RegExpExecArray | undefined =>
    spans.find((span) => span.index < cut && cut < span.index + span[0].length);

  for (const { pattern, fill } of BREAKS) {
    const cuts = [...text.slice(0, limit + 8).matchAll(pattern)].map(
      (found) => found.index + found[0].trimEnd().length,
    );
    const best = cuts.findLast((cut) => cut > limit * fill && cut <= limit && !spanAround(cut));
    if (best) return best;
  }
  const splitsPair = (text.codePointAt(limit - 1) ?? 0) > 0xffff;
  return spanAround(limit)?.index || graphemeStart(text, limit) || (splitsPair ? limit - 1 : limit);
}
